#include "planners/drilling/search/local/FirstPlans.h"

#include "planners/drilling/search/local/RuinAndRecreate.h"

#include <numbers>

namespace rigroute::drilling {
namespace {

/// A route for each of the first rigs through its share of the holes, by cheapest insertion in random order.
Routes sequenced(const SearchContext& context, Routes shares, Random& random)
{
    constexpr int enough = 7; // Neighbours in the route. Until a hole has so many, every place is tried.
    const Campaign& campaign = context.campaign();
    LinkedRoutes routes(campaign.distances, context.reverse(), campaign.rigs, campaign.ends);
    routes.assign(Routes(campaign.rigs));
    for (int rig = 0; rig < std::ssize(shares); ++rig) {
        Route& holes = shares[rig];
        random.shuffle(holes);
        for (std::size_t placed = 0; placed < holes.size(); ++placed) {
            const int hole = holes[placed];
            const auto after = [&](int node) { return std::pair(routes.detour(hole, node), node); };
            const auto beside = [&](int node) { return std::min(after(node), after(routes.previous(node))); };
            std::pair best = beside(routes.anchor(rig));
            int found = 0;
            for (const int other : context.neighbours(hole)) {
                if (routes.routeOf(other) == rig && ++found <= enough) {
                    best = std::min(best, beside(other));
                }
            }
            for (const int other : std::span(holes).first(found < enough ? placed : 0)) {
                best = std::min(best, after(other));
            }
            routes.insert(hole, best.second);
        }
    }
    routes.copyTo(shares);
    return shares;
}

/// Shares out the holes in their order. `withHole(rig, route, work, hole)` is the work of a route with one
/// more.
template <class WithHole>
Routes split(const Campaign& campaign, std::span<const int> holes, double stretch, WithHole withHole)
{
    const auto burdenOf = [&](int rig, const Work& work) {
        return campaign.balance == Balance::Finish ? campaign.paces[rig].finish(work) : toMetres(work.load);
    };
    Routes plan;
    // Returns the burden of the last rig that has a hole.
    const auto fillTo = [&](double cap) {
        plan.assign(campaign.rigs, {});
        int rig = 0;
        Work work;
        for (auto left = std::ssize(holes); const int hole : holes) {
            work = withHole(rig, plan[rig], work, hole);
            const int rigsLeft = campaign.rigs - 1 - rig;
            if (rigsLeft > 0 && !plan[rig].empty() && (left <= rigsLeft || burdenOf(rig, work) > cap)) {
                ++rig;
                work = withHole(rig, plan[rig], Work(), hole);
            }
            plan[rig].push_back(hole);
            --left;
        }
        return burdenOf(rig, work);
    };
    constexpr int halvings = 16; // To far less than a hole's share of a rig's work.
    double low = 0;
    double high = fillTo(0);
    for (int halving = 0; halving < halvings; ++halving) {
        const double cap = (low + high) / 2;
        (fillTo(cap) > cap ? low : high) = cap;
    }
    fillTo(high * stretch);
    return plan;
}

/// By site, in radians from a far hole. The law of cosines gives the angles to that hole and to one across
/// from it.
std::vector<double> bearingsOf(const Campaign& campaign, std::span<const int> holes, Random& random)
{
    const auto reach = [&](int hole) { return toMetres(campaign.distances(depot, hole)); };
    const auto cosine = [&](int one, int other) {
        const double a = reach(one);
        const double b = reach(other);
        const double across = toMetres(campaign.distances(one, other));
        return a * b > 0 ? std::clamp((a * a + b * b - across * across) / (2 * a * b), -1.0, 1.0) : 0;
    };
    const int ahead =
        std::ranges::max({random.pick(holes), random.pick(holes), random.pick(holes)}, {}, reach);
    const int aside = std::ranges::max(
        holes, {}, [&](int hole) { return reach(hole) * (1 - std::abs(cosine(ahead, hole))); });
    const double skew = cosine(ahead, aside);
    std::vector<double> bearings(holes.size() + 1);
    for (const int hole : holes) {
        const double along = cosine(ahead, hole);
        bearings[hole] = std::atan2(cosine(aside, hole) - skew * along, along * std::sqrt(1 - skew * skew));
    }
    return bearings;
}

/// The order begins after a gap, and the wider a gap is, the likelier.
Route inOrderOfBearing(const Campaign& campaign, Random& random)
{
    Route holes = indexList(campaign.holeCount(), 1);
    const std::vector<double> bearings = bearingsOf(campaign, holes, random);
    std::ranges::stable_sort(holes, {}, [&](int hole) { return bearings[hole]; });
    auto first = holes.begin();
    double widest = 0;
    double previous = bearings[holes.back()] - 2 * std::numbers::pi;
    for (auto hole = holes.begin(); hole != holes.end(); previous = bearings[*hole++]) {
        if (const double gap = random.exponential(bearings[*hole] - previous); gap > widest) {
            widest = gap;
            first = hole;
        }
    }
    std::ranges::rotate(holes, first);
    return holes;
}

/// Each distance from the depot is first stretched at random, by up to the share `noise`.
std::vector<int> farthestFirst(const Campaign& campaign, double noise, Random random)
{
    std::vector<int> holes = indexList(campaign.holeCount(), 1);
    std::vector<double> reaches(holes.size() + 1);
    for (const int hole : holes) {
        reaches[hole] = toMetres(campaign.distances(depot, hole)) * (1 + noise * random.unit());
    }
    std::ranges::stable_sort(holes, std::greater<>(), [&](int hole) { return reaches[hole]; });
    return holes;
}

} // namespace

Routes splitTourPlan(const SearchContext& context, double stretch, Random& random)
{
    const Campaign& campaign = context.campaign();
    const DistanceMatrix& distances = campaign.distances;
    const Route tour = sequenced(context, {indexList(campaign.holeCount(), 1)}, random).front();
    const auto withHole = [&](int rig, const Route& route, const Work& work, int hole) {
        const auto [start, end] = campaign.ends[rig];
        const int from = route.empty() ? start : route.back();
        const Millimetres detour =
            distances(from, hole) + distances.leg(hole, end) - (route.empty() ? 0 : distances.leg(from, end));
        return work + Work{detour, campaign.depths[hole], campaign.pads.setUps(from, hole), 1};
    };
    return split(campaign, tour, stretch, withHole);
}

Routes sectorPlan(const SearchContext& context, double stretch, Random& random)
{
    // A route is estimated as the way to its farthest hole and back, and a detour for each hole.
    constexpr double detourShare = 0.6; // Of the spacing of the holes there.
    const Campaign& campaign = context.campaign();
    Millimetres reach = 0;
    const auto withHole = [&](int, const Route& route, const Work& work, int hole) {
        const Millimetres before = route.empty() ? 0 : reach;
        reach = std::max(before, campaign.distances(depot, hole));
        const auto detour = static_cast<Millimetres>(detourShare * context.spacing(std::array{hole}));
        return work + Work{2 * (reach - before) + detour, campaign.depths[hole],
                           campaign.pads.setUps(depot, hole), 1};
    };
    return sequenced(context, split(campaign, inOrderOfBearing(campaign, random), stretch, withHole), random);
}

std::vector<int> incompatibleHoles(const Campaign& campaign, double deadline)
{
    const auto isLate = [&](int first, int second) {
        return campaign.paces.front().finish(campaign.work(std::array{first, second}, 0)) > deadline;
    };
    std::vector<int> found;
    for (const int hole : farthestFirst(campaign, 0, Random(0))) {
        if (std::ssize(found) < campaign.rigs && std::ranges::all_of(found, [&](int other) {
                return isLate(hole, other) && isLate(other, hole);
            })) {
            found.push_back(hole);
        }
    }
    return found;
}

Routes seededPlan(const SearchContext& context, std::span<const int> seeds,
                  const EpsilonConstraint& constraint, Random& random)
{
    constexpr LogRange noises{0.01, 0.3}; // So that the plans differ.
    const Campaign& campaign = context.campaign();
    const double noise = random.logUniform(noises);
    std::vector<int> holes = farthestFirst(campaign, noise, random.split());
    Routes plan;
    for (const int seed : seeds) {
        plan.push_back({seed});
        std::erase(holes, seed);
    }
    // The other rigs start next to the depot.
    for (; std::ssize(plan) < campaign.rigs; holes.pop_back()) {
        plan.push_back({holes.back()});
    }
    RuinAndRecreate builder(context, random);
    builder.complete(plan, std::move(holes), constraint);
    return builder.plan();
}

} // namespace rigroute::drilling
