#include "planners/tour/search/LinKernighan.h"

#include <algorithm>
#include <array>

namespace rigroute::tour {

LinKernighan::LinKernighan(const DistanceMatrix& distances, const Candidates& candidates, const Order& start,
                           Moves moves)
    : m_distances(distances),
      m_candidates(candidates),
      m_moves(moves),
      m_tour(start),
      m_length(lengthOf(start, distances)),
      m_active(start.begin(), start.end()),
      m_isActive(start.size(), 1)
{
}

void LinKernighan::activate(std::initializer_list<int> points)
{
    for (const int point : points) {
        if (!std::exchange(m_isActive[point], 1)) {
            m_active.push_back(point);
        }
    }
}

void LinKernighan::descend()
{
    while (!m_active.empty()) {
        const int point = m_active.front();
        m_active.pop_front();
        m_isActive[point] = 0;
        if (improveFrom(point)) {
            activate({point});
        }
    }
}

bool LinKernighan::improveFrom(int point)
{
    if (m_moves != Moves::WithoutReversal) {
        for (const int beside : {m_tour.next(point), m_tour.previous(point)}) {
            m_chain.clear();
            m_bestGain = 0;
            if (extendChain(beside, point, cost(point, beside), 0)) {
                m_tour.undoTo(m_bestFlips);
                m_length -= m_bestGain;
                activate({beside});
                for (const auto& [a, b, c] : std::span(m_chain).first(m_bestLinks)) {
                    activate({a, b, c});
                }
                return true;
            }
        }
    }
    return m_moves != Moves::TwoOpt && moveStretchAfter(point);
}

/// A chain never removes a leg that it has added.
bool LinKernighan::wasAdded(int a, int b) const
{
    return std::ranges::any_of(m_chain, [=](const auto& link) {
        return (link[0] == a && link[1] == b) || (link[0] == b && link[1] == a);
    });
}

/// The leg from `first` to `last` is taken out, and `gain` is what the path that is left saves. Each step
/// joins `last` to a near point and frees that point's neighbour. True if the chain can close with a gain.
// NOLINTNEXTLINE(misc-no-recursion): the depth is bounded
bool LinKernighan::extendChain(int first, int last, Length gain, int depth)
{
    constexpr int deepest = 25;             // Bounds the work of a chain that never closes with a gain.
    constexpr std::array breadths{5, 3, 2}; // Backtracking only at the first levels keeps a chain cheap.
    struct Step {
        Length stepGain;
        int joined;
        int freed;
    };
    std::array<Step, breadths[0]> steps{};
    const int breadth = depth < std::ssize(breadths) ? breadths[depth] : 1;
    int count = 0;
    const bool isForward = m_tour.next(first) == last;
    for (const int joined : m_candidates[last]) {
        const int freed = isForward ? m_tour.previous(joined) : m_tour.next(joined);
        if (gain <= cost(last, joined) || joined == first || freed == last) {
            continue;
        }
        const Step step{cost(joined, freed) - cost(last, joined), joined, freed};
        if ((count < breadth || step.stepGain > steps[count - 1].stepGain) && !wasAdded(joined, freed)) {
            int place = std::min(count, breadth - 1);
            for (; place > 0 && steps[place - 1].stepGain < step.stepGain; --place) {
                steps[place] = steps[place - 1];
            }
            steps[place] = step;
            count = std::min(count + 1, breadth);
        }
    }

    // NOLINTNEXTLINE(readability-use-anyofallof): each step changes the tour
    for (const auto& [stepGain, joined, freed] : std::span(steps).first(count)) {
        const std::size_t flips = m_tour.flipCount();
        if (isForward) {
            m_tour.flip(last, freed);
        } else {
            m_tour.flip(freed, last);
        }
        m_chain.push_back({last, joined, freed});
        if (const Length closed = gain + stepGain - cost(freed, first); closed > m_bestGain) {
            m_bestGain = closed;
            m_bestFlips = m_tour.flipCount();
            m_bestLinks = m_chain.size();
        }
        if ((m_moves == Moves::Chains && depth < deepest &&
             extendChain(first, freed, gain + stepGain, depth + 1)) ||
            m_bestGain > 0) {
            return true;
        }
        m_chain.pop_back();
        m_tour.undoTo(flips);
    }
    return false;
}

/// Three legs a-a', b-b' and c-c' become a-b', c-a' and b-c'.
bool LinKernighan::moveStretchAfter(int point)
{
    const int a = point;
    const int afterA = m_tour.next(a);
    for (const int afterB : m_candidates[a]) {
        const Length first = cost(a, afterA) - cost(a, afterB);
        const int b = m_tour.previous(afterB);
        for (const int afterC : first > 0 ? std::span(m_candidates[b]) : std::span<const int>()) {
            const int c = m_tour.previous(afterC);
            const Length gain = first + cost(b, afterB) - cost(b, afterC) + cost(c, afterC) - cost(c, afterA);
            if (gain > 0 && m_tour.legsBetween(a, c) >= m_tour.legsBetween(a, afterB)) {
                m_tour.swapStretches(afterA, b, c);
                m_length -= gain;
                activate({afterA, b, afterB, c, afterC});
                return true;
            }
        }
    }
    return false;
}

void LinKernighan::kick(Random& random, Length tolerance)
{
    // Four cuts near one another, by a random walk over the candidates, or else along the tour.
    constexpr double walkChance = 0.7; // A walk finds points that are close on the map but not on the tour.
    constexpr int shortestWalk = 3;    // Far enough for the descent not to undo the kick at once,
    constexpr int longestWalk = 30;    // and near enough for it to stay local.
    constexpr int mostLegsAhead = 50;  // Likewise.
    std::array<int, 4> cuts{random.below(m_tour.size())};
    const bool walks = random.chance(walkChance);
    for (std::size_t cut = 1; cut < cuts.size(); ++cut) {
        int point = walks ? cuts[cut - 1] : m_tour.ahead(cuts[cut - 1], random.inRange(1, mostLegsAhead));
        for (int step = walks ? random.inRange(shortestWalk, longestWalk) : 0; step > 0; --step) {
            point = random.pick(m_candidates[point]);
        }
        while (std::count(cuts.begin(), cuts.begin() + cut, point) > 0) {
            point = m_tour.next(point);
        }
        cuts[cut] = point;
    }
    std::ranges::sort(cuts, {},
                      [this, start = cuts[0]](int point) { return m_tour.legsBetween(start, point); });

    const auto [a, b, c, d] = cuts;
    const std::array after{m_tour.next(a), m_tour.next(b), m_tour.next(c), m_tour.next(d)};
    const Length before = m_length;
    m_tour.keepFlips();
    m_length += cost(a, after[2]) + cost(d, after[1]) + cost(c, after[0]) + cost(b, after[3]) -
                cost(a, after[0]) - cost(b, after[1]) - cost(c, after[2]) - cost(d, after[3]);
    m_tour.flip(after[0], d);
    m_tour.flip(d, after[2]);
    m_tour.flip(c, after[1]);
    m_tour.flip(b, after[0]);
    activate({a, b, c, d, after[0], after[1], after[2], after[3]});
    descend();
    if (m_length > before + tolerance) {
        m_tour.undoTo(0);
        m_length = before;
    }
}

} // namespace rigroute::tour
