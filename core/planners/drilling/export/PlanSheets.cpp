#include "planners/drilling/export/PlanSheets.h"

namespace rigroute::drilling {
namespace {

double toHundredths(double value)
{
    return std::round(value * 100) / 100;
}

double toThousandths(double value)
{
    return std::round(value * 1000) / 1000;
}

/// The columns that a plan without dozers has, and then the dozers' own.
Sheet dozerSheet(const PlanEvaluator& evaluator, const Schedule& schedule, Sheet sheet)
{
    const Result& result = evaluator.result();
    sheet.headers += {"piece", "cut_m3",  "fill_m3", "kind",  "dozer", "start",
                      "end",   "leave_h", "start_h", "end_h", "x",     "y"};
    for (const RoadTask& task : schedule.roadTasks) {
        const Visit& visit = schedule.visits[task.visit];
        const Point at = task.road.points.front().at * (1 / result.georeference.metresPerUnit);
        sheet.rows.append({static_cast<int>(sheet.rows.size()) + 1,
                           schedule.departureFor(visit).date(),
                           evaluator.rigs()[visit.rig].name,
                           result.sites[visit.from].id,
                           result.sites[visit.site].id,
                           roundToMillimetre(task.length),
                           toHundredths(task.road.maxGrade().degrees()),
                           roundToMillimetre(task.road.steepLength(result.maxGrade)),
                           task.piece + 1,
                           toHundredths(task.cut),
                           toHundredths(task.fill),
                           task.isPad ? "pad" : "road",
                           task.dozer + 1,
                           schedule.startOf(task),
                           schedule.endOf(task),
                           toThousandths(task.leaves),
                           toThousandths(task.starts),
                           toThousandths(task.ends),
                           toHundredths(at.x),
                           toHundredths(at.y)});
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

Sheet scheduleSheet(const PlanEvaluator& evaluator, const Routes& plan)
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
    const Schedule schedule = evaluator.schedule(plan);
    for (const Visit& visit : schedule.visits) {
        const Site& site = result.sites[visit.site];
        sheet.rows.append(
            {evaluator.rigs()[visit.rig].name, visit.sequence, site.id, visit.isHole ? "planned" : "return",
             toMetres(site.depth), visit.isHole ? schedule.startOf(visit) : schedule.departureFor(visit),
             schedule.endOf(visit), toMetres((*result.distances)(visit.from, visit.site)),
             toHundredths(visit.arrives - visit.leaves), toHundredths(visit.drills - visit.starts),
             toHundredths(visit.ends - visit.drills), toThousandths(visit.leaves),
             toThousandths(visit.arrives), toThousandths(visit.starts), toThousandths(visit.ends),
             toThousandths(visit.waiting()),
             std::array{"", "dozer", "closure", "date", "hole"}[static_cast<int>(visit.delay)]});
    }
    return sheet;
}

Sheet roadOrderSheet(PlanEvaluator& evaluator, const Routes& plan)
{
    const Result& result = evaluator.result();
    const Schedule schedule = evaluator.schedule(plan);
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
    Sheet sheet{"rigs",
                {"rig", "type", "holes", "drilled_m", "travel_m", "finish_h", "days", "end", "waiting_h"}};
    for (int rig = 0; const RigFigures& own : evaluator.figures(plan).rigs) {
        sheet.rows.append({evaluator.rigs()[rig].name, evaluator.rigs()[rig].type, own.holes, own.drilled,
                           own.distance, toHundredths(own.finish), own.days,
                           own.holes > 0 ? evaluator.calendar().endAt(own.finish) : QDateTime(),
                           toHundredths(own.waiting)});
        ++rig;
    }
    return sheet;
}

Sheet dozerTotalSheet(PlanEvaluator& evaluator, const Routes& plan)
{
    Sheet sheet{"dozers", {"dozer", "pieces", "cut_m3", "working_h", "finish_h", "days", "end"}};
    for (const DozerFigures& own : evaluator.figures(plan).dozers) {
        sheet.rows.append({static_cast<int>(sheet.rows.size()) + 1, own.pieces, toHundredths(own.cut),
                           toHundredths(own.working), toHundredths(own.finish), own.days,
                           own.pieces > 0 ? evaluator.calendar().endAt(own.finish) : QDateTime()});
    }
    return sheet;
}

Sheet leftOutSheet(const Result& result)
{
    Sheet sheet{"left_out",
                {"hole_id", "x", "y", "depth_m", "adds_holes", "adds_value", "adds_cost", "adds_ha"}};
    for (const auto& [site, adds] :
         result.selection ? result.selection->leftOut : std::vector<LeftOutHole>()) {
        const Point at = site.at * (1 / result.georeference.metresPerUnit);
        sheet.rows.append({site.id, toHundredths(at.x), toHundredths(at.y), toMetres(site.depth), adds.holes,
                           adds.value, std::round(adds.cost), toThousandths(adds.hectares)});
    }
    return sheet;
}

Sheet valueCurveSheet(const Result& result)
{
    Sheet sheet{"value_curve", {"holes", "value", "cost", "disturbed_ha"}};
    for (const Appraisal& point : result.selection ? result.selection->curve : std::vector<Appraisal>()) {
        sheet.rows.append({point.holes, point.value, std::round(point.cost), toThousandths(point.hectares)});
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
    for (const auto& item :
         {std::pair("standby", costs.standby), std::pair("mobilisation", costs.mobilisation),
          std::pair("dozer days", costs.dozerDays)}) {
        if (item.second > 0) {
            items.insert(items.end() - 1, item);
        }
    }
    for (const auto& [item, cost] : items) {
        sheet.rows.append({item, toHundredths(cost), evaluator.prices().currency});
    }
    return sheet;
}

} // namespace rigroute::drilling
