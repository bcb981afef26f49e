#include "PlanLayers.h"

namespace rigroute {

PlanLayers PlanLayers::of(PlanReader& reader, const Routes& plan)
{
    using enum Layer::Type;
    using enum Layer::Shape;
    PlanLayers layers{{"routes",
                       Lines,
                       {{"rig", Integer},
                        {"seq", Integer},
                        {"from_id", Text},
                        {"to_id", Text},
                        {"length_m", Real},
                        {"max_grade", Real},
                        {"steep_m", Real},
                        {"rig_name", Text},
                        {"date", Date}}},
                      {"roads",
                       Lines,
                       {{"length_m", Real},
                        {"max_grade", Real},
                        {"steep_m", Real},
                        {"work_order", Integer},
                        {"need_by", Date},
                        {"rig_name", Text},
                        {"to_id", Text}}},
                      {"holes",
                       Points,
                       {{"hole_id", Text},
                        {"rig", Integer},
                        {"seq", Integer},
                        {"depth_m", Real},
                        {"rig_name", Text},
                        {"start_date", Date},
                        {"end_date", Date}}},
                      {"done",
                       Points,
                       {{"hole_id", Text},
                        {"depth_m", Real},
                        {"rig_name", Text},
                        {"start_date", Date},
                        {"end_date", Date}}}};

    const Result& result = reader.result();
    const Schedule schedule = reader.schedule(plan);
    const auto measures = [&](const Road& road, double length) {
        return QVariantList{length, road.maxGrade().degrees(), road.steepLength(result.maxGrade)};
    };
    for (const Visit& visit : schedule.visits) {
        const Road road = reader.leg(visit.from, visit.site);
        const Site& site = result.sites[visit.site];
        const QString& rig = reader.rigs()[visit.rig].name;
        layers.routes.features.push_back(
            {road.points, QVariantList{visit.rig + 1, visit.sequence, result.sites[visit.from].id, site.id} +
                              measures(road, toMetres((*result.distances)(visit.from, visit.site))) +
                              QVariantList{rig, schedule.departureFor(visit).date()}});
        if (visit.isHole) {
            layers.holes.features.push_back(
                {{road.points.back()},
                 {site.id, visit.rig + 1, visit.sequence, toMetres(site.depth), rig,
                  schedule.startOf(visit).date(), schedule.endOf(visit).date()}});
        }
    }
    for (int order = 0; const auto& [road, visit] : reader.roadOrders(schedule)) {
        layers.roads.features.push_back(
            {road.points, measures(road, road.length()) +
                              QVariantList{++order, schedule.departureFor(visit).date(),
                                           reader.rigs()[visit.rig].name, result.sites[visit.site].id}});
    }
    for (const Booking& done : result.deployment.done) {
        layers.done.features.push_back(
            {{{done.site.at, done.road.points.empty() ? 0 : done.road.points.back().z}},
             {done.site.id, toMetres(done.site.depth), done.rig, done.start.date(), done.end.date()}});
    }
    return layers;
}

std::vector<Layer> PlanLayers::all() const
{
    return done.features.empty() ? std::vector{routes, roads, holes}
                                 : std::vector{routes, roads, holes, done};
}

} // namespace rigroute
