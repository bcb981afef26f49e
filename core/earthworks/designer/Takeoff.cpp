#include "earthworks/designer/Takeoff.h"

#include "base/Collect.h"
#include "earthworks/DesignedNetwork.h"
#include "earthworks/Outlines.h"

namespace rigroute::designer {
namespace {

using Kind = Breach::Kind;

/// Adds a breach, or merges it with one of its kind close by.
void note(std::vector<Breach>& breaches, const Breach& breach)
{
    constexpr double samePlace = 40;
    const auto same = std::ranges::find_if(breaches, [&](const Breach& other) {
        return other.kind == breach.kind && distance(other.at, breach.at) < samePlace;
    });
    if (same == breaches.end()) {
        breaches.push_back(breach);
    } else if (breach.kind == Kind::NoGo || breach.kind == Kind::Lease || breach.kind == Kind::OffTerrain) {
        same->size += breach.size;
    } else if (breach.kind == Kind::Radius ? breach.size < same->size : breach.size > same->size) {
        *same = breach;
    }
}

void measureCells(Design& design, const FinishedGround& finished, const Landscape& land)
{
    constexpr float highestStep = 1; // More than this between two beds needs a wall.
    const Constraints& constraints = land.brief.constraints;
    const bool hasBoundaries = !constraints.noGo.empty() || !constraints.lease.empty();
    const Grid& grid = land.brief.terrain.grid();
    // Testing a place against the areas is slow, so the answer stands as far as the nearest boundary.
    Point tested = noPlace;
    double holdsFor = 0;
    bool isNoGo = false;
    bool isOutside = false;
    finished.forEachDisturbed([&](FinishedGround::Corner corner, const FinishedGround::Cell& cell) {
        const Point at = FinishedGround::centreOf(corner);
        Earthwork& work = design.workOf(cell.piece);
        work.quantities += {std::max(0.0F, -cell.change), std::max(0.0F, cell.change), 1};
        if (std::abs(cell.change) > std::abs(work.deepest)) {
            work.deepest = cell.change;
            work.deepestAt = at;
        }
        work.isOpen = work.isOpen || (cell.isAtReach && std::abs(cell.change) > highestStep);
        if (cell.wall > highestStep) {
            note(design.breaches, {Kind::Wall, at, cell.wall});
        }
        if (hasBoundaries && !(distance(at, tested) < holdsFor)) {
            constexpr double furthest = 60;
            const Obstacle* nearest = land.obstacles.nearest(at, furthest);
            tested = at;
            holdsFor = (nearest ? distance(nearest->at, at) : furthest) - 3;
            isNoGo = constraints.isNoGo(at);
            isOutside = constraints.isOutsideLease(at);
        }
        if (isNoGo || isOutside) {
            note(design.breaches, {isNoGo ? Kind::NoGo : Kind::Lease, at, 1});
        }
        if (const Point index = grid.toGrid(at); std::isnan(land.brief.terrain.height(
                static_cast<int>(std::lround(index.x)), static_cast<int>(std::lround(index.y))))) {
            note(design.breaches, {Kind::OffTerrain, at, 1});
        }
    });
}

void checkRoad(Design& design, const Alignment& alignment, const Landscape& land)
{
    const DesignRules& rules = design.rules;
    for (const Alignment::Element& element : alignment.elements()) {
        if (std::abs(element.curvature) * rules.minRadius > 1.001) {
            note(design.breaches,
                 {Kind::Radius, element.at(element.length / 2), 1 / std::abs(element.curvature)});
        }
    }
    const Road road = alignment.centreLine();
    if (road.steepLength(rules.maxGrade) > 0) {
        design.breaches.push_back(
            {Kind::Grade, road.points[road.points.size() / 2].at, road.maxGrade().ratio()});
    }
    for (std::size_t i = 1; i < road.points.size() && land.brief.maxSideSlope; ++i) {
        const Point at = road.points[i].at;
        const Point step = at - road.points[i - 1].at;
        const double across = land.brief.terrain.grid().cellSize;
        const Point aside = leftOf(step) * (across / 2 / step.length());
        const double slope =
            std::abs(land.ground.heightAt(at + aside) - land.ground.heightAt(at - aside)) / across;
        if (slope > land.brief.maxSideSlope->ratio()) {
            note(design.breaches, {Kind::SideSlope, at, slope});
        }
    }
}

void checkCollars(Design& design, const Landscape& land)
{
    for (const DesignedSite& site : design.sites) {
        if (!site.isCollar) {
            continue;
        }
        const Point at = site.point.at;
        if (const double inside = -design.pads[site.pad].square.gapTo(at).metres;
            inside < collarMargin - 0.005) {
            design.breaches.push_back({Kind::OffPad, at, inside});
        }
        const Obstacle* road = land.obstacles.nearest(at, collarClearance);
        if (road && road->kind == Obstacle::Kind::Road && !design.pads[site.pad].isBuilt) {
            design.breaches.push_back({Kind::Traffic, at, distance(road->at, at)});
        }
    }
    std::vector<Breach> passing = DesignedNetwork(design).breaches();
    std::vector<int> ways =
        collect(design.pads, [](const Pad& pad) { return static_cast<int>(pad.joins.size()); });
    std::vector<RoadPoint> points;
    for (const DesignedRoad& road : design.roads) {
        ++ways[road.fromPad];
        ++ways[road.toPad];
        std::ranges::transform(densified(road.alignment.centreLine().line(), 0.5), std::back_inserter(points),
                               [](Point at) { return RoadPoint{at}; });
    }
    const PointIndex roads(points);
    for (const DesignedSite& site : design.sites) {
        // The one road to a pad carries no traffic to other holes.
        if (const RoadPoint* road = site.isCollar && ways[site.pad] > 1
                                        ? roads.nearest(site.point.at, collarClearance)
                                        : nullptr) {
            passing.push_back({Kind::Traffic, site.point.at, distance(road->at, site.point.at)});
        }
    }
    for (const Breach& breach : passing) {
        if (std::ranges::count(design.breaches, breach.at, &Breach::at) == 0) {
            design.breaches.push_back(breach);
        }
    }
}

struct Reach {
    Point at;
    Point end;
    bool isMapped;
};

constexpr double longestReach = 10;

PointIndex<Reach> reachesOf(const Landscape& land, const Box& area)
{
    std::vector<Reach> reaches;
    for (std::size_t stream = 0; stream < land.streams.size(); ++stream) {
        const Line line = densified(land.streams[stream], longestReach);
        for (std::size_t i = 1; i < line.size(); ++i) {
            if (area.contains(line[i])) {
                reaches.push_back(
                    {line[i - 1], line[i], stream < land.brief.constraints.watercourses.size()});
            }
        }
    }
    return PointIndex(reaches);
}

void findCrossings(Design& design, const Landscape& land)
{
    const PointIndex<Reach> reaches = reachesOf(land, design.ground.grid().bounds());
    const double cellSize = land.brief.terrain.grid().cellSize;
    const auto pass = [&](const RoadPoint& a, const RoadPoint& b, int piece) {
        reaches.forEachNear(a.at, distance(a.at, b.at) + longestReach, [&](const Reach& reach) {
            if (!crossesOnce(a.at, b.at, reach.at, reach.end)) {
                return;
            }
            const double share =
                cross(reach.at - a.at, reach.end - reach.at) / cross(b.at - a.at, reach.end - reach.at);
            const RoadPoint point{between(a.at, b.at, share), std::lerp(a.z, b.z, share)};
            // One culvert serves a stream's bends under a road, or its whole way under a pad.
            const auto isSame = [&](const StreamCrossing& other) {
                return other.piece == piece &&
                       (piece >= design.pieceOfPad(0) || distance(other.point.at, point.at) < 1.5 * cellSize);
            };
            if (std::ranges::none_of(design.crossings, isSame)) {
                design.crossings.push_back(
                    {point, piece, land.drainage.around(point.at, cellSize * (reach.isMapped ? 2.5 : 0.75)),
                     reach.isMapped});
            }
        });
    };
    int piece = 0;
    for (const DesignedRoad& road : design.roads) {
        const Road line = road.alignment.centreLine();
        for (std::size_t i = 1; i < line.points.size(); ++i) {
            pass(line.points[i - 1], line.points[i], piece);
        }
        ++piece;
    }
    for (const Pad& pad : design.pads) {
        const std::array<Point, 4> corners = pad.square.corners();
        for (std::size_t i = 0; i < corners.size() && !pad.isBuilt; ++i) {
            pass({corners[i], pad.level}, {corners[(i + 1) % corners.size()], pad.level}, piece);
        }
        ++piece;
    }
}

} // namespace

void takeOff(Design& design, const Landscape& land, const Job& job)
{
    Box extent;
    for (const DesignedRoad& road : design.roads) {
        std::ranges::for_each(road.alignment.corners,
                              [&](const Alignment::Corner& corner) { extent.add(corner.at); });
        checkRoad(design, road.alignment, land);
    }
    for (const Pad& pad : design.pads) {
        std::ranges::for_each(pad.square.corners(), [&](Point corner) { extent.add(corner); });
    }
    std::ranges::for_each(design.sites, [&](const DesignedSite& site) { extent.add(site.planned); });
    design.ground =
        land.brief.terrain.cropped(extent.grown(2 * (batterReach + land.brief.terrain.grid().cellSize)));
    checkCollars(design, land);
    findCrossings(design, land);

    using Cell = FinishedGround::Cell;
    const FinishedGround finished(design, job);
    job.quiet().forEach(4, [&](int task, int) {
        job.throwIfStopped();
        if (task == 0) {
            design.footprint = outlinesOf(finished, [](const Cell&) { return true; });
        } else if (task == 1) {
            design.cuts = outlinesOf(finished, [](const Cell& cell) { return cell.change < 0; });
        } else if (task == 2) {
            design.fills = outlinesOf(finished, [](const Cell& cell) { return cell.change > 0; });
        } else {
            measureCells(design, finished, land);
        }
    });
}

} // namespace rigroute::designer
