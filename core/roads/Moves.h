#pragma once

#include "base/Geometry.h"

#include <array>
#include <numeric>

namespace rigroute {

/// The index of a cell in a Lattice.
using Cell = std::int32_t;

/// One of the directions in which a road can leave a cell.
using Move = std::uint8_t;

constexpr int moveCount = 32;
/// The heading at the start of a road, from which no turn costs anything.
constexpr Move noMove = moveCount;
/// No move goes further than this many cells along an axis.
constexpr int moveReach = 3;

struct Step {
    int east;
    int north;

    Point vector() const { return {1.0 * east, 1.0 * north}; }
};

/// Every step within reach that is no multiple of a shorter one, in the order of the cells in memory.
constexpr std::array<Step, moveCount> steps = [] {
    std::array<Step, moveCount> all{};
    int count = 0;
    for (int north = -moveReach; north <= moveReach; ++north) {
        for (int east = -moveReach; east <= moveReach; ++east) {
            if (std::gcd(east, north) == 1) {
                all[count++] = {east, north};
            }
        }
    }
    return all;
}();

constexpr Move opposite(int move)
{
    return static_cast<Move>(moveCount - 1 - move);
}

/// The move that makes this step, or noMove.
constexpr Move moveFor(Step step)
{
    Move move = 0;
    while (move < moveCount && (steps[move].east != step.east || steps[move].north != step.north)) {
        ++move;
    }
    return move;
}

/// A set of moves, one bit each.
using MoveSet = std::uint32_t;

constexpr MoveSet only(int move)
{
    return MoveSet{1} << move;
}

/// A road over the cells, in a byte per move.
struct Track {
    Cell from = 0;
    Cell to = 0;
    std::vector<Move> moves;

    bool operator==(const Track&) const = default;
};

} // namespace rigroute
