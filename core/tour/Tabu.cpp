#include "Tabu.h"

#include "Constructions.h"

#include <algorithm>
#include <deque>

namespace rigroute::tour {
namespace {

class TabuWalk {
public:
    TabuWalk(const DistanceMatrix& distances, Random& random)
        : m_distances(distances),
          m_count(distances.size()),
          m_isSymmetric(distances.isSymmetric()),
          m_near(nearestOf(distances, m_count <= 100 ? m_count : 12)),
          m_order(randomOrder(m_count, random)),
          m_places(m_count),
          m_turning(m_count + 1),
          m_marks(m_count + 1)
    {
        m_order.push_back(m_order.front());
        index();
    }

    Order order() const { return {m_order.begin(), m_order.end() - 1}; }
    Length length() const { return m_length; }

    void stepByTwo()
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

    void stepByThree()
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
    /// Turns round the points after `a` up to `b`, and those after `b` up to `c`, if any.
    struct Move {
        int a;
        int b;
        int c;
    };

    /// A tour is known by the sum of its legs' marks.
    std::uint64_t mark(int from, int to) const
    {
        const auto [a, b] =
            m_isSymmetric ? std::pair(std::min(from, to), std::max(from, to)) : std::pair(from, to);
        return Random(static_cast<std::uint64_t>(a) * m_count + b).next();
    }

    /// The change in a sum over the legs. `turning` has, by place, what turning all legs before it would add.
    template <class Value, class Measure>
    Value change(const Move& move, const std::vector<Value>& turning, Measure measure) const
    {
        const auto leg = [&](int from, int to) { return measure(m_order[from], m_order[to]); };
        const auto [a, b, c] = move;
        const Value first = leg(a, b) - leg(a, a + 1) - leg(b, b + 1) + turning[b] - turning[a + 1];
        return first +
               (c == b ? leg(a + 1, b + 1)
                       : leg(a + 1, c) + leg(b + 1, c + 1) - leg(c, c + 1) + turning[c] - turning[b + 1]);
    }

    void consider(const Move& move)
    {
        if (move.a < 0 || move.c - move.a < 2) {
            return;
        }
        const Length longer = change(move, m_turning, std::cref(m_distances));
        if ((!m_best || longer < m_best->first) &&
            std::ranges::count(m_memory, m_memory.back() + change(move, m_marks, [this](int from, int to) {
                                             return mark(from, to);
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
            sum += mark(from, to);
            m_turning[i + 1] = m_turning[i] + m_distances(to, from) - m_distances(from, to);
            m_marks[i + 1] = m_marks[i] + mark(to, from) - mark(from, to);
        }
        m_memory.push_back(sum);
        if (std::ssize(m_memory) > std::clamp(m_count / 2, 5, 100)) {
            m_memory.pop_front();
        }
    }

    const DistanceMatrix& m_distances;
    int m_count;
    bool m_isSymmetric;
    Candidates m_near;
    Order m_order; ///< With its first point again at the end.
    std::vector<int> m_places;
    std::vector<Length> m_turning;
    std::vector<std::uint64_t> m_marks;
    Length m_length = 0;
    std::deque<std::uint64_t> m_memory;
    std::optional<std::pair<Length, Move>> m_best;
};

} // namespace

Order tabuSearch(const DistanceMatrix& distances, Random& random, const SearchClock& clock)
{
    constexpr int patience = 50;
    constexpr int mostDiversions = 5;
    TabuWalk walk(distances, random);
    Outcome best{walk.order(), walk.length()};
    int idle = 0;
    const auto note = [&] {
        if (walk.length() < best.length) {
            best = {walk.order(), walk.length()};
            idle = 0;
        }
    };
    // The paper's 1,000 steps would not even untangle a large random tour.
    const int mostSteps = std::max(1000, 4 * distances.size());
    for (int step = 0, diversions = 0;
         step < mostSteps && idle < 2 * patience && diversions < mostDiversions && !clock.isOver(); ++step) {
        walk.stepByTwo();
        ++idle;
        note();
        if (idle == patience) {
            for (int diverted = 0; diverted < patience && !clock.isOver(); ++diverted) {
                walk.stepByThree();
                note();
            }
            ++diversions;
        }
    }
    return best.order;
}

} // namespace rigroute::tour
