#include "planners/drilling/search/PartitionCrossover.h"

#include <utility>

namespace rigroute::drilling {
namespace {

/// For each hole, the two sites next to it, in no order. Like rigs all start and end at site 0. Otherwise
/// each end of each route has a number of its own, below 0.
using Sides = std::vector<std::array<int, 2>>;

int startOf(int rig)
{
    return -1 - 2 * rig;
}

int endOf(int rig)
{
    return -2 - 2 * rig;
}

bool tellsRigsApart(const Campaign& campaign)
{
    return !campaign.hasLikeRigs() || campaign.rules.constrainRoutes() || campaign.rules.allowsIdleRigs;
}

Sides sidesOf(const Routes& plan, const Campaign& campaign)
{
    const bool areAlike = !tellsRigsApart(campaign);
    Sides sides(campaign.holeCount() + 1);
    for (int rig = 0; rig < campaign.rigs; ++rig) {
        const Route& route = plan[rig];
        const int start = areAlike ? depot : startOf(rig);
        const int end = areAlike ? depot : endOf(rig);
        for (std::size_t i = 0; i < route.size(); ++i) {
            sides[route[i]] = {i == 0 ? start : route[i - 1], i + 1 == route.size() ? end : route[i + 1]};
        }
    }
    return sides;
}

struct Component {
    std::vector<int> holes;
    Millimetres change = 0; ///< Four times the change in length if the donor's legs are taken.
};

std::vector<Component> componentsBetween(const Sides& ours, const Sides& theirs, const Campaign& campaign)
{
    const DistanceMatrix& distances = campaign.distances;
    const auto siteAt = [&](int side) {
        const int rig = (-1 - side) / 2;
        return side >= 0 ? side
                         : std::array{campaign.ends[rig].start, campaign.ends[rig].end}[(-1 - side) % 2];
    };
    std::vector<Component> components;
    std::vector<bool> seen(ours.size());
    Component component;
    const auto follow = [&](int hole, const Sides& own, const Sides& other, int sign) {
        for (const int side : own[hole]) {
            // A leg between two holes is met from both its ends.
            const int site = siteAt(side);
            const Millimetres leg = site == anywhere ? 0 : distances(hole, site) + distances(site, hole);
            component.change += sign * (side <= depot ? 2 * leg : leg);
            if (side > depot && !seen[side] && side != other[hole][0] && side != other[hole][1]) {
                seen[side] = true;
                component.holes.push_back(side);
            }
        }
    };
    for (int start = 1; start < std::ssize(ours); ++start) {
        if (seen[start] || std::ranges::is_permutation(ours[start], theirs[start])) {
            continue;
        }
        seen[start] = true;
        component = {{start}};
        for (std::size_t followed = 0; followed < component.holes.size();) {
            const int hole = component.holes[followed++];
            follow(hole, ours, theirs, -1);
            follow(hole, theirs, ours, 1);
        }
        components.push_back(std::move(component));
    }
    std::ranges::stable_sort(components, {}, &Component::change);
    return components;
}

/// False if the sides make a loop that misses the depot, or another number of routes than there are rigs.
bool traceFromDepot(const Campaign& campaign, const Sides& sides, Routes& plan)
{
    int rig = 0;
    int reached = 0;
    for (int first = 1; first <= campaign.holeCount(); ++first) {
        const auto endsHere = [first](const Route& route) {
            return route.back() == first || route.front() == first;
        };
        if ((sides[first][0] != depot && sides[first][1] != depot) ||
            std::any_of(plan.begin(), plan.begin() + rig, endsHere)) {
            continue;
        }
        if (rig == campaign.rigs) {
            return false;
        }
        Route& route = plan[rig++];
        route.clear();
        Millimetres savedBackwards = campaign.distances(depot, first) - campaign.distances(first, depot);
        for (int previous = depot, hole = first; hole != depot; ++reached) {
            route.push_back(hole);
            previous = std::exchange(hole, sides[hole][0] + sides[hole][1] - previous);
            savedBackwards += campaign.distances(previous, hole) - campaign.distances(hole, previous);
        }
        if (savedBackwards > 0) {
            std::ranges::reverse(route);
        }
    }
    return rig == campaign.rigs && reached == campaign.holeCount();
}

/// False if the sides make a loop, lead a rig to another's end, or break a rule.
bool traceEachRig(const Campaign& campaign, const Sides& sides, Routes& plan)
{
    std::ranges::for_each(plan, &Route::clear);
    int reached = 0;
    for (int first = 1; first <= campaign.holeCount(); ++first) {
        for (const int side : sides[first]) {
            if (const int rig = (-1 - side) / 2; side < 0 && side == startOf(rig)) {
                if (!plan[rig].empty()) {
                    return false;
                }
                int hole = first;
                for (int previous = side; hole > 0; ++reached) {
                    plan[rig].push_back(hole);
                    previous = std::exchange(hole, sides[hole][0] + sides[hole][1] - previous);
                }
                if (hole != endOf(rig)) {
                    return false;
                }
            }
        }
    }
    return reached == campaign.holeCount() && campaign.allows(plan);
}

} // namespace

Routes partitionCrossover(const Campaign& campaign, Routes parent, const Routes& donor,
                          const EpsilonConstraint& constraint, LocalArchive& archive)
{
    Sides ours = sidesOf(parent, campaign);
    Sides theirs = sidesOf(donor, campaign);
    const auto trace = tellsRigsApart(campaign) ? traceEachRig : traceFromDepot;
    const auto trade = [&](const Component& component) {
        for (const int hole : component.holes) {
            std::swap(ours[hole], theirs[hole]);
        }
    };
    Score best = campaign.score(parent);
    Routes trial(campaign.rigs);
    for (const Component& component : componentsBetween(ours, theirs, campaign)) {
        if (static_cast<double>(component.change) / 4 >= constraint.penalty(best[byImbalance] * 1000)) {
            break;
        }
        trade(component);
        if (trace(campaign, ours, trial)) {
            const Score score = campaign.score(trial);
            if (archive.wouldAccept(score)) {
                archive.add(trial);
            }
            if (constraint.cost(score) < constraint.cost(best)) {
                best = score;
                parent = trial;
                continue;
            }
        }
        trade(component);
    }
    return parent;
}

} // namespace rigroute::drilling
