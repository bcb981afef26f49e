#pragma once

#include "roads/MoveCosts.h"

namespace rigroute {

/// What a search knows of a cell: the cost of reaching it, and below that the move that did. Comparing
/// labels as numbers breaks ties by the move, so the result does not depend on the order of the work.
struct Label {
    static constexpr unsigned moveBits = 6;
    static constexpr unsigned bucketBits = 12;
    static constexpr std::uint32_t unreached = 0xffffffff;

    static constexpr std::uint32_t of(Cost cost, int move) { return cost << moveBits | move; }
    static constexpr Cost cost(std::uint32_t label) { return label >> moveBits; }
    static constexpr Move move(std::uint32_t label) { return label & ((1U << moveBits) - 1); }
    /// A bucket is as wide as the cheapest move over open ground, so its cells rarely affect each other.
    static constexpr std::uint32_t bucket(std::uint32_t label) { return label >> bucketBits; }
};

/// Dial's queue: a ring of buckets that spans more than the costliest move.
struct BucketQueue {
    static constexpr std::uint32_t ringSize = 2048;
    std::array<std::vector<Cell>, ringSize> ring;
    std::uint32_t current = 0;
    std::int64_t size = 0;

    void push(Cell cell, std::uint32_t label)
    {
        ring[Label::bucket(label) % ringSize].push_back(cell);
        ++size;
    }
};

enum class Instructions { Portable, Fastest };

/// The inner loop of the search: tries every move from each of `cells`, lowers the labels that it can, and
/// queues those cells again. Both kinds of instructions give the same labels.
void relax(std::span<const Cell> cells, const MoveCosts& costs, std::uint32_t* labels, BucketQueue& queue,
           Instructions instructions);

} // namespace rigroute
