#pragma once

#include "Tour.h"

namespace rigroute::tour {

/// A tour in which any stretch can be turned round, in the time of its length or of the rest's, whichever is
/// less. Turns can be taken back.
class Ring {
public:
    explicit Ring(const Order& order);

    int size() const { return static_cast<int>(m_points.size()); }
    int next(int point) const { return step(point, !m_isMirrored); }
    int previous(int point) const { return step(point, m_isMirrored); }
    /// How many legs lead from one point to another.
    int legsBetween(int from, int to) const
    {
        return wrapped(m_isMirrored ? m_places[from] - m_places[to] : m_places[to] - m_places[from]);
    }
    int ahead(int point, int legs) const
    {
        return m_points[wrapped((m_places[point] + (m_isMirrored ? -legs : legs)) % size())];
    }

    /// Turns round the stretch that leads from `first` to `last`.
    void turn(int first, int last);
    /// Lets two stretches that follow each other change places, each in its own direction.
    void trade(int first, int last, int otherLast);

    std::size_t turnCount() const { return m_turns.size(); }
    void takeBackTo(std::size_t turnCount);
    void keepTurns() { m_turns.clear(); }

    /// From point 0.
    Order order() const;

private:
    int wrapped(int place) const { return place < 0 ? place + size() : place; }
    int step(int point, bool isUp) const
    {
        const int place = m_places[point] + (isUp ? 1 : -1);
        return m_points[place == size() ? 0 : wrapped(place)];
    }
    void reverse(int first, int last);

    std::vector<int> m_points;
    std::vector<int> m_places;
    bool m_isMirrored = false; ///< The tour runs down the array.
    std::vector<std::pair<int, int>> m_turns;
};

} // namespace rigroute::tour
