#include "surfaces/HeightEnvelope.h"

#include "base/Median.h"
#include "surfaces/Gridding.h"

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

/// Of the four cells round a place. None if one is void.
std::optional<std::pair<double, double>> rangeRound(const Terrain& terrain, Point place)
{
    const Point at = terrain.grid().toGrid(place);
    const int column = static_cast<int>(std::floor(at.x));
    const int row = static_cast<int>(std::floor(at.y));
    const std::array heights{terrain.height(column, row), terrain.height(column + 1, row),
                             terrain.height(column, row + 1), terrain.height(column + 1, row + 1)};
    if (std::ranges::any_of(heights, [](float height) { return std::isnan(height); })) {
        return std::nullopt;
    }
    const auto [least, most] = std::ranges::minmax(heights);
    return std::pair<double, double>(least, most);
}

} // namespace

QString GroundChange::place() const
{
    return plainNumber(greatest.x, 0) + ", " + plainNumber(greatest.y, 0);
}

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

void HeightEnvelope::tighten(const Shapes& ground, const QString& name, const Job& job)
{
    std::int64_t onContours = 0;
    for (const Polyline& line : ground.lines) {
        onContours += isLevel(line) ? std::ssize(line) : 0;
    }
    // Only between contours is the ground sure to lie near its triangles.
    if (2 * onContours > ground.vertexCount() && contourInterval(ground) > 0) {
        const double cell =
            std::max(ground.meanSpacing() / 2, std::max(m_box.width(), m_box.height()) / 3000);
        m_gridded = gridded(ground, Grid::covering(m_box, cell, m_box.centre()), infinity, name, job);
    }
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

std::optional<HeightEnvelope::Range> HeightEnvelope::rangeAt(const Vertex& vertex) const
{
    if (!m_box.contains(vertex.plan())) {
        return std::nullopt;
    }
    const auto [column, row] = binOf(vertex);
    const Range near = m_ranges[row * m_side + column];
    if (near.first > near.second) {
        return std::nullopt;
    }
    bool isSurrounded = true;
    Range wide = near;
    for (const int y : {row - 2, row, row + 2}) {
        for (const int x : {column - 2, column, column + 2}) {
            const auto [least, most] =
                m_ranges[std::clamp(y, 0, m_side - 1) * m_side + std::clamp(x, 0, m_side - 1)];
            isSurrounded = isSurrounded && least <= most;
            wide = {std::min(wide.first, least), std::max(wide.second, most)};
        }
    }
    if (const auto tight = isSurrounded ? rangeRound(m_gridded, vertex.plan()) : std::nullopt) {
        return tight;
    }
    const bool isAtRim = std::min(column, row) == 0 || std::max(column, row) == m_side - 1;
    if (isSurrounded && !isAtRim) {
        return near;
    }
    // Past the edge of a sheet, a slope goes on rising or falling.
    const double rise = wide.second - wide.first;
    return Range(near.first - rise, near.second + rise);
}

std::optional<GroundChange> HeightEnvelope::changeIn(const Shapes& other) const
{
    GroundChange change;
    double furthest = 0;
    Shapes::forEachVertex(other, [&](const Vertex& vertex) {
        const std::optional<Range> range = rangeAt(vertex);
        const double off = range ? std::max(range->first - vertex.z, vertex.z - range->second) : 0;
        if (off > m_tolerance) {
            ++change.vertices;
            change.greatest = off > furthest ? vertex.plan() : change.greatest;
            furthest = std::max(furthest, off);
        }
    });
    return change.vertices > 0 ? std::optional(change) : std::nullopt;
}

} // namespace rigroute::surfaces
