#include "LinKernighan.h"

#include <algorithm>
#include <array>

namespace rigroute::tour {

LinKernighan::LinKernighan(const DistanceMatrix& distances, const Candidates& candidates, const Order& start,
                           Moves moves)
    : m_distances(distances),
      m_candidates(candidates),
      m_moves(moves),
      m_ring(start),
      m_length(lengthOf(start, distances)),
      m_waiting(start.begin(), start.end()),
      m_isWaiting(start.size(), 1)
{
}

void LinKernighan::wake(std::initializer_list<int> points)
{
    for (const int point : points) {
        if (!std::exchange(m_isWaiting[point], 1)) {
            m_waiting.push_back(point);
        }
    }
}

void LinKernighan::descend()
{
    while (!m_waiting.empty()) {
        const int point = m_waiting.front();
        m_waiting.pop_front();
        m_isWaiting[point] = 0;
        if (improveFrom(point)) {
            wake({point});
        }
    }
}

bool LinKernighan::improveFrom(int point)
{
    if (m_moves != Moves::WithoutTurning) {
        for (const int beside : {m_ring.next(point), m_ring.previous(point)}) {
            m_chain.clear();
            m_bestGain = 0;
            if (extendChain(beside, point, cost(point, beside), 0)) {
                m_ring.takeBackTo(m_bestTurns);
                m_length -= m_bestGain;
                wake({beside});
                for (const auto& [a, b, c] : std::span(m_chain).first(m_bestLinks)) {
                    wake({a, b, c});
                }
                return true;
            }
        }
    }
    return m_moves != Moves::TwoOpt && moveStretchAfter(point);
}

/// A chain never removes a leg that it has added.
bool LinKernighan::isFresh(int a, int b) const
{
    return std::ranges::any_of(m_chain, [=](const auto& link) {
        return (link[0] == a && link[1] == b) || (link[0] == b && link[1] == a);
    });
}

/// The leg from `first` to `last` is taken out, and `gain` is what the path that is left saves. Each step
/// joins `last` to a near point and frees that point's neighbour. True if some state of the chain closes with
/// a gain.
// NOLINTNEXTLINE(misc-no-recursion): the depth is bounded
bool LinKernighan::extendChain(int first, int last, Length gain, int depth)
{
    constexpr int deepest = 25;
    constexpr std::array breadths{5, 3, 2};
    struct Step {
        Length promise;
        int joined;
        int freed;
    };
    std::array<Step, breadths[0]> steps{};
    const int breadth = depth < std::ssize(breadths) ? breadths[depth] : 1;
    int count = 0;
    const bool isForward = m_ring.next(first) == last;
    for (const int joined : m_candidates[last]) {
        const int freed = isForward ? m_ring.previous(joined) : m_ring.next(joined);
        if (gain <= cost(last, joined) || joined == first || freed == last) {
            continue;
        }
        const Step step{cost(joined, freed) - cost(last, joined), joined, freed};
        if ((count < breadth || step.promise > steps[count - 1].promise) && !isFresh(joined, freed)) {
            int place = std::min(count, breadth - 1);
            for (; place > 0 && steps[place - 1].promise < step.promise; --place) {
                steps[place] = steps[place - 1];
            }
            steps[place] = step;
            count = std::min(count + 1, breadth);
        }
    }

    // NOLINTNEXTLINE(readability-use-anyofallof): each step changes the tour
    for (const auto& [promise, joined, freed] : std::span(steps).first(count)) {
        const std::size_t turns = m_ring.turnCount();
        isForward ? m_ring.turn(last, freed) : m_ring.turn(freed, last);
        m_chain.push_back({last, joined, freed});
        if (const Length closed = gain + promise - cost(freed, first); closed > m_bestGain) {
            m_bestGain = closed;
            m_bestTurns = m_ring.turnCount();
            m_bestLinks = m_chain.size();
        }
        if ((m_moves == Moves::Chains && depth < deepest &&
             extendChain(first, freed, gain + promise, depth + 1)) ||
            m_bestGain > 0) {
            return true;
        }
        m_chain.pop_back();
        m_ring.takeBackTo(turns);
    }
    return false;
}

/// Three legs a-a', b-b' and c-c' become a-b', c-a' and b-c'.
bool LinKernighan::moveStretchAfter(int point)
{
    const int a = point;
    const int afterA = m_ring.next(a);
    for (const int afterB : m_candidates[a]) {
        const Length first = cost(a, afterA) - cost(a, afterB);
        const int b = m_ring.previous(afterB);
        for (const int afterC : first > 0 ? std::span(m_candidates[b]) : std::span<const int>()) {
            const int c = m_ring.previous(afterC);
            const Length gain = first + cost(b, afterB) - cost(b, afterC) + cost(c, afterC) - cost(c, afterA);
            if (gain > 0 && m_ring.legsBetween(a, c) >= m_ring.legsBetween(a, afterB)) {
                m_ring.trade(afterA, b, c);
                m_length -= gain;
                wake({afterA, b, afterB, c, afterC});
                return true;
            }
        }
    }
    return false;
}

void LinKernighan::kick(Random& random, Length tolerance)
{
    // Four cuts near one another, by a random walk over the candidates, or else along the tour.
    std::array<int, 4> cuts{random.below(m_ring.size())};
    const bool walks = random.chance(0.7);
    for (std::size_t cut = 1; cut < cuts.size(); ++cut) {
        int point = walks ? cuts[cut - 1] : m_ring.ahead(cuts[cut - 1], random.inRange(1, 50));
        for (int step = walks ? random.inRange(3, 30) : 0; step > 0; --step) {
            point = random.pick(m_candidates[point]);
        }
        while (std::count(cuts.begin(), cuts.begin() + cut, point) > 0) {
            point = m_ring.next(point);
        }
        cuts[cut] = point;
    }
    std::ranges::sort(cuts, {},
                      [this, start = cuts[0]](int point) { return m_ring.legsBetween(start, point); });

    const auto [a, b, c, d] = cuts;
    const std::array after{m_ring.next(a), m_ring.next(b), m_ring.next(c), m_ring.next(d)};
    const Length before = m_length;
    m_ring.keepTurns();
    m_length += cost(a, after[2]) + cost(d, after[1]) + cost(c, after[0]) + cost(b, after[3]) -
                cost(a, after[0]) - cost(b, after[1]) - cost(c, after[2]) - cost(d, after[3]);
    m_ring.turn(after[0], d);
    m_ring.turn(d, after[2]);
    m_ring.turn(c, after[1]);
    m_ring.turn(b, after[0]);
    wake({a, b, c, d, after[0], after[1], after[2], after[3]});
    descend();
    if (m_length > before + tolerance) {
        m_ring.takeBackTo(0);
        m_length = before;
    }
}

} // namespace rigroute::tour
