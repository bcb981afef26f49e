#include "inputs/SteeringOnMap.h"

#include "base/Limits.h"

namespace rigroute {
namespace {

std::vector<Point*> placesOf(Steering& steering)
{
    std::vector<Point*> places;
    for (Waypoint& waypoint : steering.waypoints) {
        places.insert(places.end(), {&waypoint.at, &waypoint.from, &waypoint.to});
    }
    for (PadTurn& turn : steering.turns) {
        places.push_back(&turn.at);
    }
    return places;
}

} // namespace

Steering steeringOnMap(Steering kept, const Georeference& map)
{
    const QString crs = std::exchange(kept.crs, {});
    std::optional<MapFrame::Link> link;
    if (!kept.isEmpty() && crs != map.crs && !crs.isEmpty() && !map.crs.isEmpty()) {
        link.emplace(MapFrame(map), Crs::parse(crs));
    }
    for (Point* place : placesOf(kept)) {
        *place = link ? link->toMap(*place) : *place * map.metresPerUnit;
    }
    return kept;
}

Steering steeringToKeep(Steering onMap, const Georeference& map)
{
    const auto isLost = [](Point place) { return !(place.length() < limits::coordinate); };
    std::erase_if(onMap.waypoints, [&](const Waypoint& each) {
        return std::ranges::any_of(std::array{each.at, each.from, each.to}, isLost);
    });
    std::erase_if(onMap.turns, [&](const PadTurn& each) { return isLost(each.at); });
    for (Point* place : placesOf(onMap)) {
        *place = {roundToMillimetre(place->x / map.metresPerUnit),
                  roundToMillimetre(place->y / map.metresPerUnit)};
    }
    onMap.crs = onMap.isEmpty() ? QString() : map.crs;
    return onMap;
}

void validateSteering(Steering steering)
{
    constexpr int most = 1000;
    requireWithin(tr("The number of waypoints and turned pads"),
                  steering.waypoints.size() + steering.turns.size(), 0, most);
    for (const Point* place : placesOf(steering)) {
        for (const double coordinate : {place->x, place->y}) {
            requireWithin(tr("A coordinate of a waypoint or a turned pad"), coordinate, -limits::coordinate,
                          limits::coordinate);
        }
    }
    for (const PadTurn& turn : steering.turns) {
        requireWithin(tr("The azimuth of a turned pad, in degrees,"), turn.azimuth, 0, 360);
    }
}

} // namespace rigroute
