#pragma once

#include "base/Job.h"
#include "base/Messages.h"
#include "surfaces/Shapes.h"
#include "terrain/Terrain.h"

#include <optional>

namespace rigroute::surfaces {

/// The vertices of some shapes that cannot lie on a ground.
struct GroundChange {
    std::int64_t vertices = 0;
    Point greatest; ///< Where the one lies that is furthest above or below it.

    /// That place, for a message.
    QString place() const;
};

/// The least and the most height that some shapes have near each place. It tells whether other shapes lie on
/// the same ground.
class HeightEnvelope {
public:
    /// The shapes must not be empty.
    explicit HeightEnvelope(const Shapes& ground);

    /// If the same shapes are contours, grids them, so that changeIn() finds a change of little more than
    /// their interval on a slope too. Throws InputError, which starts with `name`.
    void tighten(const Shapes& ground, const QString& name, const Job& job);

    /// Whether many of those vertices that have any of the ground near them lie well above or below it.
    bool contradicts(const Shapes& other) const;
    /// Finds even a few such vertices, and so allows more for ground that is known on one side only.
    std::optional<GroundChange> changeIn(const Shapes& other) const;

private:
    using Range = std::pair<double, double>;

    std::pair<int, int> binOf(const Vertex& vertex) const;
    /// The heights that the ground may have there. None if none of it is near.
    std::optional<Range> rangeAt(const Vertex& vertex) const;

    Box m_box;
    int m_side; ///< The bins across.
    std::vector<Range> m_ranges;
    double m_tolerance;
    Terrain m_gridded; ///< Without cells, unless it was tightened.
};

} // namespace rigroute::surfaces
