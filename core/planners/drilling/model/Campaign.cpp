#include "planners/drilling/model/Campaign.h"

#include <numeric>

namespace rigroute::drilling {

bool DrillRules::allows(std::span<const int> route, int rig) const
{
    return std::ranges::all_of(route, [&](int hole) { return allows(hole, rig); }) &&
           std::ranges::is_sorted(route, {}, [this](int hole) { return rank(hole); });
}

Millimetres Campaign::drilled(std::span<const int> route) const
{
    Millimetres sum = 0;
    for (const int hole : route) {
        sum += depths[hole];
    }
    return sum;
}

double Campaign::meanMetres() const
{
    return toMetres(std::reduce(depths.begin() + 1, depths.end())) / rigs;
}

Work Campaign::work(std::span<const int> route, int rig) const
{
    Work sum{routeLength(route, distances, ends[rig]), drilled(route), 0, static_cast<int>(route.size())};
    if (!pads.ofSite.empty()) {
        forEachLeg(route, {ends[rig].start, anywhere},
                   [&](int from, int to) { sum.setUps += pads.setUps(from, to); });
    }
    return sum;
}

Score Campaign::score(const Routes& plan) const
{
    Millimetres distance = 0;
    double finish = 0;
    std::vector<Millimetres> loads;
    loads.reserve(plan.size());
    for (int rig = 0; rig < std::ssize(plan); ++rig) {
        const Work own = work(plan[rig], rig);
        distance += own.length;
        loads.push_back(own.load);
        finish = balance == Balance::Finish ? std::max(finish, paces[rig].finish(own)) : 0;
    }
    return balance == Balance::Finish ? Score{toMetres(distance), finish}
                                      : scoreOf(distance, imbalanceOf(loads));
}

bool Campaign::hasLikeRigs() const
{
    return std::ranges::all_of(ends.listed, [](Ends own) { return own == Ends(); }) &&
           rules.mayDrill.empty() &&
           (balance == Balance::Metres || std::ranges::count(paces, paces.front()) == rigs);
}

bool Campaign::allows(const Routes& plan) const
{
    for (int rig = 0; rig < rigs; ++rig) {
        if (plan[rig].empty() ? !rules.allowsIdleRigs
                              : rules.constrainRoutes() && !rules.allows(plan[rig], rig)) {
            return false;
        }
    }
    return true;
}

double imbalanceOf(std::span<const Millimetres> loads)
{
    const Millimetres total = std::reduce(loads.begin(), loads.end());
    double squares = 0;
    for (const Millimetres load : loads) {
        // A whole number, so the order of the rigs does not change the sum.
        const auto scaled = static_cast<double>(load * std::ssize(loads) - total);
        squares += scaled * scaled;
    }
    const auto count = static_cast<double>(loads.size());
    return count > 1 ? std::sqrt(squares / (count - 1)) / count : 0;
}

} // namespace rigroute::drilling
