#include "earthworks/SteeredPieces.h"
#include "earthworks/designer/Designer.h"
#include "earthworks/designer/Rework.h"
#include "earthworks/designer/Takeoff.h"

namespace rigroute::designer {
namespace {

bool isSame(const Line& a, const Line& b)
{
    return std::ranges::equal(a, b, [](Point one, Point other) { return distance(one, other) < 0.005; });
}

/// By road, without those that are built or that no road could reach.
std::vector<Line> waypointsByRoad(const Design& design, const Steering& steering, const Brief& brief)
{
    std::vector<Line> all(design.roads.size());
    for (const Waypoint& waypoint : steering.waypoints) {
        const Point at = waypoint.at;
        const bool isOpen = brief.terrain.grid().bounds().contains(at) &&
                            !std::isnan(brief.terrain.heightAt(at)) && !brief.constraints.isNoGo(at) &&
                            !brief.constraints.isOutsideLease(at) && !padNear(design, at, 0) &&
                            gapTo(brief.builtRoads, at) > waypointTolerance;
        if (const std::optional<int> road = isOpen ? roadFor(design, waypoint) : std::nullopt) {
            const DesignedRoad& own = design.roads[*road];
            const Point step = design.pads[own.toPad].square.centre - design.pads[own.fromPad].square.centre;
            Line& line = all[*road];
            line.insert(dot(step, waypoint.to - waypoint.from) < 0 ? line.begin() : line.end(), at);
        }
    }
    return all;
}

/// Where a road cannot pass through all at once, it takes them one at a time, and leaves out those that it
/// cannot reach.
void steerRoad(Design& design, int road, const Line& wanted, const Landscape& land, const Job& job)
{
    if (reworkRoad(design, road, wanted, land, job)) {
        return;
    }
    const auto passedAnd = [&](Point more) {
        Line some = wanted;
        std::erase_if(some, [&](Point at) { return at != more && roadThrough(design, at) != road; });
        return some;
    };
    const auto tryWith = [&](const Line& some) {
        if (some != wanted && !isSame(some, design.roads[road].waypoints)) {
            reworkRoad(design, road, some, land, job.quiet());
        }
    };
    tryWith(passedAnd(noPlace));
    for (const Point place : wanted) {
        tryWith(passedAnd(place));
    }
}

bool hasSamePieces(const Design& a, const Design& b)
{
    return std::ranges::equal(a.roads, b.roads, {}, &DesignedRoad::alignment, &DesignedRoad::alignment) &&
           std::ranges::equal(a.pads, b.pads, {}, &Pad::square, &Pad::square);
}

} // namespace

Design steered(const Design& earlier, const Steering& steering, const Brief& brief, const Job& job)
{
    std::vector<std::optional<Point>> axes(earlier.pads.size());
    for (const PadTurn& turn : steering.turns) {
        if (const std::optional<int> pad = padFor(earlier, turn)) {
            axes[*pad] = axisAt(turn.azimuth);
        }
    }
    const std::vector<Line> waypoints = waypointsByRoad(earlier, steering, brief);

    Design made{earlier.rules, earlier.roads, earlier.pads, earlier.sites, earlier.existingRoads};
    using Step = std::function<void(const Landscape&, const Job&)>;
    std::vector<Step> steps;
    for (int road = 0; road < std::ssize(made.roads); ++road) {
        if (!isSame(waypoints[road], made.roads[road].waypoints)) {
            steps.emplace_back([&, road](const Landscape& land, const Job& own) {
                steerRoad(made, road, waypoints[road], land, own);
            });
        }
    }
    for (int pad = 0; pad < std::ssize(made.pads); ++pad) {
        const Pad& before = made.pads[pad];
        if (const std::optional<Point> axis = axes[pad];
            !before.isBuilt && axis && !liesAlong(before.square, *axis)) {
            steps.emplace_back([&, pad, axis](const Landscape& land, const Job& own) {
                turnPad(made, pad, *axis, land, own);
            });
        } else if (!before.isBuilt && !axis && before.unturned) {
            steps.emplace_back(
                [&, pad](const Landscape& land, const Job& own) { releasePad(made, pad, land, own); });
        }
    }
    if (steps.empty()) {
        return earlier;
    }
    const Landscape land(brief);
    const double share = 1 / (static_cast<double>(steps.size()) + 1);
    for (double done = 0; const Step& step : steps) {
        step(land, job.part(done, done + share));
        done += share;
    }
    if (hasSamePieces(made, earlier)) {
        return earlier;
    }
    for (int piece = 0; piece < made.pieceCount(); ++piece) {
        made.workOf(piece) = {};
    }
    takeOff(made, land, job.part(1 - share, 1));
    return made;
}

} // namespace rigroute::designer
