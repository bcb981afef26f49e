#pragma once

#include "routing/Routes.h"
#include "routing/Work.h"

namespace rigroute::drilling {

/// What something takes of a budget and of a permit.
struct Usage {
    double cost = 0;
    double hectares = 0;

    Usage operator+(Usage other) const { return {cost + other.cost, hectares + other.hectares}; }
    Usage operator*(double factor) const { return {cost * factor, hectares * factor}; }
    /// Each part by its own factor.
    Usage operator*(Usage factors) const { return {cost * factors.cost, hectares * factors.hectares}; }
    /// The larger of its shares of two limits, of which one may be infinite.
    double shareOf(Usage limit) const { return std::max(cost / limit.cost, hectares / limit.hectares); }
};

/// Hole numbers, in rising order.
using HoleSet = std::vector<int>;

/// A quick model of what any set of holes would take. Site 0 is the depot, and the holes follow.
struct SelectionProblem {
    struct Hole {
        double value = 0;
        Usage own; ///< Its drilling.
        int pad = Pads::none;
        std::vector<int> after;
        int node = 0;
    };
    struct Link {
        int to;
        Usage usage;
    };

    std::vector<Hole> sites;
    std::vector<Usage> pads;
    Usage fixed;
    DistanceMatrix distances;
    /// Roads that may be built, by node. With none, each leg of a tour has a road of its own, at `perMetre`.
    std::vector<std::vector<Link>> links;
    Usage perMetre;

    int holeCount() const { return static_cast<int>(sites.size()) - 1; }
    double valueOf(const HoleSet& holes) const
    {
        return std::transform_reduce(holes.begin(), holes.end(), 0.0, std::plus(),
                                     [this](int hole) { return sites[hole].value; });
    }
};

} // namespace rigroute::drilling
