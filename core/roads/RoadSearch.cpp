#include "roads/RoadSearch.h"

#include <algorithm>

namespace rigroute {
namespace {

/// Past this bucket, a million cell widths away, one more move could overflow a label.
constexpr std::uint32_t lastBucket = Label::bucket(Label::unreached) - BucketQueue::ringSize;

} // namespace

RoadSearch::RoadSearch(const MoveCosts& costs, std::stop_token stop, Instructions instructions)
    : m_costs(costs),
      m_stop(std::move(stop)),
      m_instructions(instructions),
      m_labels(costs.lattice().cellCount(), Label::unreached)
{
}

void RoadSearch::start(std::span<const Cell> sources)
{
    const Lattice& lattice = m_costs.lattice();
    const int reach = moveReach * (lattice.stride() + 1);
    std::fill(m_labels.begin() + std::max(0, m_lowest - reach),
              m_labels.begin() + std::min(lattice.cellCount(), m_highest + reach + 1), Label::unreached);
    for (std::vector<Cell>& bucket : m_queue->ring) {
        bucket.clear();
    }
    m_queue->current = 0;
    m_queue->size = 0;
    m_lowest = std::ranges::min(sources);
    m_highest = std::ranges::max(sources);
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
        std::size_t count = first;
        m_settled.resize(first + bucket.size());
        for (const Cell cell : bucket) {
            // Most entries are out of date, in no pattern, so they are dropped without a branch.
            m_settled[count] = cell;
            count += Label::bucket(m_labels[cell]) == current ? 1 : 0;
        }
        m_settled.resize(count);
        m_queue->size -= std::ssize(bucket);
        bucket.clear();
        const auto fresh = std::span(m_settled).subspan(first);
        for (const Cell cell : fresh) {
            m_lowest = std::min(m_lowest, cell);
            m_highest = std::max(m_highest, cell);
        }
        relax(fresh, m_costs, m_labels, *m_queue, m_instructions);
    }
}

bool RoadSearch::reach(Cell cell)
{
    while (!isSettled(cell) && !advance().empty()) {
    }
    return isSettled(cell);
}

void RoadSearch::spreadTo(Cost bound)
{
    while (frontier() <= bound && !advance().empty()) {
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
