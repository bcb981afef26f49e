#include "roads/PartGaps.h"

#include "roads/Processor.h"

#include <bit>

namespace rigroute {
namespace {

constexpr float far = 1e6F; // Cells: further than a search goes.

RIGROUTE_INLINE float nearest(std::span<const float> columns, std::span<const float> rows, float x, float y)
{
    // Positive floats have the order of their bits, and the least of whole numbers is found with vectors.
    auto least = std::bit_cast<std::int32_t>(far * far);
    for (std::size_t i = 0; i < columns.size(); ++i) {
        const float east = columns[i] - x;
        const float north = rows[i] - y;
        least = std::min(least, std::bit_cast<std::int32_t>(east * east + north * north));
    }
    return std::sqrt(std::bit_cast<float>(least));
}

RIGROUTE_AVX2 float nearestWide(std::span<const float> columns, std::span<const float> rows, float x, float y)
{
    return nearest(columns, rows, x, y);
}

} // namespace

PartGaps::PartGaps(const Lattice& lattice)
    : m_lattice(lattice),
      m_blocksAcross((lattice.stride() + side - 1) / side),
      m_blocks(blockOf(lattice.cellCount() - 1) + 1)
{
    if (!lattice.existingMoves().empty()) {
        measureExistingRoads();
    }
}

int PartGaps::blockOf(Cell cell) const
{
    return cell / m_lattice.stride() / side * m_blocksAcross + cell % m_lattice.stride() / side;
}

/// Counts the blocks to the nearest road as a king moves, in one sweep each way.
void PartGaps::measureExistingRoads()
{
    m_toExisting.assign(m_blocks.size(), far);
    for (const auto& [cell, moves] : m_lattice.existingMoves()) {
        // Two points in neighbouring blocks may lie together, and each may be snapped by a cell.
        m_toExisting[blockOf(cell)] = -side - 1;
    }
    // The first and last blocks of a row are border, so it does no harm that they count as neighbours.
    const int count = static_cast<int>(m_blocks.size());
    for (const int way : {1, -1}) {
        for (int done = 0, block = way > 0 ? 0 : count - 1; done < count; ++done, block += way) {
            for (const int back : {1, m_blocksAcross - 1, m_blocksAcross, m_blocksAcross + 1}) {
                if (back <= done) {
                    m_toExisting[block] =
                        std::min(m_toExisting[block], m_toExisting[block - way * back] + side);
                }
            }
        }
    }
    std::ranges::for_each(m_toExisting, [](float& cells) { cells = std::max(cells, 0.0F); });
}

void PartGaps::setParts(std::span<const std::vector<Cell>> parts)
{
    ++m_version;
    m_parts.clear();
    for (const std::vector<Cell>& cells : parts) {
        Part& part = m_parts.emplace_back(Part{.toExisting = far});
        for (const Cell cell : cells) {
            const Point at = m_lattice.point(cell);
            part.columns.push_back(static_cast<float>(at.x));
            part.rows.push_back(static_cast<float>(at.y));
            part.toExisting =
                std::min(part.toExisting, m_toExisting.empty() ? far : m_toExisting[blockOf(cell)]);
        }
    }
}

PartGaps::Gaps PartGaps::measure(int column, int row) const
{
    constexpr float middle = (side - 1) / 2.0F;
    constexpr float reach = 1.42F * (middle + 1);   // From there to a point of the block, snapped or not.
    constexpr float leastPerCell = costPerCell - 1; // The cost of a move is rounded.
    const float x = static_cast<float>(column * side) + middle;
    const float y = static_cast<float>(row * side) + middle;
    const float toExisting = m_toExisting.empty() ? far : m_toExisting[row * m_blocksAcross + column];
    Gaps gaps{};
    for (std::size_t index = 0; index < m_parts.size(); ++index) {
        const Part& part = m_parts[index];
        const float straight = processorHasAvx2() ? nearestWide(part.columns, part.rows, x, y)
                                                  : nearest(part.columns, part.rows, x, y);
        // An existing road may be all but free.
        const float cells = std::min(straight - reach, toExisting + part.toExisting);
        gaps[index] = static_cast<Cost>(std::max(cells, 0.0F) * leastPerCell);
    }
    return gaps;
}

} // namespace rigroute
