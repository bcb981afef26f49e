#pragma once

#include "base/Geometry.h"

#include <memory>

namespace rigroute {

/// Finds which of many places are nearest to another.
class PlaceIndex {
public:
    explicit PlaceIndex(std::span<const Point> places);
    ~PlaceIndex();
    PlaceIndex(const PlaceIndex&) = delete;
    PlaceIndex& operator=(const PlaceIndex&) = delete;

    /// The indices of up to `count` places within `reach`, rising.
    std::vector<int> nearest(Point to, int count, double reach) const;

private:
    struct Tree;
    std::unique_ptr<const Tree> m_tree;
};

} // namespace rigroute
