#include "planners/drilling/export/PlanSheets.h"

namespace rigroute::drilling {
namespace {

double toHundredths(double value)
{
    return std::round(value * 100) / 100;
}

} // namespace

Sheet frontSheet(PlanEvaluator& evaluator, const RankedFront& ranked)
{
    const Result& result = evaluator.result();
    // Scripts may go by the columns' places, so these keep theirs, and any other figure follows them.
    Sheet sheet{"front",
                {"plan", "distance_m", "imbalance_m", "closeness", "chosen", "new_road_m", "disturbed_ha",
                 "steep_m", "switchbacks"}};
    for (std::size_t rig = 1; rig <= evaluator.rigs().size(); ++rig) {
        sheet.headers.append(fill("rig_%1", rig));
    }
    sheet.headers += {"finish_h", "finish_date", "cost", "edited"};
    std::ranges::transform(planFigures(), std::back_inserter(sheet.headers), &Figure::key);
    sheet.headers.removeDuplicates();

    for (int index = 0; index < result.planCount(); ++index) {
        const Routes& plan = result.plan(index).solution;
        const std::optional<double> closeness = ranked.ranking.closeness[index];
        QVariantHash cells{{"plan", index + 1},
                           {"closeness", closeness ? QVariant(*closeness) : QVariant()},
                           {"chosen", index == ranked.chosen ? 1 : 0},
                           {"edited", index < result.front.size() ? 0 : 1}};
        for (const PlanFigures figures = evaluator.figures(plan); const Figure& figure : planFigures()) {
            cells.insert(figure.key, figure.valueIn(figures));
        }
        for (int rig = 1; const Route& route : plan) {
            cells.insert(fill("rig_%1", rig++), result.idsOf(route).join(" > "));
        }
        std::ranges::transform(sheet.headers, std::back_inserter(sheet.rows.emplace_back()),
                               [&](const QString& header) { return cells[header]; });
    }
    return sheet;
}

Sheet scheduleSheet(const PlanEvaluator& evaluator, const Routes& plan)
{
    const Result& result = evaluator.result();
    Sheet sheet{"schedule",
                {"rig", "seq", "hole_id", "status", "depth_m", "start", "end", "travel_m", "travel_h",
                 "setup_h", "drilling_h"}};
    for (const ScheduledHole& done : result.deployment.done) {
        sheet.rows.append({done.rig,
                           {},
                           done.site.id,
                           "done",
                           toMetres(done.site.depth),
                           done.start,
                           done.end,
                           {},
                           {},
                           {},
                           {}});
    }
    const Schedule schedule = evaluator.schedule(plan);
    for (const Visit& visit : schedule.visits) {
        const Site& site = result.sites[visit.site];
        sheet.rows.append(
            {evaluator.rigs()[visit.rig].name, visit.sequence, site.id, visit.isHole ? "planned" : "return",
             toMetres(site.depth), visit.isHole ? schedule.startOf(visit) : schedule.departureFor(visit),
             schedule.endOf(visit), toMetres((*result.distances)(visit.from, visit.site)),
             toHundredths(visit.arrives - visit.leaves), toHundredths(visit.drills - visit.arrives),
             toHundredths(visit.ends - visit.drills)});
    }
    return sheet;
}

Sheet roadOrderSheet(PlanEvaluator& evaluator, const Routes& plan)
{
    const Result& result = evaluator.result();
    const Schedule schedule = evaluator.schedule(plan);
    Sheet sheet{"road_works",
                {"order", "need_by", "for_rig", "from_id", "to_id", "length_m", "max_grade", "steep_m"}};
    if (result.design()) {
        sheet.headers += {"piece", "cut_m3", "fill_m3"};
    }
    for (const auto& [road, visit, piece] : evaluator.roadOrders(schedule)) {
        sheet.rows.append({static_cast<int>(sheet.rows.size()) + 1, schedule.departureFor(visit).date(),
                           evaluator.rigs()[visit.rig].name, result.sites[visit.from].id,
                           result.sites[visit.site].id, roundToMillimetre(road.length()),
                           toHundredths(road.maxGrade().degrees()),
                           roundToMillimetre(road.steepLength(result.maxGrade))});
        if (result.design()) {
            const Quantities& work = result.design()->workOf(piece).quantities;
            sheet.rows.back() += {piece + 1, toHundredths(work.cut), toHundredths(work.fill)};
        }
    }
    return sheet;
}

Sheet rigSheet(PlanEvaluator& evaluator, const Routes& plan)
{
    Sheet sheet{"rigs", {"rig", "type", "holes", "drilled_m", "travel_m", "finish_h", "days", "end"}};
    for (int rig = 0; const RigFigures& own : evaluator.figures(plan).rigs) {
        sheet.rows.append({evaluator.rigs()[rig].name, evaluator.rigs()[rig].type, own.holes, own.drilled,
                           own.distance, toHundredths(own.finish), own.days,
                           own.holes > 0 ? evaluator.calendar().endAt(own.finish) : QDateTime()});
        ++rig;
    }
    return sheet;
}

Sheet costSheet(PlanEvaluator& evaluator, const Routes& plan)
{
    const Costs costs = evaluator.figures(plan).costs;
    Sheet sheet{"costs", {"item", "cost", "currency"}};
    std::vector<std::pair<const char*, double>> items{{"road", costs.road},         {"pads", costs.pads},
                                                      {"drilling", costs.drilling}, {"moves", costs.moves},
                                                      {"rig days", costs.rigDays},  {"total", costs.total()}};
    if (evaluator.result().design()) {
        items.insert(items.end() - 1, {{"earth", costs.earth}, {"crossings", costs.crossings}});
    }
    for (const auto& [item, cost] : items) {
        sheet.rows.append({item, toHundredths(cost), evaluator.prices().currency});
    }
    return sheet;
}

} // namespace rigroute::drilling
