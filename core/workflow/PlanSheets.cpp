#include "PlanSheets.h"

namespace rigroute {
namespace {

double toHundredths(double value)
{
    return std::round(value * 100) / 100;
}

} // namespace

Sheet frontSheet(PlanReader& reader, const Verdict& verdict)
{
    const Result& result = reader.result();
    Sheet sheet{"front",
                {"plan", "distance_m", "imbalance_m", "closeness", "chosen", "new_road_m", "disturbed_ha",
                 "steep_m", "switchbacks"}};
    for (std::size_t rig = 1; rig <= reader.rigs().size(); ++rig) {
        sheet.headers.append(fill("rig_%1", rig));
    }
    sheet.headers += {"finish_h", "finish_date", "cost", "edited"};
    for (int index = 0; index < result.planCount(); ++index) {
        const Routes& plan = result.plan(index).solution;
        const PlanFigures figures = reader.figures(plan);
        const std::optional<double> closeness = verdict.ranking.closeness[index];
        QVariantList row{index + 1,
                         figures.distance,
                         figures.imbalance,
                         closeness ? QVariant(*closeness) : QVariant(),
                         index == verdict.chosen ? 1 : 0,
                         roundToMillimetre(figures.works.newLength),
                         figures.hectares,
                         roundToMillimetre(figures.works.steepLength),
                         figures.works.switchbacks};
        for (const Route& route : plan) {
            row.append(result.idsOf(route).join(" > "));
        }
        sheet.rows.append(row + QVariantList{figures.finish, figures.end.date(),
                                             toHundredths(figures.costs.total()),
                                             index < result.front.size() ? 0 : 1});
    }
    return sheet;
}

Sheet scheduleSheet(const PlanReader& reader, const Routes& plan)
{
    const Result& result = reader.result();
    Sheet sheet{"schedule",
                {"rig", "seq", "hole_id", "status", "depth_m", "start", "end", "travel_m", "travel_h",
                 "setup_h", "drilling_h"}};
    for (const Booking& done : result.deployment.done) {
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
    const Schedule schedule = reader.schedule(plan);
    for (const Visit& visit : schedule.visits) {
        const Site& site = result.sites[visit.site];
        sheet.rows.append(
            {reader.rigs()[visit.rig].name, visit.sequence, site.id, visit.isHole ? "planned" : "return",
             toMetres(site.depth), visit.isHole ? schedule.startOf(visit) : schedule.departureFor(visit),
             schedule.endOf(visit), toMetres((*result.distances)(visit.from, visit.site)),
             toHundredths(visit.arrives - visit.leaves), toHundredths(visit.drills - visit.arrives),
             toHundredths(visit.ends - visit.drills)});
    }
    return sheet;
}

Sheet roadOrderSheet(PlanReader& reader, const Routes& plan)
{
    const Result& result = reader.result();
    const Schedule schedule = reader.schedule(plan);
    Sheet sheet{"road_works",
                {"order", "need_by", "for_rig", "from_id", "to_id", "length_m", "max_grade", "steep_m"}};
    for (const auto& [road, visit] : reader.roadOrders(schedule)) {
        sheet.rows.append({static_cast<int>(sheet.rows.size()) + 1, schedule.departureFor(visit).date(),
                           reader.rigs()[visit.rig].name, result.sites[visit.from].id,
                           result.sites[visit.site].id, roundToMillimetre(road.length()),
                           toHundredths(road.maxGrade().degrees()),
                           roundToMillimetre(road.steepLength(result.maxGrade))});
    }
    return sheet;
}

Sheet rigSheet(PlanReader& reader, const Routes& plan)
{
    Sheet sheet{"rigs", {"rig", "type", "holes", "drilled_m", "travel_m", "finish_h", "days", "end"}};
    for (int rig = 0; const RigFigures& own : reader.figures(plan).rigs) {
        sheet.rows.append({reader.rigs()[rig].name, reader.rigs()[rig].type, own.holes, own.drilled,
                           own.distance, toHundredths(own.finish), own.days,
                           own.holes > 0 ? reader.calendar().endAt(own.finish) : QDateTime()});
        ++rig;
    }
    return sheet;
}

Sheet costSheet(PlanReader& reader, const Routes& plan)
{
    const Costs costs = reader.figures(plan).costs;
    Sheet sheet{"costs", {"item", "cost", "currency"}};
    for (const auto& [item, cost] : {std::pair{"road", costs.road},
                                     {"pads", costs.pads},
                                     {"drilling", costs.drilling},
                                     {"moves", costs.moves},
                                     {"rig days", costs.rigDays},
                                     {"total", costs.total()}}) {
        sheet.rows.append({item, toHundredths(cost), reader.prices().currency});
    }
    return sheet;
}

} // namespace rigroute
