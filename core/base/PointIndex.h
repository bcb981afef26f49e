#pragma once

#include "base/Geometry.h"

#include <algorithm>
#include <numeric>

namespace rigroute {

/// Finds the items near a place, by their member `at`. A grid of buckets is much quicker to build than an
/// R-tree, which matters where the items move.
template <class Item>
class PointIndex {
public:
    PointIndex() = default;

    explicit PointIndex(const std::vector<Item>& items) : m_items(items.size())
    {
        for (const Item& item : items) {
            m_box.add(item.at);
        }
        if (items.empty()) {
            return;
        }
        constexpr double smallestBucket = 24;
        constexpr double mostAcross = 1000;
        m_size = std::max(smallestBucket, std::max(m_box.width(), m_box.height()) / mostAcross);
        m_columns = columnOf(m_box.high) + 1;
        m_starts.resize(bucketOf(m_box.high) + 2);
        for (const Item& item : items) {
            ++m_starts[bucketOf(item.at) + 1];
        }
        std::partial_sum(m_starts.begin(), m_starts.end(), m_starts.begin());
        std::vector<int> next = m_starts;
        for (const Item& item : items) {
            m_items[next[bucketOf(item.at)]++] = item;
        }
    }

    /// Always in the same order.
    void forEachNear(Point place, double radius, const auto& visit) const
    {
        const Box window = Box{place, place}.grown(radius).clippedTo(m_box);
        if (window.isEmpty()) {
            return;
        }
        for (int row = rowOf(window.low); row <= rowOf(window.high); ++row) {
            const int end = m_starts[row * m_columns + columnOf(window.high) + 1];
            for (int i = m_starts[row * m_columns + columnOf(window.low)]; i < end; ++i) {
                if (const Point step = m_items[i].at - place; dot(step, step) <= radius * radius) {
                    visit(m_items[i]);
                }
            }
        }
    }

    /// Null if there is none within the radius.
    const Item* nearest(Point place, double radius) const
    {
        const Item* found = nullptr;
        forEachNear(place, radius, [&](const Item& item) {
            if (!found || distance(item.at, place) < distance(found->at, place)) {
                found = &item;
            }
        });
        return found;
    }

private:
    int columnOf(Point at) const { return static_cast<int>((at.x - m_box.low.x) / m_size); }
    int rowOf(Point at) const { return static_cast<int>((at.y - m_box.low.y) / m_size); }
    int bucketOf(Point at) const { return rowOf(at) * m_columns + columnOf(at); }

    std::vector<Item> m_items;
    std::vector<int> m_starts; ///< Of each bucket's items.
    Box m_box;
    double m_size = 1;
    int m_columns = 0;
};

} // namespace rigroute
