#include "earthworks/SteeredPieces.h"

#include <numbers>
#include <set>

namespace rigroute {
namespace {

constexpr double samePlace = 0.01;
/// A road that passes this near is close by.
constexpr double neighbourhood = 60;

Point unturnedCentre(const Pad& pad)
{
    return (pad.unturned ? pad.unturned->square : pad.square).centre;
}

/// The pad that stands where one stood, though it may lie on another side of its collars.
std::optional<int> padFormerlyAt(const Design& design, Point centre)
{
    const auto gap = [centre](const Pad& pad) { return distance(unturnedCentre(pad), centre); };
    const auto nearest = std::ranges::min_element(design.pads, {}, gap);
    if (nearest == design.pads.end() ||
        !(gap(*nearest) <= 2 * nearest->square.half + design.rules.collarTolerance)) {
        return std::nullopt;
    }
    return static_cast<int>(nearest - design.pads.begin());
}

/// That pad, or else both of the nearest road within `reach` metres.
std::vector<int> padsStandingFor(const Design& design, Point centre, double reach)
{
    if (const std::optional<int> pad = padFormerlyAt(design, centre)) {
        return {*pad};
    }
    if (const std::optional<int> road = roadNear(design, centre, reach)) {
        return {design.roads[*road].fromPad, design.roads[*road].toPad};
    }
    return {};
}

std::set<int> roadsBetween(const Design& design, int first, int second)
{
    std::set<int> roads;
    for (int pad : {first, second}) {
        // Each road comes after the one that leads to it. Those that lead to both pads cancel out.
        for (int road = static_cast<int>(design.roads.size()) - 1; road >= 0; --road) {
            if (design.roads[road].toPad == pad) {
                pad = design.roads[road].fromPad;
                if (roads.erase(road) == 0) {
                    roads.insert(road);
                }
            }
        }
    }
    return roads;
}

} // namespace

Passing Passing::of(std::span<const Point> line, Point place)
{
    Passing nearest;
    double station = 0;
    for (std::size_t i = 0; i < line.size(); ++i) {
        const Point from = line[i == 0 ? 0 : i - 1];
        const Point at = i == 0 ? from : between(from, line[i], nearestShare(from, line[i], place));
        if (distance(at, place) < nearest.gap) {
            nearest = {at, distance(at, place), station + distance(from, at)};
        }
        station += distance(from, line[i]);
    }
    return nearest;
}

Passing Passing::of(const Alignment& alignment, Point place)
{
    return of(alignment.centreLine().line(), place);
}

std::optional<int> roadNear(const Design& design, Point place, double reach)
{
    std::optional<int> nearest;
    for (int road = 0; road < std::ssize(design.roads); ++road) {
        const Alignment& alignment = design.roads[road].alignment;
        Box box;
        std::ranges::for_each(alignment.corners,
                              [&](const Alignment::Corner& corner) { box.add(corner.at); });
        if (const double gap =
                box.grown(reach).contains(place) ? Passing::of(alignment, place).gap : infinity;
            gap < reach) {
            reach = gap;
            nearest = road;
        }
    }
    return nearest;
}

std::optional<int> padNear(const Design& design, Point place, double reach)
{
    const auto gap = [place](const Pad& pad) { return pad.square.gapTo(place).metres; };
    const auto nearest = std::ranges::min_element(design.pads, {}, gap);
    if (nearest == design.pads.end() || !(gap(*nearest) <= reach)) {
        return std::nullopt;
    }
    return static_cast<int>(nearest - design.pads.begin());
}

std::optional<int> roadThrough(const Design& design, Point place)
{
    const auto found = std::ranges::find_if(design.roads, [place](const DesignedRoad& road) {
        return std::ranges::any_of(road.waypoints,
                                   [place](Point at) { return distance(at, place) < samePlace; });
    });
    return found == design.roads.end() ? std::nullopt : std::optional<int>(found - design.roads.begin());
}

std::optional<int> roadFor(const Design& design, const Waypoint& waypoint)
{
    // The road may now start elsewhere. If nothing is left near its end, what it led to is gone.
    const std::array chord{waypoint.from, waypoint.to};
    const std::vector<int> starts = padsStandingFor(design, waypoint.from, infinity);
    const std::vector<int> ends =
        padsStandingFor(design, waypoint.to, std::max(neighbourhood, lengthOf(chord) / 3));
    std::set<int> way;
    for (const int start : starts) {
        for (const int end : ends) {
            way.merge(roadsBetween(design, start, end));
        }
    }
    if (way.size() == 1 && starts.size() == 1 && ends.size() == 1) {
        return *way.begin();
    }
    if (const std::optional<int> road = roadThrough(design, waypoint.at)) {
        return road;
    }
    // A way that now goes round by other pads is not dragged back to where the road was.
    double reach = Passing::of(chord, waypoint.at).gap + lengthOf(chord) / 4 + neighbourhood;
    std::optional<int> nearest;
    for (const int road : way) {
        if (const double gap = Passing::of(design.roads[road].alignment, waypoint.at).gap; gap < reach) {
            reach = gap;
            nearest = road;
        }
    }
    return nearest || ends.empty() ? nearest : roadNear(design, waypoint.at, neighbourhood);
}

std::optional<int> padFor(const Design& design, const PadTurn& turn)
{
    return padFormerlyAt(design, turn.at);
}

bool isObeyed(const Design& design, const Waypoint& waypoint)
{
    return roadThrough(design, waypoint.at).has_value();
}

bool isObeyed(const Design& design, const PadTurn& turn)
{
    const std::optional<int> pad = padFor(design, turn);
    return pad && liesAlong(design.pads[*pad].square, axisAt(turn.azimuth));
}

double gapTo(std::span<const Road> roads, Point place)
{
    double gap = infinity;
    for (const Road& road : roads) {
        gap = std::min(gap, Passing::of(road.line(), place).gap);
    }
    return gap;
}

Point axisAt(double azimuth)
{
    return directionOf((90 - azimuth) * std::numbers::pi / 180);
}

double azimuthOf(Point axis)
{
    return std::fmod(turnDegrees(axis, {0, 1}) + 360, 90);
}

bool liesAlong(const Square& square, Point axis)
{
    return std::abs(dot(square.axis, axis) * cross(square.axis, axis)) < 1e-6;
}

Steering withWaypoint(Steering steering, const Design& design, int road, Point from, Point to)
{
    const DesignedRoad& own = design.roads[road];
    const auto stationOf = [&](Point place) { return Passing::of(own.alignment, place).station; };
    // Those of an earlier network may run the other way, so all of this road's are given again.
    std::erase_if(steering.waypoints,
                  [&](const Waypoint& each) { return roadThrough(design, each.at) == road; });
    Line places = own.waypoints;
    std::erase_if(places, [from](Point at) { return distance(at, from) < samePlace; });
    places.insert(std::ranges::find_if(places, [&](Point at) { return stationOf(at) > stationOf(from); }),
                  to);
    for (const Point place : places) {
        steering.waypoints.push_back(
            {place, unturnedCentre(design.pads[own.fromPad]), unturnedCentre(design.pads[own.toPad])});
    }
    return steering;
}

Steering withTurn(Steering steering, const Design& design, int pad, double azimuth)
{
    std::erase_if(steering.turns, [&](const PadTurn& each) { return padFor(design, each) == pad; });
    steering.turns.push_back({unturnedCentre(design.pads[pad]), azimuth});
    return steering;
}

} // namespace rigroute
