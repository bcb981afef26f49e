#pragma once

#include "roads/MovePricing.h"

namespace rigroute {

/// Lower bounds on the cost of a road to each of two or three parts of a tree. They rest on one fact: new
/// road costs at least its length in plan.
class PartGaps {
public:
    static constexpr int mostParts = 3;
    using Gaps = std::array<Cost, mostParts>;

    explicit PartGaps(const Lattice& lattice);

    void setParts(std::span<const std::vector<Cell>> parts);

    /// From a cell to each part.
    const Gaps& from(Cell cell)
    {
        const int column = cell % m_lattice.stride() / side;
        const int row = cell / m_lattice.stride() / side;
        Block& block = m_blocks[row * m_blocksAcross + column];
        if (block.version != m_version) {
            block = {measure(column, row), m_version};
        }
        return block.gaps;
    }

private:
    static constexpr int side = 4; ///< Of the blocks of cells that share their bounds.

    struct Block {
        Gaps gaps{};
        int version = 0; ///< Of the parts that it was measured to.
    };
    struct Part {
        std::vector<float> columns;
        std::vector<float> rows;
        float toExisting = 0;
    };

    int blockOf(Cell cell) const;
    void measureExistingRoads();
    Gaps measure(int column, int row) const;

    const Lattice& m_lattice;
    int m_blocksAcross;
    std::vector<Block> m_blocks;
    std::vector<float> m_toExisting; ///< By block, the fewest cells to an existing road. Empty without any.
    std::vector<Part> m_parts;
    int m_version = 0;
};

} // namespace rigroute
