#pragma once

#include "base/Job.h"
#include "earthworks/Design.h"

#include <memory>

namespace rigroute {

/// What a design does to the ground, laid out to be looked up millions of times in a picture.
class CutAndFill {
public:
    /// Of a cell of FinishedGround.
    struct Cell {
        float change = 0;
        int piece = 0;
    };

    /// Takes as long as FinishedGround, so it is for a worker.
    CutAndFill(std::shared_ptr<const Design> design, const Job& job);

    const std::shared_ptr<const Design>& design() const { return m_design; }
    /// By its south-west corner.
    Cell at(int x, int y) const;
    /// Round the ground that a piece disturbs.
    const Box& areaOf(int piece) const { return m_areas[piece]; }
    const Line& centreLineOf(int road) const { return m_centreLines[road]; }

private:
    static constexpr int side = 16;
    using Block = std::array<Cell, std::size_t{side} * side>;

    std::shared_ptr<const Design> m_design;
    std::vector<Box> m_areas;
    std::vector<Line> m_centreLines;
    int m_west = 0;
    int m_south = 0;
    int m_columns = 0;
    int m_rows = 0;
    std::vector<int> m_blockAt; ///< Row by row. Block 0 serves for all the ground that is not disturbed.
    std::vector<Block> m_blocks{Block()};
};

} // namespace rigroute
