#include "scene/drawing/CutAndFill.h"

#include "earthworks/FinishedGround.h"

namespace rigroute {

CutAndFill::CutAndFill(std::shared_ptr<const Design> design, const Job& job)
    : m_design(std::move(design)), m_areas(m_design->pieceCount())
{
    for (const DesignedRoad& road : m_design->roads) {
        const Line& line = m_centreLines.emplace_back(road.alignment.centreLine().line());
        m_areas[m_centreLines.size() - 1] = Box::around(line).grown(m_design->rules.formation.roadWidth);
    }
    for (int piece = m_design->pieceOfPad(0); const Pad& pad : m_design->pads) {
        m_areas[piece++] = Box::around(pad.square.corners());
    }

    using Corner = FinishedGround::Corner;
    const FinishedGround finished(*m_design, job);
    Box whole;
    finished.forEachDisturbed([&](Corner corner, const FinishedGround::Cell& cell) {
        m_areas[cell.piece].add(FinishedGround::centreOf(corner));
        whole.add(FinishedGround::centreOf(corner));
    });
    if (whole.isEmpty()) {
        return;
    }
    std::tie(m_west, m_south) = FinishedGround::cornerOf(whole.low);
    m_columns = static_cast<int>(whole.width()) / side + 1;
    m_rows = static_cast<int>(whole.height()) / side + 1;
    m_blockAt.resize(static_cast<std::size_t>(m_columns) * m_rows);
    finished.forEachDisturbed([this](Corner corner, const FinishedGround::Cell& cell) {
        const int x = corner.first - m_west;
        const int y = corner.second - m_south;
        int& block = m_blockAt[y / side * m_columns + x / side];
        if (block == 0) {
            block = static_cast<int>(m_blocks.size());
            m_blocks.emplace_back();
        }
        m_blocks[block][y % side * side + x % side] = {cell.change, cell.piece};
    });
}

CutAndFill::Cell CutAndFill::at(int x, int y) const
{
    x -= m_west;
    y -= m_south;
    if (x < 0 || y < 0 || x >= m_columns * side || y >= m_rows * side) {
        return {};
    }
    return m_blocks[m_blockAt[y / side * m_columns + x / side]][y % side * side + x % side];
}

} // namespace rigroute
