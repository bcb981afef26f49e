#include "planners/drilling/export/DesignSheets.h"

#include "base/Collect.h"
#include "planners/drilling/CollarMoves.h"
#include "planners/drilling/DesignNotes.h"
#include "planners/drilling/export/Cells.h"
#include "planners/drilling/schedule/Disturbance.h"

namespace rigroute::drilling {
namespace {

class PermitTables {
public:
    PermitTables(PlanEvaluator& evaluator, const Routes& plan, UnitSystem units)
        : m_result(evaluator.result()),
          m_formation(evaluator.formation()),
          m_hasTerrain(evaluator.terrain() != nullptr),
          m_disturbance(Disturbance::of(evaluator, plan)),
          m_isMetric(units == UnitSystem::Metric)
    {
    }

    std::vector<Sheet> sheets() const { return {totals(), roads(), pads(), sumps(), notes()}; }

private:
    using Item = Disturbance::Item;

    // A sump lies within its pad, so it adds earth but no area.
    static constexpr double sumpSide = 4.6;
    static constexpr double sumpDepth = 1.2;
    static constexpr double tonnesPerCubicMetre = 1.8;

    double length(double metres) const
    {
        return rounded(metres / (m_isMetric ? 1 : metresIn(LengthUnit::Foot)), 1);
    }
    double area(double squareMetres) const
    {
        return rounded(squareMetres / 10'000 / (m_isMetric ? 1 : hectaresPerAcre), 3);
    }
    double volume(double cubicMetres) const
    {
        return std::round(cubicMetres / (m_isMetric ? 1 : cubicMetresPerYard));
    }
    QString inLength(const QString& name) const { return name + (m_isMetric ? ", m" : ", ft"); }
    QString inArea(const QString& name) const { return name + (m_isMetric ? ", ha" : ", acres"); }
    QString inVolume(const QString& name) const { return name + (m_isMetric ? ", m³" : ", yd³"); }
    double padCount() const { return Disturbance::sum(m_disturbance.pads).amount; }

    QStringList itemHeaders() const
    {
        return {inArea(tr("Area")), inArea(tr("Area on the slope")), inVolume(tr("Cut")),
                inVolume(tr("Fill"))};
    }
    QVariantList itemCells(const Item& item) const
    {
        return {area(item.quantities.area), area(item.areaOnSlope), volume(item.quantities.cut),
                volume(item.quantities.fill)};
    }

    static QStringList classNames()
    {
        const auto [gentle, steep] = Disturbance::classLimits;
        return {fill(tr("Up to %1%"), gentle), fill(tr("%1 to %2%"), gentle, steep),
                fill(tr("Over %1%"), steep)};
    }

    Sheet roads() const
    {
        Sheet sheet{"roads", QStringList{tr("Side slope"), inLength(tr("Length")), inLength(tr("Bed width")),
                                         inLength(tr("Mean disturbed width"))} +
                                 itemHeaders()};
        const auto add = [&](const QString& name, const Item& item) {
            sheet.rows.append(QVariantList{name, length(item.amount), length(m_formation.roadWidth),
                                           length(item.amount > 0 ? item.quantities.area / item.amount : 0)} +
                              itemCells(item));
        };
        for (const Item& item : m_disturbance.roads) {
            add(classNames()[sheet.rows.size()], item);
        }
        add(tr("Total"), Disturbance::sum(m_disturbance.roads));
        return sheet;
    }

    Sheet pads() const
    {
        Sheet sheet{"pads", QStringList{tr("Slope"), tr("Number"), inLength(tr("Side"))} + itemHeaders()};
        const auto add = [&](const QString& name, const Item& item) {
            sheet.rows.append(QVariantList{name, qRound(item.amount), length(m_formation.padSize)} +
                              itemCells(item));
        };
        for (const Item& item : m_disturbance.pads) {
            add(classNames()[sheet.rows.size()], item);
        }
        add(tr("Total"), Disturbance::sum(m_disturbance.pads));
        return sheet;
    }

    Sheet sumps() const
    {
        return {
            "sumps",
            {tr("Number"), inLength(tr("Length")), inLength(tr("Width")), inLength(tr("Depth")),
             inVolume(tr("Cut"))},
            {{qRound(padCount()), length(sumpSide), length(sumpSide), length(sumpDepth), volume(sumpCut())}}};
    }

    double sumpCut() const { return padCount() * sumpSide * sumpSide * sumpDepth; }

    Sheet totals() const
    {
        Sheet sheet{"totals", QStringList{tr("Item"), tr("Number"), inLength(tr("Length"))} + itemHeaders() +
                                  QStringList{m_isMetric ? tr("Excavated, t") : tr("Excavated, short tons")}};
        const auto add = [&](const QString& name, const QVariant& number, const QVariant& metres,
                             const Item& item) {
            constexpr double tonnesPerShortTon = 0.90718474;
            sheet.rows.append(QVariantList{name, number, metres} + itemCells(item) +
                              QVariantList{std::round(item.quantities.cut * tonnesPerCubicMetre /
                                                      (m_isMetric ? 1 : tonnesPerShortTon))});
        };
        const Item road = Disturbance::sum(m_disturbance.roads);
        const Item sump{.quantities = {.cut = sumpCut()}};
        add(tr("Roads"), {}, length(road.amount), road);
        add(tr("Drill pads"), qRound(padCount()), {}, Disturbance::sum(m_disturbance.pads));
        add(tr("Sumps, within the pads"), qRound(padCount()), {}, sump);
        if (const Design* design = m_result.design()) {
            add(tr("Turning places"), qRound(m_disturbance.turningPlaces.amount), {},
                m_disturbance.turningPlaces);
            add(tr("Stream crossings"), static_cast<int>(design->crossings.size()), {}, {});
        }
        Millimetres drilled = 0;
        std::ranges::for_each(m_result.holes(), [&](const Site& hole) { drilled += hole.depth; });
        add(tr("Holes"), static_cast<int>(m_result.holes().size()), length(toMetres(drilled)), {});
        add(tr("Total"), {}, {}, m_disturbance.total() += sump);
        return sheet;
    }

    Sheet notes() const
    {
        QStringList lines{
            tr("These are estimates from the slope of the ground. Design the roads for true figures.")};
        if (m_result.design()) {
            lines = {
                tr("These are from the designed roads and pads. Ground that two of them share counts once."),
                designCaution()};
        } else if (!m_hasTerrain) {
            lines = {tr("The ground is not known, and was taken to be level. With batters, the area will be "
                        "larger.")};
        }
        lines << fill(tr("Areas include batters of %1 to 1 in cut and %2 to 1 in fill, and leave out "
                         "existing roads and all that is built."),
                      m_formation.cutBatter, m_formation.fillBatter)
              << fill(tr("Assumed: one sump on each pad, and %1 t in a cubic metre, with no swell."),
                      tonnesPerCubicMetre)
              << permitWarning(m_disturbance.total().quantities.hectares(), !m_result.design());
        lines.removeAll(QString());
        return {"notes", {tr("Note")}, collect<QList<QVariantList>>(lines, [](const QString& line) {
                    return QVariantList{line};
                })};
    }

    const Result& m_result;
    Formation m_formation;
    bool m_hasTerrain;
    Disturbance m_disturbance;
    bool m_isMetric;
};

} // namespace

Sheet crossingSheet(const Result& result)
{
    Sheet sheet{"crossings", {"crossing", "piece", "x", "y", "catchment_ha", "at_least", "source"}};
    for (const auto& [point, piece, catchment, isMapped] :
         result.design() ? std::span(result.design()->crossings) : std::span<const StreamCrossing>()) {
        sheet.rows.append(QVariantList{static_cast<int>(sheet.rows.size()) + 1, piece + 1} +
                          placeCells(result, point.at) +
                          QVariantList{rounded(catchment.hectares, 1), catchment.isPartial ? 1 : 0,
                                       isMapped ? "layer" : "dem"});
    }
    return sheet;
}

Sheet collarMoveSheet(const Result& result)
{
    Sheet sheet{"collar_moves",
                {"hole_id", "moved_m", "east_m", "north_m", "x", "y", "dip", "azimuth", "to_toe_m"}};
    for (const auto& [site, step, aim] : collarMoves(result)) {
        sheet.rows.append(
            QVariantList{result.sites[site].id, rounded(step.length(), 2), rounded(step.x, 2),
                         rounded(step.y, 2)} +
            placeCells(result, result.design()->sites[site].point.at) +
            (aim ? QVariantList{rounded(aim->dip, 2), rounded(aim->azimuth, 2), rounded(aim->depth, 2)}
                 : QVariantList(3)));
    }
    return sheet;
}

Sheet attentionSheet(const Result& result, double deep)
{
    Sheet sheet{"attention", {"kind", "near", "x", "y", "size", "what", "remedy"}};
    for (const auto& notes :
         {unmetRules(result, UnitSystem::Metric), deepEarthworks(result, deep, UnitSystem::Metric)}) {
        for (const DesignNote& note : notes) {
            sheet.rows.append(QVariantList{note.kind, note.nearest} + placeCells(result, note.at) +
                              QVariantList{rounded(note.size, 3), note.what, note.remedy});
        }
    }
    return sheet;
}

std::vector<Sheet> permitSheets(PlanEvaluator& evaluator, const Routes& plan, UnitSystem units)
{
    return PermitTables(evaluator, plan, units).sheets();
}

} // namespace rigroute::drilling
