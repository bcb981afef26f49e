#pragma once

#include "base/Geometry.h"

#include <algorithm>
#include <numeric>

namespace rigroute {

/// Stands for the end of a route that stops at its last site.
constexpr int anywhere = -1;

/// The length of the way from each site to each other. The two directions may differ. Every pair has a
/// way: a site that cannot be reached is refused before there is a matrix.
class DistanceMatrix {
public:
    DistanceMatrix() = default;
    explicit DistanceMatrix(int size) : m_size(size), m_lengths(static_cast<std::size_t>(size) * size) {}

    static DistanceMatrix straightLines(std::span<const Point> sites);

    bool operator==(const DistanceMatrix&) const = default;
    int size() const { return m_size; }
    Millimetres operator()(int from, int to) const { return m_lengths[from * m_size + to]; }
    /// The same, where `to` may be `anywhere`.
    Millimetres leg(int from, int to) const { return to == anywhere ? 0 : (*this)(from, to); }
    void set(int from, int to, Millimetres length) { m_lengths[from * m_size + to] = length; }
    void setBothWays(int a, int b, Millimetres length);
    bool isSymmetric() const;
    DistanceMatrix transposed() const;

    /// For each site, up to `count` others, nearest first. Never the depot or the last `yards` sites.
    std::vector<std::vector<int>> neighbours(int count, int yards = 0) const;

private:
    int m_size = 0;
    std::vector<Millimetres> m_lengths;
};

/// The `count` whole numbers from `first` up.
inline std::vector<int> indexList(int count, int first = 0)
{
    std::vector<int> indices(count);
    std::iota(indices.begin(), indices.end(), first);
    return indices;
}

/// Up to `count` of `indices`, in rising order of `gap(index)` and then of index.
template <class Gap>
std::vector<int> nearestFirst(std::vector<int> indices, int count, Gap gap)
{
    const auto last = indices.begin() + std::min<std::ptrdiff_t>(count, std::ssize(indices));
    std::ranges::partial_sort(indices, last, {}, [&](int index) { return std::pair(gap(index), index); });
    return {indices.begin(), last};
}

} // namespace rigroute
