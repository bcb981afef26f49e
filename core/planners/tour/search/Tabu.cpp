#include "planners/tour/search/Tabu.h"

#include "planners/tour/search/Constructions.h"

#include <algorithm>
#include <deque>

namespace rigroute::tour {
namespace {

constexpr int mostPointsScannedFully = 100; // A full 3-opt scan takes cubic time,
constexpr int nearPoints = 12;              // so in a larger tour a move joins only so many neighbours.

class TabuWalk {
public:
    TabuWalk(const DistanceMatrix& distances, Random& random)
        : m_distances(distances),
          m_count(distances.size()),
          m_isSymmetric(distances.isSymmetric()),
          m_near(nearestOf(distances, m_count <= mostPointsScannedFully ? m_count : nearPoints)),
          m_order(randomOrder(m_count, random)),
          m_places(m_count),
          m_reversal(m_count + 1),
          m_hashes(m_count + 1)
    {
        m_order.push_back(m_order.front());
        index();
    }

    Order order() const { return {m_order.begin(), m_order.end() - 1}; }
    Length length() const { return m_length; }

    void twoOptStep()
    {
        m_best = {};
        for (int i = 0; i < m_count; ++i) {
            for (const int other : m_near[m_order[i]]) {
                const auto [low, high] = std::minmax({i, m_places[other]});
                consider({low, high, high});
                consider({low - 1, high - 1, high - 1});
            }
        }
        take();
    }

    void threeOptStep()
    {
        m_best = {};
        for (int i = 0; i < m_count; ++i) {
            for (const int second : m_near[m_order[i]]) {
                for (const int third :
                     m_places[second] > i ? std::span(m_near[m_order[i + 1]]) : std::span<const int>()) {
                    if (m_places[third] > m_places[second]) {
                        consider({i, m_places[second], m_places[third]});
                    }
                }
            }
        }
        take();
    }

private:
    /// Reverses the points after `a` up to `b`, and those after `b` up to `c`, if any.
    struct Move {
        int a;
        int b;
        int c;
    };

    /// A tour is identified by the sum of its legs' hashes.
    std::uint64_t legHash(int from, int to) const
    {
        const auto [a, b] =
            m_isSymmetric ? std::pair(std::min(from, to), std::max(from, to)) : std::pair(from, to);
        return Random(static_cast<std::uint64_t>(a) * m_count + b).next();
    }

    /// The change in a sum over the legs. `reversal` has, by place, what reversing all earlier legs adds.
    template <class Value, class Measure>
    Value change(const Move& move, const std::vector<Value>& reversal, Measure measure) const
    {
        const auto leg = [&](int from, int to) { return measure(m_order[from], m_order[to]); };
        const auto [a, b, c] = move;
        const Value first = leg(a, b) - leg(a, a + 1) - leg(b, b + 1) + reversal[b] - reversal[a + 1];
        return first +
               (c == b ? leg(a + 1, b + 1)
                       : leg(a + 1, c) + leg(b + 1, c + 1) - leg(c, c + 1) + reversal[c] - reversal[b + 1]);
    }

    void consider(const Move& move)
    {
        if (move.a < 0 || move.c - move.a < 2) {
            return;
        }
        const Length longer = change(move, m_reversal, std::cref(m_distances));
        if ((!m_best || longer < m_best->first) &&
            std::ranges::count(m_tabuList,
                               m_tabuList.back() + change(move, m_hashes, [this](int from, int to) {
                                   return legHash(from, to);
                               })) == 0) {
            m_best = {longer, move};
        }
    }

    void take()
    {
        if (m_best) {
            const auto [a, b, c] = m_best->second;
            std::reverse(m_order.begin() + a + 1, m_order.begin() + b + 1);
            std::reverse(m_order.begin() + b + 1, m_order.begin() + c + 1);
            index();
        }
    }

    void index()
    {
        m_length = 0;
        std::uint64_t sum = 0;
        for (int i = 0; i < m_count; ++i) {
            const int from = m_order[i];
            const int to = m_order[i + 1];
            m_places[from] = i;
            m_length += m_distances(from, to);
            sum += legHash(from, to);
            m_reversal[i + 1] = m_reversal[i] + m_distances(to, from) - m_distances(from, to);
            m_hashes[i + 1] = m_hashes[i] + legHash(to, from) - legHash(from, to);
        }
        m_tabuList.push_back(sum);
        if (std::ssize(m_tabuList) >
            std::clamp(m_count / 2, 5, 100)) { // The tabu tenure grows with the tour.
            m_tabuList.pop_front();
        }
    }

    const DistanceMatrix& m_distances;
    int m_count;
    bool m_isSymmetric;
    Candidates m_near;
    Order m_order; ///< With its first point again at the end.
    std::vector<int> m_places;
    std::vector<Length> m_reversal;
    std::vector<std::uint64_t> m_hashes;
    Length m_length = 0;
    std::deque<std::uint64_t> m_tabuList;
    std::optional<std::pair<Length, Move>> m_best;
};

} // namespace

Order tabuSearch(const DistanceMatrix& distances, Random& random, const SearchClock& clock)
{
    constexpr int patience = 50;            // Steps of 2-opt without a new best before 3-opt diversifies.
    constexpr int mostDiversifications = 5; // Bounds the slow 3-opt phases.
    TabuWalk walk(distances, random);
    Outcome best{walk.order(), walk.length()};
    int idle = 0;
    const auto record = [&] {
        if (walk.length() < best.length) {
            best = {walk.order(), walk.length()};
            idle = 0;
        }
    };
    // Misseri's 1,000 steps would not even untangle a large random tour.
    const int mostSteps = std::max(1000, 4 * distances.size());
    for (int step = 0, diversifications = 0; step < mostSteps && idle < 2 * patience &&
                                             diversifications < mostDiversifications && !clock.isOver();
         ++step) {
        walk.twoOptStep();
        ++idle;
        record();
        if (idle == patience) {
            for (int diverted = 0; diverted < patience && !clock.isOver(); ++diverted) {
                walk.threeOptStep();
                record();
            }
            ++diversifications;
        }
    }
    return best.order;
}

} // namespace rigroute::tour
