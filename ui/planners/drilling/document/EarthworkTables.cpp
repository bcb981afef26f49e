#include "planners/drilling/document/EarthworkTables.h"

#include "planners/drilling/CollarMoves.h"
#include "planners/drilling/schedule/Disturbance.h"

namespace rigroute::drilling {

QStringList earthworkHeaders()
{
    return {tr("Item"), tr("Quantity"), tr("Cut"), tr("Fill"), tr("Area")};
}

QList<QStringList> earthworkRows(PlanEvaluator& evaluator, const Routes& plan, Units units)
{
    QList<QStringList> rows;
    const auto add = [&](const QString& name, const QString& amount, const Disturbance::Item& item) {
        rows.append({name, amount, units.volume(item.quantities.cut), units.volume(item.quantities.fill),
                     units.area(item.quantities.hectares())});
    };
    const Disturbance all = Disturbance::of(evaluator, plan);
    const Disturbance::Item roads = Disturbance::sum(all.roads);
    const Disturbance::Item pads = Disturbance::sum(all.pads);
    add(tr("Roads"), units.length(roads.amount), roads);
    add(tr("Pads"), figure(pads.amount), pads);
    if (all.turningPlaces.amount > 0) {
        add(tr("Turning"), figure(all.turningPlaces.amount), all.turningPlaces);
    }
    add(evaluator.result().design() ? tr("Total") : tr("Estimated total"), {}, all.total());
    return rows;
}

QString earthworkNote(PlanEvaluator& evaluator, const PlanFigures& figures)
{
    if (!evaluator.terrain()) {
        return tr("The slopes are not known without a DEM, so these are for level ground.");
    }
    const QString trust =
        figures.isEstimate
            ? tr("These are estimates from the side slope. The layout Designed roads gives true figures.")
            : designCaution();
    return (trust + ' ' + permitWarning(figures.earthworks.hectares(), figures.isEstimate)).trimmed();
}

std::vector<DesignNote> placesToCheck(const Result& result, const DrillProject& project)
{
    const Units units(project.units);
    std::vector<DesignNote> notes = unmetRules(result, project.units);
    std::ranges::move(deepEarthworks(result, project.deepEarthwork, project.units),
                      std::back_inserter(notes));
    const Design* design = result.design();
    for (std::size_t index = 0; design && index < design->crossings.size(); ++index) {
        const auto& [point, piece, catchment, isMapped] = design->crossings[index];
        notes.push_back({.at = point.at,
                         .nearest = nearestSite(result, point.at),
                         .what = fill(catchment.isPartial ? tr("Crossing %1 drains at least %2")
                                                          : tr("Crossing %1 drains %2"),
                                      index + 1, units.area(catchment.hectares))});
    }
    for (const auto& [site, step, aim] : collarMoves(result)) {
        const QString moved = fill(tr("The collar moves %1"), units.depth(step.length(), 1));
        notes.push_back(
            {.at = design->sites[site].point.at,
             .nearest = result.sites[site].id,
             .what = aim ? fill(tr("%1: dip %2°, azimuth %3°, %4 to the toe"), moved, figure(aim->dip, 1),
                                figure(aim->azimuth, 1), units.depth(aim->depth, 1))
                         : moved});
    }
    return notes;
}

} // namespace rigroute::drilling
