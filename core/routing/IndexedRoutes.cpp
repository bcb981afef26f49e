#include "routing/IndexedRoutes.h"

#include <algorithm>
#include <cassert>

namespace rigroute {
namespace {

template <class... Slices>
void setChain(RouteMove::Rewrite& rewrite, int route, Slices... slices)
{
    rewrite.route = route;
    rewrite.sliceCount = 0;
    const auto add = [&](const Slice& slice) {
        rewrite.slices[rewrite.sliceCount] = slice;
        rewrite.sliceCount += slice.begin < slice.end ? 1 : 0;
    };
    (add(slices), ...);
}

Slice flipped(Slice slice)
{
    slice.reversed = !slice.reversed;
    return slice;
}

} // namespace

IndexedRoutes::IndexedRoutes(const DistanceMatrix& distances, std::span<const Millimetres> loads,
                             RouteEnds ends, Pads pads)
    : m_distances(distances),
      m_loads(loads),
      m_ends(std::move(ends)),
      m_pads(std::move(pads)),
      m_places(distances.size())
{
}

void IndexedRoutes::assign(const Routes& routes)
{
    m_routes = routes;
    m_totals.resize(routes.size());
    m_lengths.assign(routes.size(), 0);
    m_length = 0;
    for (int route = 0; route < std::ssize(routes); ++route) {
        index(route);
    }
}

void IndexedRoutes::index(int route)
{
    const Route& stops = m_routes[route];
    std::vector<Totals>& totals = m_totals[route];
    totals.resize(stops.size() + 1);
    Totals sum{};
    int previous = m_ends[route].start;
    for (int i = 0; i < size(route); ++i) {
        const int site = stops[i];
        sum = {sum.forward + m_distances(previous, site), sum.backward + m_distances(site, previous),
               sum.load + m_loads[site], sum.setUps + m_pads.setUps(previous, site)};
        totals[i + 1] = sum;
        m_places[site] = {route, i};
        previous = site;
    }
    m_length -= m_lengths[route];
    m_lengths[route] = sum.forward + m_distances.leg(previous, m_ends[route].end);
    m_length += m_lengths[route];
}

std::optional<RouteMove> IndexedRoutes::exchange(Heading string, int count, Heading place,
                                                 int displaced) const
{
    const auto [a, i] = m_places[string.site];
    const auto [b, j] = m_places[place.site];
    const bool turns = string.forward != place.forward;
    const Slice taken =
        string.forward ? Slice{a, i, i + count, turns} : Slice{a, i + 1 - count, i + 1, turns};
    const Slice given =
        place.forward ? Slice{b, j + 1, j + 1 + displaced, turns} : Slice{b, j - displaced, j, turns};
    std::optional<RouteMove> move;
    if (taken.begin < 0 || taken.end > size(a) || given.begin < 0 || given.end > size(b)) {
        return move;
    }
    if (a != b && count < size(a) + displaced) {
        move.emplace().rewriteCount = 2;
        setChain(move->rewrites[0], a, Slice{a, 0, taken.begin}, given, Slice{a, taken.end, size(a)});
        setChain(move->rewrites[1], b, Slice{b, 0, given.begin}, taken, Slice{b, given.end, size(b)});
    } else if (a == b && (taken.end <= given.begin || given.end <= taken.begin)) {
        const auto [early, late] =
            taken.end <= given.begin ? std::pair{taken, given} : std::pair{given, taken};
        move.emplace().rewriteCount = 1;
        setChain(move->rewrites[0], a, Slice{a, 0, early.begin}, late, Slice{a, early.end, late.begin}, early,
                 Slice{a, late.end, size(a)});
    }
    return move;
}

std::optional<RouteMove> IndexedRoutes::join(Heading a, Heading b) const
{
    const auto [r, i] = m_places[a.site];
    const auto [s, j] = m_places[b.site];
    const int cutA = a.forward ? i + 1 : i;
    const int cutB = b.forward ? j + 1 : j;
    std::optional<RouteMove> move;
    if (r == s) {
        if (const auto [begin, end] = std::minmax(cutA, cutB); a.forward == b.forward && end - begin > 1) {
            move.emplace().rewriteCount = 1;
            setChain(move->rewrites[0], r, Slice{r, 0, begin}, flipped(Slice{r, begin, end}),
                     Slice{r, end, size(r)});
        }
        return move;
    }
    const Slice headA = Slice{r, 0, cutA};
    const Slice tailA = Slice{r, cutA, size(r)};
    const Slice headB = Slice{s, 0, cutB};
    const Slice tailB = Slice{s, cutB, size(s)};
    move.emplace().rewriteCount = 2;
    if (a.forward == b.forward) {
        setChain(move->rewrites[0], r, headA, flipped(headB));
        setChain(move->rewrites[1], s, flipped(tailA), tailB);
    } else {
        setChain(move->rewrites[0], r, headA, tailB);
        setChain(move->rewrites[1], s, headB, tailA);
    }
    if (move->rewrites[0].sliceCount == 0 || move->rewrites[1].sliceCount == 0) {
        move.reset();
    }
    return move;
}

Millimetres IndexedRoutes::lengthOf(const RouteMove::Rewrite& rewrite) const
{
    const Ends ends = m_ends[rewrite.route];
    Millimetres length = 0;
    int previous = ends.start;
    for (const auto& [route, begin, end, reversed] : std::span(rewrite.slices).first(rewrite.sliceCount)) {
        const Totals& first = m_totals[route][begin + 1];
        const Totals& last = m_totals[route][end];
        length += m_distances(previous, m_routes[route][reversed ? end - 1 : begin]);
        length += reversed ? last.backward - first.backward : last.forward - first.forward;
        previous = m_routes[route][reversed ? begin : end - 1];
    }
    return length + m_distances.leg(previous, ends.end);
}

Millimetres IndexedRoutes::lengthAfter(const RouteMove& move) const
{
    Millimetres length = m_length;
    for (const RouteMove::Rewrite& rewrite : std::span(move.rewrites).first(move.rewriteCount)) {
        length += lengthOf(rewrite) - m_lengths[rewrite.route];
    }
    return length;
}

Work IndexedRoutes::workAdded(const RouteMove::Rewrite& rewrite) const
{
    const int own = rewrite.route;
    Work work{lengthOf(rewrite) - m_lengths[own], -load(own), -m_totals[own].back().setUps, -size(own)};
    int previous = m_ends[own].start;
    for (const auto& [route, begin, end, reversed] : std::span(rewrite.slices).first(rewrite.sliceCount)) {
        const Route& stops = m_routes[route];
        const std::vector<Totals>& totals = m_totals[route];
        const int entry = stops[reversed ? end - 1 : begin];
        // Without the leg into it, a slice has the same number of set-ups in both directions.
        const int alone =
            m_pads.setUps(anywhere, stops[begin]) + totals[end].setUps - totals[begin + 1].setUps;
        work.setUps += alone - m_pads.setUps(anywhere, entry) + m_pads.setUps(previous, entry);
        work.load += totals[end].load - totals[begin].load;
        work.stops += end - begin;
        previous = stops[reversed ? begin : end - 1];
    }
    return work;
}

Millimetres IndexedRoutes::loadMoved(const RouteMove& move) const
{
    const RouteMove::Rewrite& rewrite = move.rewrites[0];
    Millimetres moved = -load(rewrite.route);
    for (const Slice& slice : std::span(rewrite.slices).first(rewrite.sliceCount)) {
        moved += m_totals[slice.route][slice.end].load - m_totals[slice.route][slice.begin].load;
    }
    return moved;
}

void IndexedRoutes::write(const RouteMove::Rewrite& rewrite, Route& out) const
{
    out.clear();
    for (const auto& [route, begin, end, reversed] : std::span(rewrite.slices).first(rewrite.sliceCount)) {
        const auto added =
            out.insert(out.end(), m_routes[route].begin() + begin, m_routes[route].begin() + end);
        if (reversed) {
            std::reverse(added, out.end());
        }
    }
}

Routes IndexedRoutes::routesAfter(const RouteMove& move) const
{
    Routes routes = m_routes;
    for (const RouteMove::Rewrite& rewrite : std::span(move.rewrites).first(move.rewriteCount)) {
        write(rewrite, routes[rewrite.route]);
    }
    return routes;
}

void IndexedRoutes::apply(const RouteMove& move)
{
#ifndef NDEBUG
    const Millimetres predicted = lengthAfter(move);
#endif
    for (int i = 0; i < move.rewriteCount; ++i) {
        write(move.rewrites[i], m_scratch[i]);
    }
    for (int i = 0; i < move.rewriteCount; ++i) {
        m_routes[move.rewrites[i].route].swap(m_scratch[i]);
        index(move.rewrites[i].route);
    }
    assert(m_length == predicted);
}

} // namespace rigroute
