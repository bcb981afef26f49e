#pragma once

#include "routing/DistanceMatrix.h"

#include <functional>

namespace rigroute {

constexpr int depot = 0;

/// The sites that one vehicle visits, in order, without the two ends of its route.
using Route = std::vector<int>;
using Routes = std::vector<Route>;

/// Where a route starts and where it ends.
struct Ends {
    int start = depot;
    int end = depot; ///< `anywhere` if the vehicle stays at its last stop.

    bool operator==(const Ends&) const = default;
};

/// The ends of each route of a plan. Those that are not listed are at the depot.
struct RouteEnds {
    std::vector<Ends> listed;

    Ends operator[](std::size_t route) const { return route < listed.size() ? listed[route] : Ends(); }
};

/// Calls `visit(from, to)` for each leg, those from and to the ends too.
template <class Visit>
void forEachLeg(std::span<const int> route, Ends ends, Visit visit)
{
    int from = ends.start;
    for (const int to : route) {
        visit(from, to);
        from = to;
    }
    if (ends.end != anywhere && ends.end != from) {
        visit(from, ends.end);
    }
}

template <class Visit>
void forEachLeg(const Routes& plan, const RouteEnds& ends, Visit visit)
{
    for (std::size_t route = 0; route < plan.size(); ++route) {
        forEachLeg(plan[route], ends[route], std::ref(visit));
    }
}

inline Millimetres routeLength(std::span<const int> route, const DistanceMatrix& distances, Ends ends = {})
{
    Millimetres sum = 0;
    forEachLeg(route, ends, [&](int from, int to) { sum += distances(from, to); });
    return sum;
}

} // namespace rigroute
