#pragma once

#include "DistanceMatrix.h"

namespace rigroute {

constexpr int depot = 0;

/// The sites that one vehicle visits, in order, between leaving the depot and returning to it.
using Route = std::vector<int>;
using Routes = std::vector<Route>;

/// Calls `visit(from, to)` for each leg, those from and to the depot too.
template <class Visit>
void forEachLeg(std::span<const int> route, Visit visit)
{
    int from = depot;
    for (const int to : route) {
        visit(from, to);
        from = to;
    }
    visit(from, depot);
}

inline Millimetres routeLength(std::span<const int> route, const DistanceMatrix& distances)
{
    Millimetres sum = 0;
    forEachLeg(route, [&](int from, int to) { sum += distances(from, to); });
    return sum;
}

} // namespace rigroute
