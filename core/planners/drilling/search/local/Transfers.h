#pragma once

#include "planners/drilling/search/local/SearchContext.h"
#include "routing/RewiredRoutes.h"

namespace rigroute::drilling {

/// A string of holes goes to a neighbouring route, which may give one in return.
struct Transfer {
    /// What happens to one of the two routes. The string that it gives lies between two legs; they are the
    /// same leg if it gives none.
    struct Side {
        int firstLeg;
        int lastLeg;
        int rig;
        Work change;
    };

    Millimetres added; ///< To the length of the plan.
    std::array<Side, 2> sides;
    std::array<std::array<int, 2>, 4> joins; ///< Pairs of leg ends. One may be repeated.

    /// Transfers that do not overlap can be made together, and their changes add up.
    bool overlaps(const Transfer& other) const;
    void make(RewiredRoutes& routes) const;
};

/// Up to `count` transfers that give no rig a hole that it may not drill, those that add the least length
/// first. `routes` is left as it was.
std::vector<Transfer> cheapestTransfers(const SearchContext& context, RewiredRoutes& routes, int count);

} // namespace rigroute::drilling
