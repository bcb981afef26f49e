#pragma once

#include "roads/Relaxation.h"

namespace rigroute {

/// The cheapest roads from a set of cells, by Dijkstra's method with one label per cell. It spreads only as
/// far as it is asked to, and can be started again at a cost in proportion to the ground that it covered.
class RoadSearch {
public:
    explicit RoadSearch(const MoveCosts& costs, std::stop_token stop = {},
                        Instructions instructions = Instructions::Fastest);

    void start(std::span<const Cell> sources);
    void start(Cell source) { start({&source, 1}); }

    /// Settles the next cheapest cells and returns them. Empty once no more can be reached.
    /// Throws Cancelled when stopped.
    std::span<const Cell> advance();
    /// Advances until `cell` is settled. False if no road reaches it.
    bool reach(Cell cell);
    /// Advances until every cell that costs at most `bound` is settled.
    void spreadTo(Cost bound);

    bool isSettled(Cell cell) const { return Label::bucket(m_labels[cell]) < m_queue->current; }
    /// Every cell that is not settled costs at least this.
    Cost frontier() const { return m_queue->current * costPerCell; }
    Cost cost(Cell settled) const { return Label::cost(m_labels[settled]); }
    /// The road from the nearest source.
    Track trackTo(Cell settled) const;

private:
    void settleBucket();

    const MoveCosts& m_costs;
    std::stop_token m_stop;
    Instructions m_instructions;
    std::vector<std::uint32_t> m_labels;
    std::unique_ptr<BucketQueue> m_queue = std::make_unique<BucketQueue>();
    std::vector<Cell> m_settled;
    Cell m_lowest = 0; ///< No cell outside this range has been settled since the start.
    Cell m_highest = 0;
};

} // namespace rigroute
