#include "planners/drilling/export/PlanLayers.h"

#include "gis/Colours.h"
#include "planners/drilling/export/DesignLayers.h"
#include "planners/drilling/export/LeftOut.h"

namespace rigroute::drilling {
namespace {

using enum Layer::Type;
using enum Layer::Shape;

/// The roads are in the order of their tasks, and a design's pads in that of their pieces.
void addDozers(PlanLayers& layers, const Schedule& schedule, bool isDesigned)
{
    const auto addFields = [](Layer& layer) {
        layer.fields.insert(layer.fields.end(),
                            {{"dozer", Integer}, {"start_date", Date}, {"end_date", Date}});
    };
    const auto valuesOf = [&](const RoadTask& task) {
        return QVariantList{task.dozer + 1, schedule.startOf(task).date(), schedule.endOf(task).date()};
    };
    if (!isDesigned) {
        layers.roads.fields.insert(layers.roads.fields.end(),
                                   {{"piece", Integer}, {"cut_m3", Real}, {"fill_m3", Real}});
    }
    addFields(layers.roads);
    std::map<int, QVariantList> byPiece;
    for (auto road = layers.roads.features.begin(); const RoadTask& task : schedule.roadTasks) {
        if (task.isPad) {
            byPiece[task.piece + 1] = valuesOf(task);
        } else {
            road++->values +=
                (isDesigned ? QVariantList() : QVariantList{task.piece + 1, task.cut, task.fill}) +
                valuesOf(task);
        }
    }
    if (isDesigned) {
        Layer& pads = layers.designed.front();
        addFields(pads);
        for (Layer::Feature& pad : pads.features) {
            pad.values += byPiece[pad.values.front().toInt()];
            pad.values.resize(std::ssize(pads.fields));
        }
    }
}

Layer leftOutLayer(const Result& result)
{
    Layer layer{.name = "left_out",
                .shape = Points,
                .fields = {{"hole_id", Text},
                           {"depth_m", Real},
                           {"adds_value", Real},
                           {"adds_cost", Real},
                           {"adds_ha", Real}},
                .groups = {{"Left out", doneRgb}}};
    for (const auto& [site, adds] : leftOutOf(result)) {
        layer.features.push_back(
            {{{site.at}}, {site.id, toMetres(site.depth), adds.value, adds.cost, adds.hectares}, site.id});
    }
    return layer;
}

} // namespace

PlanLayers PlanLayers::of(PlanEvaluator& evaluator, const Schedule& schedule)
{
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

    for (int rig = 0; const Rig& own : evaluator.rigs()) {
        layers.routes.groups.push_back({own.name, routeRgb(rig++)});
    }
    layers.holes.groups = layers.routes.groups;
    layers.holes.groupField = layers.routes.groupField = "rig";
    layers.roads.groups = {{"New road", newRoadRgb}};
    layers.done.groups = {{"Done", doneRgb}};

    const Result& result = evaluator.result();
    const auto measures = [&](const Road& road, double length) {
        return QVariantList{length, road.maxGrade().degrees(), road.steepLength(result.maxGrade)};
    };
    for (const Visit& visit : schedule.visits) {
        const Road road = evaluator.leg(visit.from, visit.site);
        const Site& site = result.sites[visit.site];
        const QString& rig = evaluator.rigs()[visit.rig].name;
        layers.routes.features.push_back(
            {road.points,
             QVariantList{visit.rig + 1, visit.sequence, result.sites[visit.from].id, site.id} +
                 measures(road, toMetres((*result.distances)(visit.from, visit.site))) +
                 QVariantList{rig, schedule.departureFor(visit).date()},
             fill(tr("%1 to %2"), rig, site.id), visit.rig});
        if (visit.isHole) {
            layers.holes.features.push_back(
                {{road.points.back()},
                 {site.id, visit.rig + 1, visit.sequence, toMetres(site.depth), rig,
                  schedule.startOf(visit).date(), schedule.endOf(visit).date()},
                 site.id,
                 visit.rig});
        }
    }
    const std::vector<RoadOrder> orders = evaluator.roadOrders(schedule);
    for (const auto& [road, visit, piece] : orders) {
        const int order = static_cast<int>(layers.roads.features.size()) + 1;
        const QString& to = result.sites[visit.site].id;
        layers.roads.features.push_back(
            {road.points,
             measures(road, road.length()) + QVariantList{order, schedule.departureFor(visit).date(),
                                                          evaluator.rigs()[visit.rig].name, to},
             fill(tr("%1 to %2"), QString::number(order).rightJustified(3, '0'), to)});
    }
    for (const ScheduledHole& done : result.deployment.done) {
        layers.done.features.push_back(
            {{{done.site.at, done.road.points.empty() ? 0 : done.road.points.back().z}},
             {done.site.id, toMetres(done.site.depth), done.rig, done.start.date(), done.end.date()},
             done.site.id});
    }
    if (result.design()) {
        addDesign(layers, result, orders);
    }
    if (result.deployment.dozers > 0) {
        addDozers(layers, schedule, result.design() != nullptr);
    }
    layers.leftOut = leftOutLayer(result);
    return layers;
}

Layer PlanLayers::wholeRoutes() const
{
    Layer whole{.name = routes.name, .shape = routes.shape, .groups = routes.groups};
    for (const Layer::Feature& leg : routes.features) {
        if (whole.features.empty() || whole.features.back().group != leg.group) {
            whole.features.push_back({{leg.points.front()}, {}, routes.groups[leg.group].name, leg.group});
        }
        whole.features.back().points.insert(whole.features.back().points.end(), leg.points.begin() + 1,
                                            leg.points.end());
    }
    return whole;
}

std::vector<Layer> PlanLayers::all() const
{
    std::vector layers{routes, roads, holes};
    if (!done.features.empty()) {
        layers.push_back(done);
    }
    if (!leftOut.features.empty()) {
        layers.push_back(leftOut);
    }
    layers.insert(layers.end(), designed.begin(), designed.end());
    return layers;
}

} // namespace rigroute::drilling
