#pragma once

#include "routing/Routes.h"
#include "routing/Work.h"

#include <array>
#include <optional>

namespace rigroute {

/// The stops of a route from `begin` up to `end`.
struct Slice {
    int route;
    int begin;
    int end;
    bool reversed;
};

/// A change to one or two routes: each is rewritten as a chain of slices of the routes as they are.
struct RouteMove {
    struct Rewrite {
        int route;
        int sliceCount;
        std::array<Slice, 5> slices;
    };
    int rewriteCount;
    std::array<Rewrite, 2> rewrites;
};

/// A site, and a direction along its route.
struct Heading {
    int site;
    bool forward;
};

/// Routes with running totals, so that any RouteMove is evaluated in constant time, on an asymmetric matrix
/// too. No move leaves a route empty.
class IndexedRoutes {
public:
    /// `loads` has the work at each site.
    IndexedRoutes(const DistanceMatrix& distances, std::span<const Millimetres> loads, RouteEnds ends = {},
                  Pads pads = {});

    void assign(const Routes& routes);
    const Routes& routes() const { return m_routes; }
    Millimetres length() const { return m_length; }
    Millimetres load(int route) const { return m_totals[route].back().load; }

    /// Takes `count` stops, from `string` on, and puts them beside `place`, where they displace
    /// `displaced` stops. Those go where the string was.
    std::optional<RouteMove> exchange(Heading string, int count, Heading place, int displaced) const;
    /// Cuts the leg ahead of each site, joins the two sites, and joins the two loose ends. Within a route
    /// that is 2-opt; between routes it exchanges their tails.
    std::optional<RouteMove> join(Heading a, Heading b) const;

    Millimetres lengthAfter(const RouteMove& move) const;
    /// The load that the first rewritten route takes from the second.
    Millimetres loadMoved(const RouteMove& move) const;
    /// How the work of a rewritten route changes.
    Work workAdded(const RouteMove::Rewrite& rewrite) const;
    void write(const RouteMove::Rewrite& rewrite, Route& out) const;
    Routes routesAfter(const RouteMove& move) const;
    void apply(const RouteMove& move);

private:
    /// At index i: the legs between the first i stops in either direction, and the load and set-ups of those
    /// stops.
    struct Totals {
        Millimetres forward;
        Millimetres backward;
        Millimetres load;
        int setUps;
    };
    struct Place {
        int route;
        int index;
    };

    int size(int route) const { return static_cast<int>(m_routes[route].size()); }
    void index(int route);
    Millimetres lengthOf(const RouteMove::Rewrite& rewrite) const;

    const DistanceMatrix& m_distances;
    std::span<const Millimetres> m_loads;
    RouteEnds m_ends;
    Pads m_pads;
    Routes m_routes;
    std::vector<std::vector<Totals>> m_totals;
    std::vector<Millimetres> m_lengths;
    std::vector<Place> m_places;
    std::array<Route, 2> m_scratch;
    Millimetres m_length = 0;
};

} // namespace rigroute
