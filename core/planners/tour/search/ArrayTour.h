#pragma once

#include "planners/tour/search/Tour.h"

namespace rigroute::tour {

/// A tour in which any stretch can be reversed, in the time of its length or of the rest's, whichever is
/// less. Flips can be undone.
class ArrayTour {
public:
    explicit ArrayTour(const Order& order);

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

    /// Reverses the stretch that leads from `first` to `last`.
    void flip(int first, int last);
    /// Lets two stretches that follow each other change places, each in its own direction.
    void swapStretches(int first, int last, int otherLast);

    std::size_t flipCount() const { return m_flips.size(); }
    void undoTo(std::size_t flipCount);
    void keepFlips() { m_flips.clear(); }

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
    std::vector<std::pair<int, int>> m_flips;
};

} // namespace rigroute::tour
