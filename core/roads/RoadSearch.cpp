#include "roads/RoadSearch.h"

#include <algorithm>
#include <utility>

namespace rigroute {
namespace {

/// Past this bucket, a million cell widths away, one more move could overflow a label.
constexpr std::uint32_t lastBucket = Label::bucket(Label::unreached) - BucketQueue::ringSize;

/// The cells that stay follow no pattern, so the others are dropped without a branch.
void keepIf(std::vector<Cell>& cells, const auto& stays)
{
    std::size_t kept = 0;
    for (const Cell cell : cells) {
        cells[kept] = cell;
        kept += stays(cell) ? 1 : 0;
    }
    cells.resize(kept);
}

} // namespace

RoadSearch::RoadSearch(const MoveCosts& costs, std::stop_token stop, Instructions instructions)
    : m_costs(costs),
      m_stop(std::move(stop)),
      m_instructions(instructions),
      m_labels(costs.lattice().cellCount())
{
    std::fill_n(m_labels.data(), costs.lattice().cellCount(), Label::unreached);
}

void RoadSearch::forget()
{
    const int stride = m_costs.lattice().stride();
    const int rows = m_costs.lattice().terrain().grid().rows;
    const int west = std::max(0, m_covered.west - moveReach);
    const int width = std::min(stride, m_covered.east + moveReach + 1) - west;
    const int north = std::min(rows, m_covered.highest / stride + moveReach + 1);
    for (int row = std::max(0, m_covered.lowest / stride - moveReach); row < north; ++row) {
        std::fill_n(&m_labels[row * stride + west], width, Label::unreached);
    }
    for (std::vector<Cell>& bucket : m_queue->ring) {
        bucket.clear();
    }
    m_queue->current = 0;
    m_queue->size = 0;
}

void RoadSearch::cover(std::span<const Cell> cells)
{
    const int stride = m_costs.lattice().stride();
    Extent extent = m_covered;
    for (const Cell cell : cells) {
        extent = {std::min(extent.lowest, cell), std::max(extent.highest, cell),
                  std::min(extent.west, cell % stride), std::max(extent.east, cell % stride)};
    }
    m_covered = extent;
}

void RoadSearch::start(std::span<const Cell> sources, Scope scope)
{
    forget();
    m_scope = std::move(scope);
    m_covered = {m_costs.lattice().cellCount(), 0, m_costs.lattice().stride(), 0};
    cover(sources);
    for (const Cell source : sources) {
        m_labels[source] = Label::of(0, noMove);
        m_queue->push(source, m_labels[source]);
    }
}

std::span<const Cell> RoadSearch::advance()
{
    if (m_stop.stop_requested()) {
        throw Cancelled();
    }
    m_settled.clear();
    while (m_settled.empty() && m_queue->size > 0 && m_queue->current < lastBucket) {
        settleBucket();
        ++m_queue->current;
    }
    return m_settled;
}

void RoadSearch::settleBucket()
{
    const std::uint32_t current = m_queue->current;
    std::vector<Cell>& bucket = m_queue->ring[current % BucketQueue::ringSize];
    // Moves along an existing road are cheap enough to fill the same bucket again.
    while (!bucket.empty()) {
        const std::size_t first = m_settled.size();
        m_queue->size -= std::ssize(bucket);
        // Most entries are out of date.
        keepIf(bucket, [labels = m_labels.data(), current](Cell cell) {
            return Label::bucket(labels[cell]) == current;
        });
        if (m_scope) {
            keepIf(bucket, [this](Cell cell) { return m_scope(cell, cost(cell)); });
        }
        m_settled.insert(m_settled.end(), bucket.begin(), bucket.end());
        bucket.clear();
        const auto fresh = std::span(m_settled).subspan(first);
        cover(fresh);
        relax(fresh, m_costs, m_labels.data(), *m_queue, m_instructions);
    }
}

bool RoadSearch::reach(Cell cell)
{
    while (!isSettled(cell) && !advance().empty()) {
    }
    return isSettled(cell);
}

void RoadSearch::spreadTo(Cost bound, std::vector<Cell>* settled)
{
    while (frontier() <= bound && !advance().empty()) {
        if (settled) {
            settled->insert(settled->end(), m_settled.begin(), m_settled.end());
        }
    }
}

Track RoadSearch::trackTo(Cell settled) const
{
    Track track{.from = settled, .to = settled};
    for (Move move = Label::move(m_labels[settled]); move != noMove;
         move = Label::move(m_labels[track.from])) {
        track.moves.push_back(move);
        track.from = m_costs.lattice().neighbour(track.from, opposite(move));
    }
    std::ranges::reverse(track.moves);
    return track;
}

} // namespace rigroute
