#pragma once

#include "surfaces/Shapes.h"

namespace rigroute::surfaces {

/// The least and the most height that some shapes have near each place. It tells whether other shapes lie on
/// the same ground, without a triangulation.
class HeightEnvelope {
public:
    /// The shapes must not be empty.
    explicit HeightEnvelope(const Shapes& ground);

    /// Whether many of those vertices that have any of the ground near them lie well above or below it.
    bool contradicts(const Shapes& other) const;

private:
    std::pair<int, int> binOf(const Vertex& vertex) const;

    Box m_box;
    int m_side; ///< The bins across.
    std::vector<std::pair<double, double>> m_ranges;
    double m_tolerance;
};

} // namespace rigroute::surfaces
