#include "earthworks/designer/steering/Steered.h"

#include "earthworks/SteeredPieces.h"
#include "earthworks/designer/Takeoff.h"
#include "earthworks/designer/steering/Rework.h"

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
    if (isSame(wanted, design.roads[road].waypoints) || reworkRoad(design, road, wanted, land, job)) {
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
    // A road that could not be laid more freely still keeps the rules where it is.
    design.roads[road].waypoints = passedAnd(noPlace);
    for (const Point place : wanted) {
        tryWith(passedAnd(place));
    }
}

using Step = std::function<void(const Landscape&, const Job&)>;

/// Each changes the design. There is one for the pads that are released, and one for each road and each other
/// pad that is not as the steering has it.
std::vector<Step> stepsFor(Design& design, const Steering& steering, const Brief& brief)
{
    std::vector<std::optional<Point>> axes(design.pads.size());
    for (const PadTurn& turn : steering.turns) {
        if (const std::optional<int> pad = padFor(design, turn)) {
            axes[*pad] = axisAt(turn.azimuth);
        }
    }
    const std::vector<Line> waypoints = waypointsByRoad(design, steering, brief);
    std::vector<Step> steps;
    std::vector<Line> kept(design.roads.size());
    for (int road = 0; road < std::ssize(design.roads); ++road) {
        const Line& wanted = waypoints[road];
        std::ranges::copy_if(wanted, std::back_inserter(kept[road]),
                             [&](Point at) { return roadThrough(design, at) == road; });
        if (!isSame(wanted, design.roads[road].waypoints)) {
            steps.emplace_back([&design, road, wanted](const Landscape& land, const Job& job) {
                steerRoad(design, road, wanted, land, job);
            });
        }
    }
    std::vector<int> released;
    for (int pad = 0; pad < std::ssize(design.pads); ++pad) {
        const Pad& own = design.pads[pad];
        if (const std::optional<Point> axis = axes[pad];
            !own.isBuilt && axis && !liesAlong(own.square, *axis)) {
            steps.emplace_back([&design, pad, axis = *axis](const Landscape& land, const Job& job) {
                turnPad(design, pad, axis, land, job);
            });
        } else if (!own.isBuilt && !axis && own.unturned) {
            released.push_back(pad);
        }
    }
    if (!released.empty()) {
        steps.emplace(steps.begin(), [&design, released, kept](const Landscape& land, const Job& job) {
            releasePads(design, released, kept, land, job);
        });
    }
    return steps;
}

bool hasSamePieces(const Design& a, const Design& b)
{
    return std::ranges::equal(a.roads, b.roads, {}, &DesignedRoad::alignment, &DesignedRoad::alignment) &&
           std::ranges::equal(a.roads, b.roads, {}, &DesignedRoad::waypoints, &DesignedRoad::waypoints) &&
           std::ranges::equal(a.pads, b.pads, {}, &Pad::square, &Pad::square);
}

} // namespace

Design steered(const Design& earlier, const Steering& steering, const Brief& brief, const Job& job)
{
    Design made{earlier.rules, earlier.roads, earlier.pads, earlier.sites, earlier.existingRoads};
    const std::vector<Step> steps = stepsFor(made, steering, brief);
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
