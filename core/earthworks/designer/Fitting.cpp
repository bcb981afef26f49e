#include "earthworks/designer/Fitting.h"

#include <optional>

namespace rigroute::designer {
namespace {

using Corner = Alignment::Corner;

/// How far the fitted road may lie from the draft's, in plan and in height.
constexpr double planTolerance = 0.15;
constexpr double heightTolerance = 0.03;

/// A point of the road, and its direction there.
struct Tangent {
    Point at;
    Point heading;
};

/// The road touches each leg of the polyline, at the point that leaves room for the arcs to both sides.
std::vector<Tangent> tangentsOf(const Line& line, double minRadius)
{
    const auto needed = [&](std::size_t i) {
        return minRadius * std::tan(std::abs(turnBetween(line[i] - line[i - 1], line[i + 1] - line[i])) / 2);
    };
    std::vector<Tangent> tangents;
    for (std::size_t i = 0; i + 1 < line.size(); ++i) {
        const double run = std::max(distance(line[i], line[i + 1]), 1e-6);
        double share = i == 0 ? 0 : 1;
        if (i > 0 && i + 2 < line.size()) {
            const double before = needed(i);
            const double after = needed(i + 1);
            share = before + after > run ? before / (before + after)
                                         : std::clamp(0.5, before / run, 1 - after / run + 1e-12);
        }
        tangents.push_back({between(line[i], line[i + 1], share), (line[i + 1] - line[i]) * (1 / run)});
    }
    return tangents;
}

/// One arc with a straight from the first tangent to the last, if it passes close to all those between.
std::optional<Corner> cornerFor(std::span<const Tangent> tangents, double minRadius)
{
    const Tangent& from = tangents.front();
    const Tangent& to = tangents.back();
    const double turn = turnBetween(from.heading, to.heading);
    const double sine = cross(from.heading, to.heading);
    const double before = cross(to.at - from.at, to.heading) / sine;
    const double after = cross(from.heading, to.at - from.at) / sine;
    const Corner corner{from.at + from.heading * before, std::min(before, after)};
    const double radius = corner.tangent / std::tan(std::abs(turn) / 2);
    constexpr double widestTurn = 2.1;
    if (std::abs(sine) < 1e-6 || std::abs(turn) > widestTurn || !(radius >= minRadius)) {
        return std::nullopt;
    }
    const Point start = corner.at - from.heading * corner.tangent;
    const Point end = corner.at + to.heading * corner.tangent;
    const Point centre = start + leftOf(from.heading) * std::copysign(radius, turn);
    const auto isClose = [&](const Tangent& tangent) {
        double offset = distance(tangent.at, centre) - radius;
        if (dot(tangent.at - start, from.heading) < 0 && before > after) {
            offset = cross(from.heading, tangent.at - start);
        } else if (dot(tangent.at - end, to.heading) > 0 && after > before) {
            offset = cross(to.heading, tangent.at - end);
        }
        return std::abs(offset) <= planTolerance;
    };
    return std::ranges::all_of(tangents, isClose) ? std::optional(corner) : std::nullopt;
}

/// Drops the corners that hardly turn.
void straighten(std::vector<Corner>& corners)
{
    for (std::size_t i = 1; i + 1 < corners.size();) {
        const Point before = corners[i - 1].at;
        const Point after = corners[i + 1].at;
        const Point at = corners[i].at;
        if (std::abs(turnBetween(at - before, after - at)) < 0.002 &&
            distance(at, between(before, after, nearestShare(before, after, at))) < 0.02) {
            corners.erase(corners.begin() + static_cast<std::ptrdiff_t>(i));
        } else {
            ++i;
        }
    }
}

/// The station of each node, where the road passes it.
std::vector<double> stationsOf(const Alignment& alignment, const std::vector<RoadPoint>& nodes)
{
    constexpr double step = 0.5;
    std::vector<std::pair<Point, double>> marks;
    double start = 0;
    for (const Alignment::Element& element : alignment.elements()) {
        for (int i = 0; i * step < element.length; ++i) {
            marks.emplace_back(element.at(i * step), start + i * step);
        }
        start += element.length;
    }
    marks.emplace_back(alignment.corners.back().at, start);
    std::vector<double> stations;
    auto mark = marks.begin();
    for (const RoadPoint& node : nodes) {
        while (mark + 1 != marks.end() &&
               distance((mark + 1)->first, node.at) <= distance(mark->first, node.at) + 1e-6) {
            ++mark;
        }
        const double along = mark + 1 == marks.end()
                                 ? 0
                                 : dot(node.at - mark->first, (mark + 1)->first - mark->first) /
                                       std::max((mark + 1)->second - mark->second, 1e-6);
        stations.push_back(std::clamp(mark->second + along, stations.empty() ? 0 : stations.back(), start));
    }
    stations.front() = 0;
    stations.back() = start;
    return stations;
}

} // namespace

DesignedSite fitSite(const Stop& stop, const DraftPad& pad, int index, const DesignRules& rules)
{
    const Point move = pad.square.inset(stop.margin() + 0.005).nearestTo(stop.at) - stop.at;
    const double tolerance = std::max(0.0, stop.tolerance(rules) - 0.002);
    const Point at = stop.at + move * (move.length() > tolerance ? tolerance / move.length() : 1);
    return {stop.at, {rounded(at), pad.level}, index, stop.isCollar};
}

double profileLimit(const DesignRules& rules)
{
    // The chords between the vertices of an arc are a little shorter than the arc.
    return rules.maxGrade.ratio() * (1 - std::pow(2 / rules.minRadius, 2) / 24 - 0.0005);
}

Alignment fitPlan(const std::vector<RoadPoint>& nodes, double minRadius)
{
    constexpr std::size_t mostLegs = 40;
    const Line line = Road{nodes}.line();
    const std::vector<Tangent> tangents = tangentsOf(line, minRadius);
    Alignment alignment{{{line.front()}}};
    for (std::size_t first = 0; first + 1 < tangents.size();) {
        const Point node = line[first + 1];
        Corner corner{node,
                      std::min(distance(tangents[first].at, node), distance(node, tangents[first + 1].at))};
        std::size_t last = first + 1;
        for (std::size_t end = first + 2; end < std::min(tangents.size(), first + mostLegs); ++end) {
            if (const auto wider =
                    cornerFor(std::span(tangents).subspan(first, end - first + 1), minRadius)) {
                corner = *wider;
                last = end;
            }
        }
        alignment.corners.push_back(corner);
        first = last;
    }
    alignment.corners.push_back({line.back()});
    straighten(alignment.corners);
    return alignment;
}

void fitProfile(Alignment& alignment, const std::vector<RoadPoint>& nodes, double fromLevel, double toLevel,
                double limit)
{
    const std::vector<double> stations = stationsOf(alignment, nodes);
    const double length = stations.back();
    const std::size_t count = nodes.size();
    // The lowest profile within the limit that is nowhere under the nodes, and the highest that is nowhere
    // over them. Their mean is within the limit too.
    std::vector<double> over(count);
    std::ranges::transform(nodes, over.begin(), &RoadPoint::z);
    std::vector<double> under = over;
    const auto hold = [&](std::size_t node, std::size_t by) {
        const double most = limit * std::abs(stations[node] - stations[by]);
        over[node] = std::max(over[node], over[by] - most);
        under[node] = std::min(under[node], under[by] + most);
    };
    for (std::size_t i = 1; i < count; ++i) {
        hold(i, i - 1);
    }
    for (std::size_t i = count - 1; i > 0; --i) {
        hold(i - 1, i);
    }

    Line profile{{0, fromLevel}};
    for (std::size_t i = 1; i + 1 < count && std::abs(toLevel - fromLevel) < limit * length; ++i) {
        const double behind = limit * stations[i];
        const double ahead = limit * (length - stations[i]);
        const double level =
            std::clamp(std::clamp((over[i] + under[i]) / 2, fromLevel - behind, fromLevel + behind),
                       toLevel - ahead, toLevel + ahead);
        if (stations[i] > profile.back().x + 0.5 && stations[i] < length - 0.5) {
            profile.push_back({stations[i], level});
        }
    }
    profile.push_back({length, toLevel});
    alignment.profile = simplified(profile, heightTolerance);
}

} // namespace rigroute::designer
