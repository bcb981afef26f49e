#pragma once

#include "base/Job.h"
#include "earthworks/Design.h"

#include <map>

namespace rigroute {

/// A design built into its ground, on cells of one metre whose edges lie on whole map metres.
///
/// From the edge of each bed a cut batter rises and a fill batter falls. The finished ground is the natural
/// ground, lowered to every cut batter and raised to every fill batter. So ground that two pieces share is
/// counted once.
class FinishedGround {
public:
    /// A cell, by its south-west corner.
    using Corner = std::pair<int, int>;

    struct Cell {
        float change = 0; ///< Positive for fill.
        float wall = 0;   ///< On a bed, the height that the batters of the other beds cannot make up.
        int piece = 0;    ///< The one that changes it.
        bool isBed = false;
        bool isAtReach = false; ///< Its batter is followed no further.

        /// A batter that moves the ground by less than 5 cm is not counted.
        bool isDisturbed() const { return isBed || std::abs(change) > 0.05F; }
    };

    FinishedGround(const Design& design, const Job& job);

    static Point centreOf(Corner corner) { return {corner.first + 0.5, corner.second + 0.5}; }
    static Corner cornerOf(Point place)
    {
        return {static_cast<int>(std::floor(place.x)), static_cast<int>(std::floor(place.y))};
    }
    Cell at(Corner corner) const;

    /// Calls `visit(corner, cell)`, always in the same order.
    void forEachDisturbed(const auto& visit) const
    {
        for (const auto& [origin, cells] : m_blocks) {
            for (int i = 0; i < side * side; ++i) {
                if (cells[i].isDisturbed()) {
                    visit(Corner{origin.first + i % side, origin.second + i / side}, cells[i]);
                }
            }
        }
    }

    static constexpr int side = 8;
    using Block = std::array<Cell, std::size_t{side} * side>;

private:
    std::map<Corner, Block> m_blocks; ///< Only those with a disturbed cell.
};

} // namespace rigroute
