#include "earthworks/designer/steering/Rework.h"

#include "earthworks/SteeredPieces.h"
#include "earthworks/designer/Corridors.h"
#include "earthworks/designer/Fitting.h"
#include "earthworks/designer/Refinement.h"
#include "earthworks/designer/Spacing.h"
#include "earthworks/designer/steering/Redrafting.h"

#include <map>
#include <set>

namespace rigroute::designer {
namespace {

/// Under loose rules a road looks for its place, and under firm ones it keeps near its first guess.
constexpr double loose = 30;
constexpr double firm = 1000;

/// A first guess. It changes the draft, and says whether there is one.
struct Guess {
    std::function<bool(Draft&, const Job&)> lay;
    double strictness;
};

struct Attempt {
    Draft draft;
    std::map<int, Alignment> roads;
    double cost = infinity;
};

double tightestRadius(const Alignment& alignment)
{
    double curvature = 0;
    for (const Alignment::Element& element : alignment.elements()) {
        curvature = std::max(curvature, std::abs(element.curvature));
    }
    return curvature > 0 ? 1 / curvature : infinity;
}

bool isOnOpenGround(const Line& line, const Draft& draft, const Brief& brief)
{
    return std::ranges::none_of(densified(line, 2), [&](Point at) {
        return std::isnan(brief.terrain.heightAt(at)) || brief.constraints.isNoGo(at) ||
               brief.constraints.isOutsideLease(at) ||
               std::ranges::any_of(draft.pads, [&](const DraftPad& pad) {
                   return distance(pad.square.centre, at) < 1.5 * pad.square.half &&
                          pad.square.gapTo(at).metres < -brief.rules.formation.roadWidth / 2;
               });
    });
}

/// A road that broke a rule before may break it as far again.
bool isSound(const Alignment& made, const Alignment& before, const DraftRoad& road, const Draft& draft,
             const Brief& brief)
{
    const Road line = made.centreLine();
    const auto isPassed = [&](Point place) {
        return Passing::of(line.line(), place).gap <= waypointTolerance;
    };
    const auto isReached = [&](int pad) {
        return draft.pads[pad].square.gapTo(road.gateOn(pad)).metres < 0.1;
    };
    return std::ranges::all_of(road.waypoints, isPassed) && isReached(road.fromPad) &&
           isReached(road.toPad) &&
           tightestRadius(made) * 1.001 >= std::min(brief.rules.minRadius, tightestRadius(before)) &&
           (line.steepLength(brief.rules.maxGrade) == 0 ||
            (before.centreLine().steepLength(brief.rules.maxGrade) > 0 &&
             line.maxGrade() <= before.centreLine().maxGrade())) &&
           isOnOpenGround(line.line(), draft, brief);
}

/// Whether a road crosses itself or another.
bool crossesRoad(const DraftRoad& road, const Draft& draft)
{
    const Line line = Road{road.nodes}.line();
    const Box box = Box::around(line).grown(10);
    for (const DraftRoad& other : draft.roads) {
        for (std::size_t end = 1; end < other.nodes.size(); ++end) {
            const Point from = other.nodes[end - 1].at;
            for (std::size_t i = &other == &road ? end + 2 : 1; i < line.size() && box.contains(from); ++i) {
                if (crossesOnce(line[i - 1], line[i], from, other.nodes[end].at)) {
                    return true;
                }
            }
        }
    }
    return false;
}

bool coversItsStops(const DraftPad& pad, const DesignRules& rules)
{
    return std::ranges::all_of(pad.stops, [&](const Stop& stop) {
        const double inside = -pad.square.gapTo(fitSite(stop, pad, 0, rules).point.at).metres;
        return inside >= (stop.isCollar ? collarMargin - 0.005 : 0);
    });
}

/// Its cost is infinite unless it is sound.
Attempt finished(Draft draft, int pad, double strictness, const Design& design, const Landscape& land,
                 const Job& job)
{
    double cost = refineStar(draft, pad, strictness, land, job);
    DraftPad& own = draft.pads[pad];
    own.level = roundToMillimetre(own.level);
    if (!std::isfinite(cost) || (!own.isHeld && !coversItsStops(own, design.rules))) {
        return {};
    }
    std::map<int, Alignment> roads;
    for (int index = 0; index < std::ssize(draft.roads); ++index) {
        DraftRoad& road = draft.roads[index];
        if (road.isHeld) {
            continue;
        }
        road.nodes.front().at = rounded(road.nodes.front().at);
        road.nodes.back().at = rounded(road.nodes.back().at);
        Alignment& made = roads[index] = fitPlan(road.nodes, design.rules.minRadius);
        fitProfile(made, road.nodes, draft.pads[road.fromPad].level, draft.pads[road.toPad].level,
                   profileLimit(design.rules));
        if (!isSound(made, design.roads[index].alignment, road, draft, land.brief)) {
            return {};
        }
        // Drivers would cut across there, so it is taken only where all else is far dearer.
        cost *= crossesRoad(road, draft) ? 3 : 1;
    }
    return {std::move(draft), std::move(roads), cost};
}

/// Makes the design's pad, and its sites, those of the draft.
void store(const DraftPad& made, int pad, Design& design)
{
    design.pads[pad].square = made.square;
    design.pads[pad].level = made.level;
    for (const Stop& stop : made.stops) {
        if (stop.site != Stop::noSite) {
            design.sites[stop.site].point = fitSite(stop, made, pad, design.rules).point;
        }
    }
}

bool adoptCheapest(Design& design, const Draft& start, int pad, const std::vector<Guess>& tries,
                   const Landscape& land, const Job& job)
{
    std::vector<Attempt> attempts(tries.size());
    job.forEach(static_cast<int>(tries.size()), [&](int index, int) {
        const Job own{.threads = 1, .stop = job.stop};
        if (Draft draft = start; tries[index].lay(draft, own)) {
            attempts[index] = finished(std::move(draft), pad, tries[index].strictness, design, land, own);
        }
    });
    const Attempt& best = *std::ranges::min_element(attempts, {}, &Attempt::cost);
    if (std::isinf(best.cost)) {
        return false;
    }
    for (const auto& [index, alignment] : best.roads) {
        DesignedRoad& road = design.roads[index];
        road.unsteered = road.unsteered.value_or(road.alignment);
        road.alignment = alignment;
        road.waypoints = best.draft.roads[index].waypoints;
    }
    if (Pad& own = design.pads[pad]; !best.draft.pads[pad].isHeld) {
        own.unturned = own.unturned.value_or(UnturnedPad{own.square, own.level});
        store(best.draft.pads[pad], pad, design);
    }
    return true;
}

void lay(Draft& draft, int index, Nodes points, const DesignRules& rules)
{
    DraftRoad& road = draft.roads[index];
    road.nodes = tiedTo(std::move(points), draft.pads[road.fromPad], draft.pads[road.toPad], rules);
}

bool layOnGrid(Draft& draft, int index, bool isRounded, const Guesses& guessed, const Landscape& land,
               const Job& job)
{
    DraftRoad& road = draft.roads[index];
    std::vector<Area> pads;
    for (int pad = 0; pad < std::ssize(draft.pads); ++pad) {
        if (const auto [a, b, c, d] = draft.pads[pad].square.corners();
            pad != road.fromPad && pad != road.toPad) {
            pads.push_back({{{a, b, c, d, a}}});
        }
    }
    const std::optional<Line> line =
        corridorThrough(land, stopsOf(road, draft, isRounded, land.rules), pads, guessed, job);
    if (line) {
        road.nodes = nodesAlong(*line, draft.pads[road.fromPad], draft.pads[road.toPad], land);
    }
    return line.has_value();
}

std::vector<int> roadsAt(const Design& design, int pad)
{
    std::vector<int> roads;
    for (int index = 0; index < std::ssize(design.roads); ++index) {
        if (design.roads[index].fromPad == pad || design.roads[index].toPad == pad) {
            roads.push_back(index);
        }
    }
    return roads;
}

} // namespace

bool reworkRoad(Design& design, int road, const Line& waypoints, const Landscape& land, const Job& job)
{
    DesignedRoad& own = design.roads[road];
    if (waypoints.empty() && own.unsteered && !design.pads[own.fromPad].unturned &&
        !design.pads[own.toPad].unturned) {
        own.alignment = *std::exchange(own.unsteered, std::nullopt);
        own.waypoints.clear();
        return true;
    }
    Draft start = draftOf(design);
    start.roads[road].isHeld = false;
    start.roads[road].waypoints = waypoints;
    std::vector<Guess> tries;
    const auto pull = [&](const Alignment& from, double spread, double strictness) {
        tries.push_back({[&land, &waypoints, from, spread, road](Draft& draft, const Job&) {
                             lay(draft, road, pulledThrough(pointsOf(from), waypoints, spread, land),
                                 land.rules);
                             return true;
                         },
                         strictness});
    };
    const Alignment& first = own.unsteered ? *own.unsteered : own.alignment;
    pull(own.alignment, 1.5, firm);
    pull(own.alignment, 4, loose);
    pull(first, 8, firm);
    pull(first, 1.5, loose);
    for (const Guesses& guessed : guesses) {
        for (const bool isRounded : {false, true}) {
            tries.push_back({[&land, guessed, isRounded, road](Draft& draft, const Job& one) {
                                 return layOnGrid(draft, road, isRounded, guessed, land, one);
                             },
                             loose});
        }
    }
    return adoptCheapest(design, start, own.toPad, tries, land, job);
}

bool turnPad(Design& design, int pad, Point axis, const Landscape& land, const Job& job)
{
    const Square square = design.pads[pad].square;
    Draft start = draftOf(design);
    DraftPad& own = start.pads[pad];
    own.isHeld = false;
    own.isTurnHeld = true;
    // Of the four ways to lie along the axis, the one that takes the least turning.
    own.square.axis = std::ranges::max({axis, leftOf(axis), axis * -1, leftOf(axis) * -1}, {},
                                       [&](Point each) { return dot(each, square.axis); });
    const Point middle = own.stops.empty() ? square.centre : own.stops.front().at;
    std::vector<Guess> tries;
    for (const Point pivot : {square.centre, middle}) {
        const auto turn = [&, centre = pivot - own.square.turned(square.toLocal(pivot))](Draft& draft,
                                                                                         const Job&) {
            draft.pads[pad].square.centre = centre;
            for (const int road : roadsAt(design, pad)) {
                draft.roads[road].isHeld = false;
                lay(draft, road, pointsOf(design.roads[road].alignment), land.rules);
            }
            return true;
        };
        tries.insert(tries.end(), {{turn, firm}, {turn, loose}});
    }
    return adoptCheapest(design, start, pad, tries, land, job);
}

bool releasePads(Design& design, const std::vector<int>& pads, const std::vector<Line>& waypoints,
                 const Landscape& land, const Job& job)
{
    Design made{design.rules, design.roads, design.pads, design.sites};
    Draft draft = draftOf(design);
    std::set<int> roads;
    for (const int pad : pads) {
        const UnturnedPad before = std::exchange(made.pads[pad].unturned, std::nullopt).value();
        draft.pads[pad].square = before.square;
        draft.pads[pad].level = before.level;
        store(draft.pads[pad], pad, made);
        std::ranges::copy(roadsAt(made, pad), std::inserter(roads, roads.end()));
    }
    for (const int road : roads) {
        if (!reworkRoad(made, road, waypoints[road], land, job.quiet())) {
            return false;
        }
    }
    design.roads = std::move(made.roads);
    design.pads = std::move(made.pads);
    design.sites = std::move(made.sites);
    return true;
}

} // namespace rigroute::designer
