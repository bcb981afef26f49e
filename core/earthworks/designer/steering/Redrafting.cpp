#include "earthworks/designer/steering/Redrafting.h"

#include "earthworks/SteeredPieces.h"
#include "earthworks/designer/Spacing.h"

#include <numbers>
#include <ranges>

namespace rigroute::designer {
namespace {

Point unit(Point step)
{
    return step * (1 / std::max(step.length(), 1e-9));
}

/// Makes the points end on a pad's edge.
void tieEnd(Nodes& points, const DraftPad& pad)
{
    while (points.size() > 2 && pad.square.gapTo(points.back().at).metres < -0.1) {
        points.pop_back();
    }
    const RoadPoint last = points.back();
    const Point gate = pad.square.nearestTo(last.at);
    const int steps = static_cast<int>(distance(last.at, gate));
    for (int step = 1; step <= steps; ++step) {
        const double share = 1.0 * step / steps;
        points.push_back({between(last.at, gate, share), std::lerp(last.z, pad.level, share)});
    }
}

} // namespace

Draft draftOf(const Design& design)
{
    Draft draft;
    for (const Pad& pad : design.pads) {
        DraftPad& own =
            draft.pads.emplace_back(DraftPad{.square = pad.square, .level = pad.level, .isHeld = true});
        for (const Point join : pad.joins) {
            own.stops.push_back({join});
        }
        own.isLevelFixed = !pad.joins.empty();
    }
    for (int index = 0; const DesignedSite& site : design.sites) {
        if (site.pad != DesignedSite::noPad) {
            DraftPad& pad = draft.pads[site.pad];
            pad.stops.push_back({site.isCollar ? site.planned : site.point.at, index, site.isCollar});
            // The depot's turning place stays at the level of the ground.
            pad.isLevelFixed = pad.isLevelFixed || (index == 0 && !design.pads[site.pad].isDrillPad);
        }
        ++index;
    }
    for (const DesignedRoad& road : design.roads) {
        Nodes nodes = pointsOf(road.alignment);
        respace(nodes, nodeSpacing(design.rules));
        draft.roads.push_back({std::move(nodes), road.fromPad, road.toPad, road.waypoints, true});
    }
    return draft;
}

Nodes pointsOf(const Alignment& alignment)
{
    const std::vector<Alignment::Element> elements = alignment.elements();
    const double length = alignment.planLength();
    const int steps = std::max(2, static_cast<int>(std::ceil(length)));
    Nodes points;
    double start = 0;
    for (const Alignment::Element& element : elements) {
        for (double station = 0;
             std::ssize(points) < steps &&
             (station = length * static_cast<double>(points.size()) / steps) < start + element.length;) {
            points.push_back({element.at(station - start), alignment.heightAt(station)});
        }
        start += element.length;
    }
    if (points.empty()) {
        points.push_back({alignment.corners.front().at, alignment.heightAt(0)});
    }
    points.push_back({alignment.corners.back().at, alignment.heightAt(length)});
    return points;
}

Nodes tiedTo(Nodes points, const DraftPad& from, const DraftPad& to, const DesignRules& rules)
{
    for (const DraftPad* pad : {&to, &from}) {
        tieEnd(points, *pad);
        std::ranges::reverse(points);
    }
    respace(points, nodeSpacing(rules));
    return points;
}

Nodes pulledThrough(Nodes points, const Line& places, double spread, const Landscape& land)
{
    for (const Point place : places) {
        const Line line = Road{points}.line();
        const double length = lengthOf(line);
        // The ends stay on their pads, so the pull is on a point between them.
        const double grip =
            std::clamp(Passing::of(line, place).station, std::min(length / 2, land.rules.minRadius),
                       std::max(length / 2, length - land.rules.minRadius));
        std::vector<double> stations{0};
        for (std::size_t i = 1; i < line.size(); ++i) {
            stations.push_back(stations.back() + distance(line[i - 1], line[i]));
        }
        const Point pull = place - line[std::ranges::lower_bound(stations, grip) - stations.begin()];
        const double reach = spread * pull.length() + 3 * land.rules.minRadius;
        double behind = std::min(reach, grip);
        double ahead = std::min(reach, length - grip);
        for (const Point other : places) {
            if (const Passing passing = Passing::of(line, other); other != place && passing.gap < 1) {
                double& side = passing.station < grip ? behind : ahead;
                side = std::min(side, std::abs(passing.station - grip));
            }
        }
        for (std::size_t i = 0; i < points.size(); ++i) {
            const double share =
                std::abs(stations[i] - grip) / std::max(1.0, stations[i] < grip ? behind : ahead);
            points[i].at = line[i] + pull * std::cos(std::min(1.0, share) * std::numbers::pi / 2);
            points[i].z += land.ground.heightAt(points[i].at) - land.ground.heightAt(line[i]);
        }
    }
    return points;
}

Line stopsOf(const DraftRoad& road, const Draft& draft, bool isRounded, const DesignRules& rules)
{
    Line places{draft.pads[road.fromPad].square.centre};
    places.insert(places.end(), road.waypoints.begin(), road.waypoints.end());
    places.push_back(draft.pads[road.toPad].square.centre);
    Line stops{places.front()};
    for (std::size_t i = 1; i + 1 < places.size(); ++i) {
        const Point in = unit(places[i] - places[i - 1]);
        const Point out = unit(places[i + 1] - places[i]);
        const Point along = unit(in + out) * (1.5 * rules.minRadius);
        const Point inward = (out - in) * (0.5 * rules.minRadius);
        if (isRounded) {
            stops.insert(stops.end(), {places[i] + inward - along, places[i], places[i] + inward + along});
        } else {
            stops.push_back(places[i]);
        }
    }
    stops.push_back(places.back());
    return stops;
}

} // namespace rigroute::designer
