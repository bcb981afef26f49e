#include "planners/drilling/timing/PlanMoves.h"

namespace rigroute::drilling {

PlanMoves::PlanMoves(const Campaign& campaign, const std::vector<std::vector<int>>& neighbours, Routes& plan,
                     Random& random)
    : m_campaign(campaign), m_neighbours(neighbours), m_plan(plan), m_random(random)
{
}

PlanMoves::Position PlanMoves::find(int hole) const
{
    for (int rig = 0;; ++rig) {
        if (const auto found = std::ranges::find(m_plan[rig], hole); found != m_plan[rig].end()) {
            return {rig, static_cast<int>(found - m_plan[rig].begin())};
        }
    }
}

PlanMoves::Position PlanMoves::anyHole()
{
    Position hole{0, m_random.below(m_campaign.holeCount())};
    while (hole.index >= std::ssize(m_plan[hole.rig])) {
        hole.index -= static_cast<int>(m_plan[hole.rig++].size());
    }
    return hole;
}

PlanMoves::Position PlanMoves::partnerOf(Position hole)
{
    const std::vector<int>& near = m_neighbours[m_plan[hole.rig][hole.index]];
    return near.empty() || m_random.chance(0.2) ? anyHole() : find(m_random.pick(near));
}

int PlanMoves::edgeOf(Position hole, bool isAfter) const
{
    const Route& route = m_plan[hole.rig];
    const int pad = m_campaign.rules.keepsPadsTogether ? m_campaign.pads[route[hole.index]] : Pads::none;
    const int step = isAfter ? 1 : -1;
    int beyond = hole.index + step;
    while (pad != Pads::none && beyond >= 0 && beyond < std::ssize(route) &&
           m_campaign.pads[route[beyond]] == pad) {
        beyond += step;
    }
    return isAfter ? beyond : beyond + 1;
}

void PlanMoves::save(int rig, int other)
{
    m_changed = {rig, other};
    m_saved[0] = m_plan[rig];
    m_saved[1] = m_plan[other];
}

void PlanMoves::undo()
{
    m_plan[m_changed[0]] = m_saved[0];
    m_plan[m_changed[1]] = m_saved[1];
}

/// Moves a string of holes to beside another hole, or to either end of a route.
void PlanMoves::relocate()
{
    const Position first = anyHole();
    Route& source = m_plan[first.rig];
    const int more = m_random.chance(0.6) ? 0 : m_random.below(m_random.chance(0.7) ? 3 : 12);
    const int begin = edgeOf(first, false);
    const int end =
        edgeOf({first.rig, std::min(first.index + more, static_cast<int>(source.size()) - 1)}, true);
    const bool isAfter = m_random.chance(0.5);
    Position target = partnerOf(first);
    if (m_random.chance(0.15)) {
        target.rig = m_random.below(m_campaign.rigs);
        target.index = isAfter ? static_cast<int>(m_plan[target.rig].size()) : 0;
    } else {
        target.index = edgeOf(target, isAfter);
    }
    save(first.rig, target.rig);
    m_string.assign(source.begin() + begin, source.begin() + end);
    if (m_random.chance(0.5)) {
        std::ranges::reverse(m_string);
    }
    source.erase(source.begin() + begin, source.begin() + end);
    if (target.rig == first.rig && target.index > begin) {
        target.index = std::max(begin, target.index - (end - begin));
    }
    m_plan[target.rig].insert(m_plan[target.rig].begin() + target.index, m_string.begin(), m_string.end());
}

void PlanMoves::swap()
{
    const Position a = anyHole();
    const Position b = partnerOf(a);
    save(a.rig, b.rig);
    if (a.rig == b.rig) {
        std::swap(m_plan[a.rig][a.index], m_plan[a.rig][b.index]);
        return;
    }
    const auto stringAt = [this](Position hole) {
        const int last = static_cast<int>(m_plan[hole.rig].size()) - 1;
        const int end =
            edgeOf({hole.rig, std::min(last, hole.index + (m_random.chance(0.25) ? 1 : 0))}, true);
        return std::pair(edgeOf(hole, false), end);
    };
    const std::array strings{stringAt(a), stringAt(b)};
    for (const int side : {0, 1}) {
        Route& route = m_plan[m_changed[side]];
        const auto gap =
            route.erase(route.begin() + strings[side].first, route.begin() + strings[side].second);
        const auto other = m_saved[1 - side].begin();
        route.insert(gap, other + strings[1 - side].first, other + strings[1 - side].second);
    }
}

void PlanMoves::reverse()
{
    const Position a = anyHole();
    Route& route = m_plan[a.rig];
    const Position b = partnerOf(a);
    const int other = b.rig == a.rig ? b.index : m_random.below(std::ssize(route));
    const int shift = m_random.below(2);
    save(a.rig, a.rig);
    std::reverse(route.begin() + edgeOf({a.rig, std::min(a.index, other)}, shift == 1 && a.index != other),
                 route.begin() + edgeOf({a.rig, std::max(a.index, other)}, true));
}

void PlanMoves::exchangeTails()
{
    Position a = anyHole();
    Position b = partnerOf(a);
    if (a.rig == b.rig) {
        b = {m_random.below(m_campaign.rigs), 0};
        a.index = m_random.chance(0.5) ? 0 : edgeOf(a, false);
    } else {
        a.index = edgeOf(a, true);
        b.index = edgeOf(b, false);
    }
    save(a.rig, b.rig);
    if (a.rig != b.rig) {
        m_plan[a.rig].resize(a.index);
        m_plan[b.rig].resize(b.index);
        m_plan[a.rig].insert(m_plan[a.rig].end(), m_saved[1].begin() + b.index, m_saved[1].end());
        m_plan[b.rig].insert(m_plan[b.rig].end(), m_saved[0].begin() + a.index, m_saved[0].end());
    }
}

/// Turns a whole route round, or starts it at another hole, or goes always to the nearest hole, which on a
/// shared network drills each hole on the way out.
void PlanMoves::reorder()
{
    const Position hole = anyHole();
    Route& route = m_plan[hole.rig];
    save(hole.rig, hole.rig);
    if (m_random.chance(0.5)) {
        std::ranges::reverse(route);
    } else if (m_random.chance(0.7)) {
        std::ranges::rotate(route, route.begin() + edgeOf(hole, false));
    } else {
        int here = m_campaign.ends[hole.rig].start;
        for (auto next = route.begin(); next != route.end(); here = *next++) {
            std::iter_swap(next, std::ranges::min_element(next, route.end(), {}, [&](int other) {
                               return std::pair(m_campaign.rules.rank(other),
                                                m_campaign.distances(here, other));
                           }));
        }
    }
}

bool PlanMoves::change()
{
    const double draw = m_random.unit();
    if (draw < 0.4) {
        relocate();
    } else if (draw < 0.65) {
        swap();
    } else if (draw < 0.82) {
        reverse();
    } else if (draw < 0.92 || !m_reorders) {
        exchangeTails();
    } else {
        reorder();
    }
    const DrillRules& rules = m_campaign.rules;
    const auto isAllowed = [&](int rig) {
        return m_plan[rig].empty()
                   ? rules.allowsIdleRigs
                   : rules.mayDrill.empty() ||
                         std::ranges::all_of(m_plan[rig], [&](int hole) { return rules.allows(hole, rig); });
    };
    if (m_plan[m_changed[0]] != m_saved[0] && std::ranges::all_of(m_changed, isAllowed)) {
        return true;
    }
    undo();
    return false;
}

} // namespace rigroute::drilling
