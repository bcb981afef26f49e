#include "map/MapScene.h"

#include "base/Collect.h"
#include "earthworks/SteeredPieces.h"
#include "inputs/RowRules.h"

#include <QtMath>

namespace rigroute {
namespace {

MapScene::Hole holeOf(const Collar& collar, Point at, const MapDocument& document, const RowRules& rules)
{
    MapScene::Hole hole{.id = collar.id, .at = at, .status = collar.status};
    QStringList details;
    if (const std::optional<double> metres = document.inputs()->collars->metresOf(collar)) {
        details.append(depthText(*metres, document.units()));
        hole.trace = MapScene::Trace::of(at, *metres, collar.dip, collar.azimuth);
    }
    if (collar.status != Status::Planned) {
        details.append(collar.status == Status::Done ? tr("Done") : tr("Cancelled"));
    }
    for (const Problem& problem : collar.problems) {
        details.append(problem.text);
        hole.hasProblem = hole.hasProblem || rules.matters(collar, problem);
    }
    hole.details = details.join('\n');
    return hole;
}

void addLegs(Box& box, const MapScene::Legs& legs)
{
    for (const DrawnRoad& leg : legs) {
        box.add(leg.bounds().low);
        box.add(leg.bounds().high);
    }
}

} // namespace

MapScene::Legs::operator std::vector<Line>() const
{
    return collect(*this, &DrawnRoad::line);
}

MapScene::Trace MapScene::Trace::of(Point collar, double length, std::optional<double> dip,
                                    std::optional<double> azimuth)
{
    if (!dip || !azimuth) {
        return {collar, collar, length};
    }
    const Point slope = directionOf(qDegreesToRadians(std::abs(*dip))) * length;
    return {collar, collar + axisAt(*azimuth) * slope.x, slope.y};
}

MapScene MapScene::of(const MapDocument& document)
{
    const Inputs& inputs = *document.inputs();

    MapScene scene{.basemap = document.basemap(),
                   .ground = inputs.ground,
                   .depot = inputs.depotPlace,
                   .units = document.units()};
    std::ranges::copy_if(inputs.closures, std::back_inserter(scene.closures),
                         [](const Closure& closure) { return !closure.areas.empty(); });
    for (const auto& [given, place] : inputs.startPlaces) {
        scene.yards.push_back(place);
    }
    if (!inputs.collars) {
        return scene;
    }
    const RowRules rules(document.project(), *inputs.collars);
    for (std::size_t i = 0; i < inputs.places.size(); ++i) {
        const Collar& collar = inputs.collars->collars[i];
        if (!inputs.places[i] || collar.isLeftOut) {
            continue;
        }
        const bool isDepot = &collar == rules.depot();
        const bool isYard = !isDepot && rules.isNamedPlace(collar);
        if (isDepot) {
            scene.depot = inputs.places[i];
        } else if (isYard) {
            scene.yards.push_back(*inputs.places[i]);
        }
        if ((!isDepot && !isYard) || collar.depth.value_or(0) != 0) {
            scene.holes.push_back(holeOf(collar, *inputs.places[i], document, rules));
        }
    }
    return scene;
}

Selection MapScene::legNear(Point place, double reach) const
{
    Selection found;
    for (int route = 0; route < std::ssize(legs); ++route) {
        for (int leg = 0; leg < std::ssize(legs[route]); ++leg) {
            const Line& line = legs[route][leg].line();
            if (const double gap = Passing::of(line, place).gap; line.size() > 1 && gap < reach) {
                reach = gap;
                found = {.route = route, .leg = leg + 1};
            }
        }
    }
    return found;
}

Selection MapScene::selectionAt(Point place, double reach) const
{
    const std::optional<int> pad = design ? padNear(*design, place, 0) : std::nullopt;
    return pad ? Selection{.piece = design->pieceOfPad(*pad)} : legNear(place, reach);
}

Line MapScene::selectedOutline() const
{
    if (!design || selectedPiece < 0 || selectedPiece >= design->pieceCount()) {
        return {};
    }
    if (selectedPiece < design->pieceOfPad(0)) {
        return design->roads[selectedPiece].alignment.centreLine().line();
    }
    const std::array<Point, 4> corners = design->pads[selectedPiece - design->pieceOfPad(0)].square.corners();
    return {corners[0], corners[1], corners[2], corners[3], corners[0]};
}

Box MapScene::extent() const
{
    Box box = Box::around(yards);
    for (const Hole& hole : holes) {
        box.add(hole.at);
    }
    box.add(depot.value_or(noPlace));
    if (basemap && !basemap->image.isNull()) {
        // A hole that is misplaced by a continent must not shrink the rest to a dot.
        const Box shown = basemap->terrain.grid().bounds();
        box = ground ? box.clippedTo(ground->terrain.grid().bounds()) : box.clippedTo(shown);
        return box.isEmpty() ? shown : box;
    }
    return box;
}

Box MapScene::extentWithRoads() const
{
    Box box = extent();
    for (const Legs& route : legs) {
        addLegs(box, route);
    }
    return box;
}

Box MapScene::selectedArea() const
{
    Box area = Box::around(selectedLeg);
    if (area.isEmpty() && selectedRoute != noRoute) {
        addLegs(area, legs[selectedRoute]);
    }
    for (const Hole& hole : holes) {
        constexpr Point around{150, 150};
        if (hole.isSelected) {
            area.add(hole.at - around);
            area.add(hole.at + around);
        }
    }
    return area;
}

std::span<const MapScene::Legs> MapScene::routesInFocus() const
{
    const bool isOne = selectedRoute != noRoute && selectedRoute < std::ssize(legs);
    return isOne ? std::span(legs).subspan(selectedRoute, 1) : std::span(legs);
}

std::vector<Line> MapScene::stretches(Stretches which) const
{
    std::vector<Line> lines;
    for (const Legs& route : routesInFocus()) {
        for (const DrawnRoad& leg : route) {
            std::ranges::copy((leg.*which)(), std::back_inserter(lines));
        }
    }
    return lines;
}

bool MapScene::hasStretches(Stretches which) const
{
    return std::ranges::any_of(routesInFocus(), [which](const Legs& route) {
        return std::ranges::any_of(route, [which](const DrawnRoad& leg) { return !(leg.*which)().empty(); });
    });
}

QString depthText(double metres, Units units)
{
    return fill(tr("%1 deep"), units.depth(metres, 1));
}

} // namespace rigroute
