#pragma once

#include "routing/Routes.h"
#include "routing/Work.h"

namespace rigroute {

/// Routes in which any number of legs are cut and their ends joined in another way, on trial. The outcome is
/// worked out in the time of the number of cuts, on an asymmetric matrix too.
///
/// The routes lie one after another in a row of positions, each with a position for its start and its end.
/// Leg p leads from position p to p + 1. Its two *leg ends* are 2p, at its first position, and 2p + 1.
class RewiredRoutes {
public:
    static constexpr int noRoute = -1;

    /// The positions from `first` to `last`, which may run backwards.
    struct Stretch {
        int first;
        int last;
    };
    /// Stretches that are joined: a route as it would be, or a loop that belongs to none.
    struct Chain {
        int route;
        int begin; ///< Its stretches, in the list of all.
        int end;
        Work work;
    };

    RewiredRoutes(const DistanceMatrix& distances, std::span<const Millimetres> loads, RouteEnds ends,
                  Pads pads);

    void assign(const Routes& routes);

    int positionCount() const { return static_cast<int>(m_stops.size()); }
    int positionOf(int site) const { return m_positions[site]; }
    /// `depot` at either end of a route, wherever that is.
    int siteAt(int position) const { return m_stops[position].site; }
    int routeAt(int position) const { return m_stops[position].route; }
    static int positionAt(int legEnd) { return (legEnd + 1) / 2; }
    /// The length of all routes, and the work of each, as they were assigned.
    Millimetres length() const { return m_length; }
    std::span<const Work> works() const { return m_works; }

    /// The leg end that this one is joined to now.
    int partner(int legEnd) const { return m_partners[legEnd]; }
    /// The length of the leg, as it is now, that has this end. Its direction is not known before trace().
    Millimetres legLength(int legEnd) const { return m_legLengths[legEnd]; }
    /// The length that a leg between two leg ends would have.
    Millimetres lengthBetween(int legEnd, int other) const
    {
        return m_distances(siteAt(positionAt(legEnd)), siteAt(positionAt(other)));
    }
    /// The former partners of both must be joined to others before trace().
    void join(int legEnd, int other);
    /// Takes back every join.
    void restore();

    /// Follows the joins. It gives a chain for each route that has a cut, and then the loops.
    std::span<const Chain> trace();
    std::span<const Stretch> stretchesOf(const Chain& chain) const
    {
        return std::span(m_stretches).subspan(chain.begin, chain.end - chain.begin);
    }
    /// The route that would stop at a position, as last traced.
    int tracedRouteAt(int position) const;
    /// Rewrites the traced routes in a copy of those that were assigned.
    void writeTraced(Routes& routes) const;

private:
    /// With the totals from the first stop of its route up to it.
    struct Stop {
        int site;
        int route;
        int setUps;
        Millimetres forward;
        Millimetres backward;
        Millimetres load;
    };

    void cut(int leg);
    Chain follow(int route, int position, int cutIndex, bool isForward);
    void measure(Chain& chain) const;

    const DistanceMatrix& m_distances;
    std::span<const Millimetres> m_loads;
    RouteEnds m_ends;
    Pads m_pads;
    std::vector<Stop> m_stops;
    std::vector<int> m_positions; ///< By site.
    std::vector<int> m_starts;    ///< The position of each route's start, and then the number of positions.
    std::vector<Work> m_works;
    Millimetres m_length = 0;

    std::vector<int> m_partners;
    std::vector<Millimetres> m_legLengths;
    std::vector<std::pair<int, Millimetres>> m_cuts; ///< Each leg that is cut, and the length that it had.
    std::vector<int> m_cutIndices;                   ///< By leg: its place in m_cuts, or -1.
    std::vector<char> m_isFollowed;                  ///< By 2 * cut + side.
    std::vector<Stretch> m_stretches;
    std::vector<Chain> m_chains;
    std::vector<int> m_waiting; ///< Scratch: routes whose start was reached from another's.
};

} // namespace rigroute
