#include "surfaces/HeightEnvelope.h"

#include "base/Median.h"

#include <set>

namespace rigroute::surfaces {
namespace {

/// The usual step between the heights of the level lines, or 0.
double contourInterval(const Shapes& shapes)
{
    std::set<double> levels;
    for (const Polyline& line : shapes.lines) {
        if (isLevel(line)) {
            levels.insert(line.front().z);
        }
    }
    std::vector<double> steps;
    for (auto level = levels.begin(); levels.size() > 1 && std::next(level) != levels.end(); ++level) {
        steps.push_back(*std::next(level) - *level);
    }
    return steps.empty() ? 0 : median(steps);
}

} // namespace

HeightEnvelope::HeightEnvelope(const Shapes& ground)
    : m_box(ground.box().grown(1e-6)),
      m_side(std::clamp(static_cast<int>(std::sqrt(ground.vertexCount()) / 2), 1, 1000)),
      m_ranges(static_cast<std::size_t>(m_side) * m_side, {infinity, -infinity}),
      // Two surveys of one ground differ by a metre or two, and ground may lie a whole interval from a
      // contour.
      m_tolerance(std::max(3.0, 1.1 * contourInterval(ground)))
{
    Shapes::forEachVertex(ground, [this](const Vertex& vertex) {
        const auto [column, row] = binOf(vertex);
        for (int y = std::max(0, row - 1); y <= std::min(m_side - 1, row + 1); ++y) {
            for (int x = std::max(0, column - 1); x <= std::min(m_side - 1, column + 1); ++x) {
                auto& [least, most] = m_ranges[y * m_side + x];
                least = std::min(least, vertex.z);
                most = std::max(most, vertex.z);
            }
        }
    });
}

std::pair<int, int> HeightEnvelope::binOf(const Vertex& vertex) const
{
    const auto bin = [this](double offset, double whole) {
        return std::clamp(static_cast<int>(offset / whole * m_side), 0, m_side - 1);
    };
    return {bin(vertex.x - m_box.low.x, m_box.width()), bin(vertex.y - m_box.low.y, m_box.height())};
}

bool HeightEnvelope::contradicts(const Shapes& other) const
{
    std::int64_t judged = 0;
    std::int64_t astray = 0;
    Shapes::forEachVertex(other, [&](const Vertex& vertex) {
        if (!m_box.contains(vertex.plan())) {
            return;
        }
        const auto [column, row] = binOf(vertex);
        if (const auto [least, most] = m_ranges[row * m_side + column]; least <= most) {
            ++judged;
            astray += vertex.z < least - m_tolerance || vertex.z > most + m_tolerance ? 1 : 0;
        }
    });
    return 4 * astray > judged;
}

} // namespace rigroute::surfaces
