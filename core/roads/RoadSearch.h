#pragma once

#include "roads/Relaxation.h"

namespace rigroute {

/// The cheapest roads from a set of cells, by Dijkstra's method with one label per cell. It spreads only as
/// far as it is asked to, and can be started again at a cost in proportion to the ground that it covered.
class RoadSearch {
public:
    explicit RoadSearch(const MoveCosts& costs, std::stop_token stop = {},
                        Instructions instructions = Instructions::Fastest);

    /// Whether a road that has reached a cell at this cost may still be wanted.
    using Scope = std::function<bool(Cell, Cost)>;

    /// No road goes on from a cell that is out of `scope`, and advance() does not return such a cell.
    void start(std::span<const Cell> sources, Scope scope = {});
    void start(Cell source, Scope scope = {}) { start({&source, 1}, std::move(scope)); }

    /// Settles the next cheapest cells and returns them. Empty once no more can be reached.
    /// Throws Cancelled when stopped.
    std::span<const Cell> advance();
    /// Advances until `cell` is settled. False if no road reaches it.
    bool reach(Cell cell);
    /// Advances until every cell that costs at most `bound` is settled, and adds them to any `settled`.
    void spreadTo(Cost bound, std::vector<Cell>* settled = nullptr);

    bool isSettled(Cell cell) const { return Label::bucket(m_labels[cell]) < m_queue->current; }
    /// Every cell that is not settled costs at least this.
    Cost frontier() const { return m_queue->current * costPerCell; }
    Cost cost(Cell settled) const { return Label::cost(m_labels[settled]); }
    /// The last move of the road to a cell. At a source it is noMove.
    Move heading(Cell settled) const { return Label::move(m_labels[settled]); }
    /// The road from the nearest source.
    Track trackTo(Cell settled) const;

private:
    /// A range of cells, and one of columns.
    struct Extent {
        Cell lowest;
        Cell highest;
        int west;
        int east;
    };

    void forget();
    void cover(std::span<const Cell> cells);
    void settleBucket();

    const MoveCosts& m_costs;
    std::stop_token m_stop;
    Instructions m_instructions;
    PerCell<std::uint32_t> m_labels;
    Scope m_scope;
    std::unique_ptr<BucketQueue> m_queue = std::make_unique<BucketQueue>();
    std::vector<Cell> m_settled;
    Extent m_covered{}; ///< Of the cells from which roads have gone on since the start.
};

} // namespace rigroute
