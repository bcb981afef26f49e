#include "planners/drilling/export/PlanSheets.h"

#include "planners/drilling/export/Cells.h"
#include "planners/drilling/export/LeftOut.h"

namespace rigroute::drilling {
namespace {

/// The columns that a plan without dozers has, and then the dozers' own.
Sheet dozerSheet(const PlanEvaluator& evaluator, const Schedule& schedule, Sheet sheet)
{
    const Result& result = evaluator.result();
    sheet.headers += {"piece", "cut_m3",  "fill_m3", "kind",  "dozer", "start",
                      "end",   "leave_h", "start_h", "end_h", "x",     "y"};
    for (const RoadTask& task : schedule.roadTasks) {
        const Visit& visit = schedule.visits[task.visit];
        sheet.rows.append(
            {static_cast<int>(sheet.rows.size()) + 1, schedule.departureFor(visit).date(),
             evaluator.rigs()[visit.rig].name, result.sites[visit.from].id, result.sites[visit.site].id,
             roundToMillimetre(task.length), rounded(task.road.maxGrade().degrees(), 2),
             roundToMillimetre(task.road.steepLength(result.maxGrade)), task.piece + 1, rounded(task.cut, 2),
             rounded(task.fill, 2), task.isPad ? "pad" : "road", task.dozer + 1, schedule.startOf(task),
             schedule.endOf(task), rounded(task.leaves, 3), rounded(task.starts, 3), rounded(task.ends, 3)});
        sheet.rows.back() += placeCells(result, task.road.points.front().at);
    }
    return sheet;
}

} // namespace

Sheet frontSheet(PlanEvaluator& evaluator, const RankedFront& ranked, const Job& job)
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
        job.throwIfStopped();
        job.report(1.0 * index / result.planCount());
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

Sheet scheduleSheet(const PlanEvaluator& evaluator, const Schedule& schedule)
{
    const Result& result = evaluator.result();
    Sheet sheet{"schedule",
                {"rig", "seq", "hole_id", "status", "depth_m", "start", "end", "travel_m", "travel_h",
                 "setup_h", "drilling_h", "depart_h", "arrive_h", "start_h", "end_h", "waiting_h",
                 "waits_for"}};
    for (const ScheduledHole& done : result.deployment.done) {
        sheet.rows.append(
            {done.rig, {}, done.site.id, "done", toMetres(done.site.depth), done.start, done.end});
        sheet.rows.back().resize(sheet.headers.size());
    }
    for (const Visit& visit : schedule.visits) {
        const Site& site = result.sites[visit.site];
        sheet.rows.append(
            {evaluator.rigs()[visit.rig].name, visit.sequence, site.id, visit.isHole ? "planned" : "return",
             toMetres(site.depth), visit.isHole ? schedule.startOf(visit) : schedule.departureFor(visit),
             schedule.endOf(visit), toMetres((*result.distances)(visit.from, visit.site)),
             rounded(visit.arrives - visit.leaves, 2), rounded(visit.drills - visit.starts, 2),
             rounded(visit.ends - visit.drills, 2), rounded(visit.leaves, 3), rounded(visit.arrives, 3),
             rounded(visit.starts, 3), rounded(visit.ends, 3), rounded(visit.waiting(), 3),
             std::array{"", "dozer", "closure", "date", "hole"}[static_cast<int>(visit.delay)]});
    }
    return sheet;
}

Sheet roadOrderSheet(PlanEvaluator& evaluator, const Schedule& schedule)
{
    const Result& result = evaluator.result();
    Sheet sheet{"road_works",
                {"order", "need_by", "for_rig", "from_id", "to_id", "length_m", "max_grade", "steep_m"}};
    if (result.deployment.dozers > 0) {
        return dozerSheet(evaluator, schedule, sheet);
    }
    if (result.design()) {
        sheet.headers += {"piece", "cut_m3", "fill_m3"};
    }
    for (const auto& [road, visit, piece] : evaluator.roadOrders(schedule)) {
        sheet.rows.append({static_cast<int>(sheet.rows.size()) + 1, schedule.departureFor(visit).date(),
                           evaluator.rigs()[visit.rig].name, result.sites[visit.from].id,
                           result.sites[visit.site].id, roundToMillimetre(road.length()),
                           rounded(road.maxGrade().degrees(), 2),
                           roundToMillimetre(road.steepLength(result.maxGrade))});
        if (result.design()) {
            const Quantities& work = result.design()->workOf(piece).quantities;
            sheet.rows.back() += {piece + 1, rounded(work.cut, 2), rounded(work.fill, 2)};
        }
    }
    return sheet;
}

Sheet rigSheet(const PlanEvaluator& evaluator, const PlanFigures& figures)
{
    Sheet sheet{"rigs",
                {"rig", "type", "holes", "drilled_m", "travel_m", "finish_h", "days", "end", "waiting_h"}};
    for (int rig = 0; const RigFigures& own : figures.rigs) {
        sheet.rows.append({evaluator.rigs()[rig].name, evaluator.rigs()[rig].type, own.holes, own.drilled,
                           own.distance, rounded(own.finish, 2), own.days,
                           own.holes > 0 ? evaluator.calendar().endAt(own.finish) : QDateTime(),
                           rounded(own.waiting, 2)});
        ++rig;
    }
    return sheet;
}

Sheet dozerTotalSheet(const PlanEvaluator& evaluator, const PlanFigures& figures)
{
    Sheet sheet{"dozers", {"dozer", "pieces", "cut_m3", "working_h", "finish_h", "days", "end"}};
    for (const DozerFigures& own : figures.dozers) {
        sheet.rows.append({static_cast<int>(sheet.rows.size()) + 1, own.pieces, rounded(own.cut, 2),
                           rounded(own.working, 2), rounded(own.finish, 2), own.days,
                           own.pieces > 0 ? evaluator.calendar().endAt(own.finish) : QDateTime()});
    }
    return sheet;
}

Sheet leftOutSheet(const Result& result)
{
    Sheet sheet{"left_out",
                {"hole_id", "x", "y", "depth_m", "adds_holes", "adds_value", "adds_cost", "adds_ha"}};
    for (const auto& [site, adds] : leftOutOf(result)) {
        sheet.rows.append(QVariantList{site.id} + placeCells(result, site.at) +
                          QVariantList{toMetres(site.depth), adds.holes, adds.value, std::round(adds.cost),
                                       rounded(adds.hectares, 3)});
    }
    return sheet;
}

Sheet valueCurveSheet(const Result& result)
{
    Sheet sheet{"value_curve", {"holes", "value", "cost", "disturbed_ha"}};
    for (const Appraisal& point : result.selection ? result.selection->curve : std::vector<Appraisal>()) {
        sheet.rows.append({point.holes, point.value, std::round(point.cost), rounded(point.hectares, 3)});
    }
    return sheet;
}

Sheet costSheet(const PlanEvaluator& evaluator, const PlanFigures& figures)
{
    const Costs& costs = figures.costs;
    Sheet sheet{"costs", {"item", "cost", "currency"}};
    std::vector<std::pair<const char*, double>> items{{"road", costs.road},         {"pads", costs.pads},
                                                      {"drilling", costs.drilling}, {"moves", costs.moves},
                                                      {"rig days", costs.rigDays},  {"total", costs.total()}};
    if (evaluator.result().design()) {
        items.insert(items.end() - 1, {{"earth", costs.earth}, {"crossings", costs.crossings}});
    }
    for (const auto& item :
         {std::pair("standby", costs.standby), std::pair("mobilisation", costs.mobilisation),
          std::pair("dozer days", costs.dozerDays)}) {
        if (item.second > 0) {
            items.insert(items.end() - 1, item);
        }
    }
    for (const auto& [item, cost] : items) {
        sheet.rows.append({item, rounded(cost, 2), evaluator.prices().currency});
    }
    return sheet;
}

} // namespace rigroute::drilling
