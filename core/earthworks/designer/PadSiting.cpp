#include "earthworks/designer/PadSiting.h"

#include "base/Collect.h"
#include "earthworks/designer/EarthPrice.h"

namespace rigroute::designer {
namespace {

/// The price of a metre by which a pad comes too near something: far more than any earth that it saves.
constexpr double conflictPrice = 5000;

struct Sited {
    DraftPad pad;
    double price = infinity;
};

/// Visits the squares that cover all stops, for each of a few turns and on a grid of centres.
void forEachFit(const DraftPad& pad, const DesignRules& rules, const auto& visit)
{
    constexpr int turns = 9;
    constexpr double step = 4;
    constexpr double slack = 0.06;
    for (int turn = 0; turn < turns; ++turn) {
        const Square frame{pad.stops.front().at, directionOf(std::numbers::pi / 2 * turn / turns),
                           pad.square.half};
        Box range = Box{{0, 0}, {0, 0}}.grown(infinity);
        for (const Stop& stop : pad.stops) {
            const Point local = frame.toLocal(stop.at);
            range = range.clippedTo(
                Box{local, local}.grown(frame.inset(stop.margin() + slack).half + stop.tolerance(rules)));
        }
        constexpr double mostSteps = 16;
        const double columns = std::clamp(std::ceil(range.width() / step), 1.0, mostSteps);
        const double rows = std::clamp(std::ceil(range.height() / step), 1.0, mostSteps);
        for (int column = 0; column <= columns && !range.isEmpty(); ++column) {
            for (int row = 0; row <= rows; ++row) {
                Square square = frame;
                square.centre = frame.toMap(
                    range.low + Point{range.width() * column / columns, range.height() * row / rows});
                if (std::ranges::all_of(pad.stops, [&](const Stop& stop) {
                        return square.inset(stop.margin()).gapTo(stop.at).metres <= stop.tolerance(rules);
                    })) {
                    visit(square);
                }
            }
        }
    }
}

double conflictWithLand(const Landscape& land, const DraftPad& pad)
{
    const Formation& formation = land.rules.formation;
    const Point centre = pad.square.centre;
    const Constraints& constraints = land.brief.constraints;
    const bool avoidsRoads = !pad.joinsExistingRoad();
    double worst = 0;
    land.obstacles.forEachNear(centre, pad.square.half + batterReach, [&](const Obstacle& obstacle) {
        const double depth = obstacle.z - pad.level;
        double needed = 0;
        if (obstacle.kind == Obstacle::Kind::Boundary) {
            needed = 1 + std::max(depth * formation.cutBatter, -depth * formation.fillBatter);
        } else if (obstacle.kind == Obstacle::Kind::Road) {
            needed =
                avoidsRoads ? formation.roadWidth / 2 + std::abs(depth) * formation.fillBatter : -infinity;
        }
        worst = std::max(worst, needed - pad.square.gapTo(obstacle.at).metres);
    });
    // A collar that may move far must not take its pad over a boundary or off the terrain.
    const bool isAstray =
        land.rules.collarTolerance > 0 &&
        (constraints.touchesNoGo(pad.stops.front().at, centre) || constraints.isOutsideLease(centre) ||
         std::isnan(land.brief.terrain.heightAt(centre)));
    return worst + (isAstray ? 100 : 0);
}

/// By how many metres two pads are too near for a batter between them.
double conflictBetween(const DraftPad& a, const DraftPad& b, const Formation& formation)
{
    const Point middle = between(a.square.centre, b.square.centre, 0.5);
    double gap = a.square.gapTo(middle).metres + b.square.gapTo(middle).metres;
    for (int i = 0; i < 4; ++i) {
        gap = std::min({gap, a.square.gapTo(b.square.corners()[i]).metres,
                        b.square.gapTo(a.square.corners()[i]).metres});
    }
    return std::max(0.0,
                    std::max(formation.roadWidth, std::abs(a.level - b.level) * formation.fillBatter) - gap);
}

/// Its price is infinite if no square covers the stops.
Sited cheapest(const Landscape& land, DraftPad pad, std::span<const DraftPad* const> neighbours = {})
{
    Sited best{pad};
    forEachFit(pad, land.rules, [&](const Square& square) {
        pad.square = square;
        if (!pad.isLevelFixed) {
            pad.level = land.ground.heightAt(square.centre);
        }
        EarthPrice earth = priceOfPad(land, square, pad.level);
        // Newton's method finds the level, unless the place is plainly dearer than the best.
        for (int step = 0;
             step < 3 && !pad.isLevelFixed && earth.value < best.price * (step == 0 ? 2.5 : 1.2); ++step) {
            pad.level -= std::clamp(earth.byLevel / earth.stiffness, -2.0, 2.0);
            earth = priceOfPad(land, square, pad.level);
        }
        if (earth.value >= best.price) {
            return;
        }
        double conflict = conflictWithLand(land, pad);
        for (const DraftPad* other : neighbours) {
            conflict += conflictBetween(pad, *other, land.rules.formation) / 5;
        }
        if (const double price = earth.value + conflict * conflictPrice; price < best.price) {
            best = {pad, price};
        }
    });
    return best;
}

Sited padFor(const Landscape& land, int site)
{
    const Point at = land.brief.sites[site].at;
    const bool isCollar = land.brief.sites[site].isCollar;
    DraftPad pad = turningPlace(land, at);
    pad.stops = {{at, site, isCollar}};
    pad.isLevelFixed = !isCollar;
    if (isCollar) {
        pad.square.half = land.rules.formation.padSize / 2;
    }
    // From further than this, there is room for a turning place and a road between.
    const double reach = isCollar ? 2 * pad.square.half - collarMargin - 4 : 1;
    std::optional<Point> road;
    land.obstacles.forEachNear(at, reach, [&](const Obstacle& obstacle) {
        if (obstacle.kind == Obstacle::Kind::Road &&
            (!road || distance(obstacle.at, at) < distance(*road, at))) {
            road = obstacle.at;
        }
    });
    if (road && isCollar) {
        joinToExisting(pad, land, *road);
    }
    return cheapest(land, pad);
}

Sited merged(const Landscape& land, const DraftPad& a, const DraftPad& b)
{
    DraftPad pad = a;
    pad.square.half = std::max(a.square.half, b.square.half);
    std::ranges::copy_if(b.stops, std::back_inserter(pad.stops), [&](const Stop& stop) {
        return stop.site != Stop::noSite || !a.joinsExistingRoad();
    });
    if (!a.joinsExistingRoad()) {
        pad.level = b.level;
        pad.isLevelFixed = b.joinsExistingRoad() || !pad.isDrillPad();
    }
    return cheapest(land, pad);
}

struct Numbered {
    Point at;
    int index;
};

/// Joins the pads of near sites, the nearest first, where one pad is cheaper than two.
void share(const Landscape& land, std::vector<Sited>& pads, const Job& job)
{
    std::vector<Numbered> sites;
    sites.reserve(land.brief.sites.size());
    for (const SiteToServe& site : land.brief.sites) {
        sites.push_back({site.at, static_cast<int>(sites.size())});
    }
    const PointIndex index(sites);
    const double size = land.rules.formation.padSize;
    std::vector<std::tuple<double, int, int>> pairs;
    for (const Numbered& site : sites) {
        index.forEachNear(site.at, 1.1 * size + 2 * land.rules.collarTolerance, [&](const Numbered& other) {
            if (other.index > site.index) {
                pairs.emplace_back(distance(site.at, other.at), site.index, other.index);
            }
        });
    }
    std::ranges::sort(pairs);
    std::vector<int> padOf = collect(sites, &Numbered::index);
    for (const auto& [gap, first, second] : pairs) {
        job.throwIfStopped();
        const int kept = std::min(padOf[first], padOf[second]);
        const int gone = std::max(padOf[first], padOf[second]);
        if (kept == gone) {
            continue;
        }
        // Two pads also need the road between them, and very near ones have no room for it.
        const double apart =
            pads[kept].price + pads[gone].price + (gap < size ? 10 * conflictPrice : 20 * gap);
        if (Sited both = merged(land, pads[kept].pad, pads[gone].pad); both.price < apart) {
            pads[kept] = std::move(both);
            pads[gone].pad.stops.clear();
            std::ranges::replace(padOf, gone, kept);
        }
    }
}

/// Moves the pads that are too near each other, one at a time.
void separate(const Landscape& land, std::vector<DraftPad>& pads, const Job& job)
{
    const double reach = 2 * (land.rules.formation.padSize + land.rules.collarTolerance) + batterReach;
    for (int pass = 0; pass < 2; ++pass) {
        for (DraftPad& pad : pads) {
            job.throwIfStopped();
            std::vector<const DraftPad*> neighbours;
            bool isTooNear = false;
            for (const DraftPad& other : pads) {
                if (&other != &pad && distance(other.square.centre, pad.square.centre) < reach) {
                    neighbours.push_back(&other);
                    isTooNear = isTooNear || conflictBetween(pad, other, land.rules.formation) > 0;
                }
            }
            if (isTooNear) {
                pad = cheapest(land, pad, neighbours).pad;
            }
        }
    }
}

} // namespace

DraftPad turningPlace(const Landscape& land, Point centre)
{
    return {{centre, {1, 0}, land.rules.turningSize() / 2}, land.ground.heightAt(centre)};
}

void joinToExisting(DraftPad& pad, const Landscape& land, Point place)
{
    pad.stops.push_back({place});
    pad.level = land.existingLevel(place);
    pad.isLevelFixed = true;
}

std::vector<DraftPad> sitePads(const Landscape& land, const Job& job)
{
    std::vector<Sited> own(land.brief.sites.size());
    job.forEach(static_cast<int>(own.size()), [&](int site, int) {
        job.throwIfStopped();
        own[site] = padFor(land, site);
    });
    share(land, own, job);
    std::erase_if(own, [](const Sited& sited) { return sited.pad.stops.empty(); });
    std::vector<DraftPad> pads = collect(own, &Sited::pad);
    separate(land, pads, job);
    return pads;
}

} // namespace rigroute::designer
