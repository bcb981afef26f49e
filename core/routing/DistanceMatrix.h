#pragma once

#include "Geometry.h"

namespace rigroute {

/// The length of the way from each site to each other. The two directions may differ. Every pair has a
/// way: a site that cannot be reached is refused before there is a matrix.
class DistanceMatrix {
public:
    explicit DistanceMatrix(int size = 0) : m_size(size), m_lengths(static_cast<std::size_t>(size) * size) {}

    static DistanceMatrix straightLines(std::span<const Point> sites);

    bool operator==(const DistanceMatrix&) const = default;
    int size() const { return m_size; }
    Millimetres operator()(int from, int to) const { return m_lengths[from * m_size + to]; }
    void set(int from, int to, Millimetres length) { m_lengths[from * m_size + to] = length; }
    void setBothWays(int a, int b, Millimetres length);
    bool isSymmetric() const;
    DistanceMatrix transposed() const;

    /// For each site, up to `count` others, nearest first. Site 0, the depot, is nobody's neighbour.
    std::vector<std::vector<int>> neighbours(int count) const;

private:
    int m_size;
    std::vector<Millimetres> m_lengths;
};

} // namespace rigroute
