#include "planners/drilling/PlanFigures.h"

#include "base/Messages.h"

namespace rigroute::drilling {

const std::vector<Figure>& planFigures()
{
    using enum Figure::Kind;
    using Plan = const PlanFigures&;
    static const std::vector<Figure> all{
        {"distance_m", Length, [](Plan plan) { return plan.distance; }, tr("Distance"),
         tr("All legs of all rigs, to and from the depot too")},
        {"imbalance_m", Depth, [](Plan plan) { return plan.imbalance; }, tr("Imbalance"),
         tr("The standard deviation of what the rigs drill")},
        {"cost", Money, [](Plan plan) { return plan.costs.total(); }, tr("Cost"),
         tr("Road, pads, drilling, moves and the machines' days. The Costs tab says what is assumed.")},
        {"finish_h", Hours, [](Plan plan) { return plan.finish; }},
        {"finish_date", Date, [](Plan plan) { return static_cast<double>(plan.end.date().toJulianDay()); },
         tr("Ends on"), tr("When the last rig has ended")},
        {"new_road_m", Length, [](Plan plan) { return plan.works.newLength; }, tr("New road"),
         tr("Each piece once, however many legs use it"), true},
        {"steep_m", Length, [](Plan plan) { return plan.works.steepLength; }, tr("Too steep"),
         tr("The length of new road that is steeper than the limit, by however little"), true},
        {"disturbed_ha", Area, [](Plan plan) { return plan.earthworks.hectares(); }, tr("Disturbed"),
         tr("New road and pads, with their batters. It is an estimate (≈) unless the roads are designed."),
         true},
        {"switchbacks", Count, [](Plan plan) { return 1.0 * plan.works.switchbacks; }, tr("Switchbacks"),
         tr("Bends of more than 120 degrees within 40 m"), true},
        {"cut_m3", Volume, [](Plan plan) { return plan.earthworks.cut; }, {}, {}, true},
        {"fill_m3", Volume, [](Plan plan) { return plan.earthworks.fill; }, {}, {}, true}};
    return all;
}

QVariant Figure::valueIn(const PlanFigures& figures) const
{
    const double value = of(figures);
    switch (kind) {
    case Kind::Area:
        return std::round(value * 1e4) / 1e4;
    case Kind::Volume:
        return std::round(value * 10) / 10;
    case Kind::Count:
        return qRound(value);
    case Kind::Money:
        return std::round(value * 100) / 100;
    case Kind::Hours:
        return value;
    case Kind::Date:
        return QDate::fromJulianDay(qRound64(value));
    default:
        return roundToMillimetre(value);
    }
}

const std::vector<Criterion>& criteria()
{
    using Plan = const PlanFigures&;
    static const std::vector<Criterion> all{
        {"cost", [](Plan plan) { return plan.costs.total(); }, tr("Cost"), tr("Low cost")},
        {"finish", [](Plan plan) { return plan.finish; }, tr("End date"), tr("Early end")},
        {"road", [](Plan plan) { return plan.works.newLength; }, tr("New road"), tr("Little road")}};
    return all;
}

const Criterion& criterionNamed(const QString& name)
{
    QStringList known;
    for (const Criterion& criterion : criteria()) {
        if (criterion.name == name) {
            return criterion;
        }
        known.append(criterion.name);
    }
    throw InputError(fill(tr("\"choice.criteria\" must be %1."), known.join(tr(" or "))));
}

} // namespace rigroute::drilling
