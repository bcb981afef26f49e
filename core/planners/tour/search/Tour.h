#pragma once

#include "routing/Routes.h"

namespace rigroute::tour {

/// Every point once, in the order of the visits. The last leads back to the first.
using Order = std::vector<int>;

/// In the matrix's own unit.
using Length = Millimetres;

inline Length lengthOf(std::span<const int> order, const DistanceMatrix& distances)
{
    return routeLength(order.subspan(1), distances, {order.front(), order.front()});
}

/// For each point, those that are worth trying as the next, the best first.
using Candidates = std::vector<std::vector<int>>;

/// What a search has so far.
struct Outcome {
    Order order;
    Length length = 0;
    Length lowerBound = 0; ///< No tour is shorter.

    bool isProven() const { return lowerBound >= length; }
};

} // namespace rigroute::tour
