#include "scene/drawing/Strokes.h"

#include "map/MapPainter.h"
#include "widgets/Appearance.h"

namespace rigroute {
namespace {

/// On the ground to within a few decimetres, with as few vertices as that takes. A void is bridged.
Road draped(const Line& line, const Relief& relief)
{
    constexpr double tolerance = 0.3;
    const double spacing = std::max(3.0, relief.bounds().width() / 4000);
    const Line plan = simplified(line, tolerance);
    Road road;
    for (std::size_t end = 1; end < plan.size(); ++end) {
        const Point from = plan[end - 1];
        const double length = distance(from, plan[end]);
        Line profile;
        for (const Point place : densified(std::span(plan).subspan(end - 1, 2), spacing)) {
            if (const double height = relief.heightAt(place); !std::isnan(height) && length > 0) {
                profile.push_back({distance(from, place), height});
            }
        }
        for (const auto [along, height] : simplified(profile, tolerance)) {
            if (along > 0 || road.points.empty()) {
                road.points.push_back({between(from, plan[end], along / length), height});
            }
        }
    }
    return road;
}

std::vector<Road> draped(const std::vector<Line>& lines, const Relief& relief)
{
    std::vector<Road> roads;
    std::ranges::transform(lines, std::back_inserter(roads),
                           [&](const Line& line) { return draped(line, relief); });
    return roads;
}

void addTraces(std::vector<Stroke>& strokes, const Relief& relief)
{
    const MapScene& scene = relief.scene();
    std::map<int, std::vector<Road>> byRoute;
    std::vector<Road> selected;
    for (const MapScene::Hole& hole : scene.holes) {
        const Road trace{{relief.onGround(hole.at), relief.toeOf(hole.trace)}};
        if (!(trace.length() > 0) || hole.trace.drop + distance(hole.trace.collar, hole.trace.toe) == 0) {
            continue;
        }
        if (hole.isSelected) {
            selected.push_back(trace);
        } else if (scene.layers.has(MapLayer::Traces) && hole.status != Status::Cancelled) {
            byRoute[scene.isFaded || hole.isAhead ? MapScene::noRoute : hole.route].push_back(trace);
        }
    }
    for (auto& [route, traces] : byRoute) {
        const QColor colour =
            route == MapScene::noRoute ? QColor(70, 70, 70) : routeColour(route).darker(135);
        strokes.push_back({.lines = std::move(traces),
                           .colour = colour,
                           .width = 1.8,
                           .underground = Stroke::Underground::Fading});
    }
    strokes.push_back({.lines = std::move(selected),
                       .colour = selectionColour,
                       .width = 6,
                       .edge = Qt::black,
                       .underground = Stroke::Underground::Faint});
}

void addRoutes(std::vector<Stroke>& strokes, const Relief& relief)
{
    const MapScene& scene = relief.scene();
    const bool hasColours = scene.layers.has(MapLayer::RouteColours);
    const int routes = static_cast<int>(scene.legs.size());
    for (int turn = 0; turn < routes && (hasColours || scene.layers.has(MapLayer::Roads)); ++turn) {
        // The selected rig comes last, on top.
        const int route = (turn + 1 + scene.selectedRoute) % routes;
        QColor colour = (hasColours ? symbols::route(route) : symbols::newRoad()).color();
        if (scene.isFaded || (scene.selectedRoute != MapScene::noRoute && scene.selectedRoute != route)) {
            colour.setAlphaF(0.25F);
        }
        const double lane = std::min(2.0, 8.0 / routes) * (route - (routes - 1) / 2.0);
        strokes.push_back({.lines = draped(scene.legs[route], relief),
                           .colour = colour,
                           .width = symbols::route(route).widthF(),
                           .lane = scene.sharesRoads && hasColours ? lane : 0});
    }
}

} // namespace

std::vector<Stroke> strokesOf(const Relief& relief)
{
    const MapScene& scene = relief.scene();
    std::vector<Stroke> strokes;
    const auto add = [&](const std::vector<Line>& lines, const QPen& pen) {
        strokes.push_back({draped(lines, relief), pen.color(), pen.widthF()});
    };
    addTraces(strokes, relief);
    add(scene.built, symbols::builtRoad());
    add({scene.selectedLeg}, {selectionColour, 11});
    add({scene.selectedOutline()}, {selectionColour, 5});
    if (scene.layers.has(MapLayer::Roads)) {
        add(scene.stretches(&DrawnRoad::steep), symbols::steep());
        add(scene.stretches(&DrawnRoad::verySteep), symbols::verySteep());
    }
    addRoutes(strokes, relief);
    return strokes;
}

} // namespace rigroute
