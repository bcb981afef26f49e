#include "roads/CoarseGraph.h"

#include <ranges>
#include <utility>

namespace rigroute {
namespace {

constexpr int noNode = -1;
constexpr Cost notReached = std::numeric_limits<Cost>::max();
constexpr int bandRows = 64; ///< The rows of cells that a thread takes at a time.

void forEachBand(const Lattice& lattice, const Job& job,
                 const std::function<void(int band, Cell, Cell)>& visit)
{
    const int bandCells = bandRows * lattice.stride();
    job.forEach((lattice.cellCount() - 1) / bandCells + 1, [&](int band, int) {
        job.throwIfStopped();
        visit(band, band * bandCells, std::min((band + 1) * bandCells, lattice.cellCount()));
    });
}

/// Long roads gather in valleys, on ridges and on existing roads. A way from node to node is near their cost
/// only if the nodes lie there too.
std::vector<Cell> chooseNodes(const Lattice& lattice, const std::array<Traffic, 2>& traffic)
{
    constexpr int side = 9; // Of a block. Smaller ones estimate no better.
    const Grid& grid = lattice.terrain().grid();
    const auto rank = [&](Cell cell) {
        constexpr std::uint64_t onRoad = std::uint64_t{1} << 63U;
        return std::uint64_t{traffic[0][cell]} * traffic[1][cell] + (lattice.isSnapped(cell) ? onRoad : 0);
    };
    std::vector<Cell> nodes;
    for (int south = 0; south < grid.rows; south += side) {
        for (int west = 0; west < grid.columns; west += side) {
            std::pair<std::uint64_t, Cell> busiest{0, 0};
            for (int row = south; row < std::min(south + side, grid.rows); ++row) {
                for (int column = west; column < std::min(west + side, grid.columns); ++column) {
                    const Cell cell = row * grid.columns + column;
                    busiest = rank(cell) > busiest.first ? std::pair(rank(cell), cell) : busiest;
                }
            }
            if (busiest.first > 0) {
                nodes.push_back(busiest.second);
            }
        }
    }
    for (int site = 0; site < lattice.siteCount(); ++site) {
        nodes.push_back(lattice.gate(site).value());
    }
    std::ranges::sort(nodes);
    nodes.erase(std::ranges::unique(nodes).begin(), nodes.end());
    return nodes;
}

struct Crossing {
    int from = noNode;
    int to = noNode;
    Cost cost = 0;
};

/// The cheap moves from the cells of one node into those of another, with the cost from node to node. A pair
/// of nodes may have several, and has its cheapest.
std::vector<Crossing> crossingsFrom(Cell first, Cell last, const int* nodeOf, const MoveCosts& costs,
                                    const RoadSearch& search)
{
    // A real road would round off much of the turns that lie between the two halves of a way.
    constexpr Cost turnDivisor = 3;
    constexpr unsigned slotBits = 13;
    std::vector<Crossing> slots(1U << slotBits); // The best so far of the pairs met last.
    std::vector<Crossing> found;
    for (Cell cell = first; cell < last; ++cell) {
        const int node = nodeOf[cell];
        if (node == noNode) {
            continue;
        }
        const CostRow& row = costs.from(cell);
#pragma GCC unroll 16
        for (int move = firstForwardMove; move < moveCount; ++move) {
            const Cell next = costs.lattice().neighbour(cell, move);
            const int other = nodeOf[next];
            const Cost straight = search.cost(cell) + row.of[move] + search.cost(next);
            Crossing& slot = slots[(node * 0x9e3779b1U + other * 0x85ebca6bU) >> (32 - slotBits)];
            const bool isKnown = slot.from == node && slot.to == other;
            if ((isKnown && straight >= slot.cost) || row.of[move] == CostRow::blocked || other == noNode) {
                continue;
            }
            const Cost turns = costs.turns(cell, search.heading(cell)).of[move] +
                               costs.turns(next, search.heading(next)).of[opposite(move)];
            const Cost cost = other == node ? 0 : straight + turns / turnDivisor;
            if (!isKnown && slot.from != slot.to) {
                found.push_back(slot);
            }
            slot = {node, other, isKnown ? std::min(slot.cost, cost) : cost};
        }
    }
    std::ranges::copy_if(slots, std::back_inserter(found),
                         [](const Crossing& slot) { return slot.from != slot.to; });
    return found;
}

/// How much dearer than the graph's best way another may be, and still hold the best road. The graph errs
/// most at the two ends, and a short road, which a plan is likely to use, is cheap to search widely.
Cost slackFor(Cost best)
{
    constexpr Cost least = 24 * costPerCell;
    constexpr Cost whenShort = 60 * costPerCell;
    return std::max(least + best / 200, whenShort - std::min(whenShort, best / 10));
}

} // namespace

Traffic spreadWithTraffic(RoadSearch& search, const Lattice& lattice)
{
    std::vector<Cell> settled;
    settled.reserve(lattice.cellCount());
    search.spreadTo(notReached, &settled);
    Traffic traffic(lattice.cellCount());
    std::vector<bool> isCounted(lattice.cellCount()); // A cell on an existing road may be settled twice.
    for (const Cell cell : settled | std::views::reverse) {
        if (!isCounted[cell]) {
            isCounted[cell] = true;
            ++traffic[cell];
            if (const Move heading = search.heading(cell); heading != noMove) {
                traffic[lattice.neighbour(cell, opposite(heading))] += traffic[cell];
            }
        }
    }
    return traffic;
}

CoarseGraph::CoarseGraph(const MoveCosts& costs, const std::array<Traffic, 2>& traffic, const Job& job)
    : m_nodeOf(costs.lattice().cellCount())
{
    const std::vector<Cell> nodes = chooseNodes(costs.lattice(), traffic);
    RoadSearch search(costs, job.stop);
    search.start(nodes);
    search.spreadTo(notReached);
    assignCells(nodes, search, costs.lattice(), job.quiet());
    m_edges.resize(nodes.size());
    joinNodes(costs, search, job.quiet());
    dropNeedlessEdges();
}

void CoarseGraph::assignCells(std::span<const Cell> nodes, const RoadSearch& search, const Lattice& lattice,
                              const Job& job)
{
    for (int node = 0; node < std::ssize(nodes); ++node) {
        m_nodeOf[nodes[node]] = node;
    }
    forEachBand(lattice, job, [&](int, Cell first, Cell last) {
        for (Cell cell = first; cell < last; ++cell) {
            if (!search.isSettled(cell)) {
                m_nodeOf[cell] = noNode;
            } else if (search.heading(cell) != noMove) {
                Cell back = cell;
                while (search.heading(back) != noMove) {
                    back = lattice.neighbour(back, opposite(search.heading(back)));
                }
                m_nodeOf[cell] = m_nodeOf[back];
            }
        }
    });
}

void CoarseGraph::joinNodes(const MoveCosts& costs, const RoadSearch& search, const Job& job)
{
    std::vector<std::vector<Crossing>> bands(costs.lattice().terrain().grid().rows / bandRows + 1);
    forEachBand(costs.lattice(), job, [&](int band, Cell first, Cell last) {
        bands[band] = crossingsFrom(first, last, m_nodeOf.data(), costs, search);
    });
    const auto add = [this](int from, int to, Cost cost) {
        constexpr std::size_t usualEdges = 12;
        std::vector<Edge>& edges = m_edges[from];
        edges.reserve(usualEdges);
        if (const auto known = std::ranges::find(edges, to, &Edge::to); known != edges.end()) {
            known->cost = std::min(known->cost, cost);
        } else {
            edges.push_back({to, cost});
        }
    };
    for (const Crossing& crossing : bands | std::views::join) {
        add(crossing.from, crossing.to, crossing.cost);
        add(crossing.to, crossing.from, crossing.cost);
    }
}

/// Those that cost more than a way through a third node.
void CoarseGraph::dropNeedlessEdges()
{
    std::vector<Cost> inTwoEdges(m_edges.size());
    for (std::vector<Edge>& edges : m_edges) {
        std::ranges::for_each(edges, [&](const Edge& edge) { inTwoEdges[edge.to] = edge.cost; });
        for (const Edge& first : edges) {
            for (const Edge& second : m_edges[first.to]) {
                inTwoEdges[second.to] = std::min(inTwoEdges[second.to], first.cost + second.cost);
            }
        }
        std::erase_if(edges, [&](const Edge& edge) { return inTwoEdges[edge.to] < edge.cost; });
    }
}

/// Dijkstra's method from several nodes, each with a cost to start from. Only the edges of a node for which
/// `goesOn(node, cost)` are followed. The queue has wide buckets, so a node may be taken more than once.
std::vector<Cost> CoarseGraph::spread(std::span<const Edge> starts, const auto& goesOn) const
{
    constexpr Cost bucketWidth = 4 * costPerCell;
    constexpr Cost highest = 2 * Label::cost(Label::unreached); // No search of the cells goes half as far.
    constexpr int none = -1;
    struct Entry {
        int node;
        Cost cost;
        int below; ///< In its bucket.
    };
    std::vector<Cost> costs(m_edges.size(), notReached);
    std::vector<Entry> entries;
    entries.reserve(2 * m_edges.size());
    std::vector<int> tops;
    const auto offer = [&](int node, Cost cost) {
        if (cost < costs[node] && cost < highest) {
            costs[node] = cost;
            if (cost / bucketWidth >= tops.size()) {
                tops.resize(cost / bucketWidth + 1, none);
            }
            const int below = std::exchange(tops[cost / bucketWidth], static_cast<int>(entries.size()));
            entries.push_back({node, cost, below});
        }
    };
    std::ranges::for_each(starts, [&](const Edge& start) { offer(start.to, start.cost); });
    // NOLINTNEXTLINE(modernize-loop-convert): the buckets grow in number meanwhile.
    for (std::size_t bucket = 0; bucket < tops.size(); ++bucket) {
        while (tops[bucket] != none) {
            const Entry entry = entries[tops[bucket]];
            tops[bucket] = entry.below;
            if (entry.cost == costs[entry.node] && goesOn(entry.node, entry.cost)) {
                for (const Edge& edge : m_edges[entry.node]) {
                    offer(edge.to, entry.cost + edge.cost);
                }
            }
        }
    }
    return costs;
}

RoadSearch::Scope CoarseGraph::corridor(Cell source, std::span<const Cell> targets) const
{
    const std::vector<Cost> out =
        spread(std::array{Edge{m_nodeOf[source], 0}}, [](int, Cost) { return true; });

    // One search back from all the targets serves, if each starts as far below `most` as its way may cost.
    std::vector<Edge> ends;
    Cost most = 0;
    for (const Cell target : targets) {
        if (const Cost best = out[m_nodeOf[target]]; best != notReached) {
            ends.push_back({m_nodeOf[target], best + slackFor(best)});
            most = std::max(most, ends.back().cost);
        }
    }
    std::ranges::for_each(ends, [most](Edge& end) { end.cost = most - end.cost; });
    std::vector<std::uint8_t> isInside(m_edges.size());
    spread(ends, [&](int node, Cost back) {
        isInside[node] = std::uint64_t{out[node]} + back <= most ? 1 : 0;
        return isInside[node] != 0;
    });
    return [this, isInside = std::move(isInside)](Cell cell, Cost) { return isInside[m_nodeOf[cell]] != 0; };
}

} // namespace rigroute
