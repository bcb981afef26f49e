#include "roads/SharedRoads.h"

#include "roads/TreePass.h"

#include <algorithm>
#include <bit>

namespace rigroute {
namespace {

/// The sites after the depot, each next one the nearest to any before it.
std::vector<int> joiningOrder(const Lattice& lattice)
{
    std::vector<std::pair<double, int>> waiting;
    for (int site = 1; site < lattice.siteCount(); ++site) {
        waiting.emplace_back(infinity, site);
    }
    std::vector<int> order;
    for (int last = 0; !waiting.empty(); order.push_back(last)) {
        for (auto& [gap, site] : waiting) {
            gap = std::min(gap, distance(lattice.site(site), lattice.site(last)));
        }
        const auto nearest = std::ranges::min_element(waiting);
        last = nearest->second;
        waiting.erase(nearest);
    }
    return order;
}

class TreeBuilder {
public:
    TreeBuilder(const MoveCosts& costs, RoadTree start, const Job& job)
        : m_costs(costs), m_lattice(costs.lattice()), m_job(job.quiet())
    {
        m_workers.emplace_back(std::in_place, costs, std::move(start), job.stop);
    }

    /// Joins each site in turn to the tree, which starts empty.
    bool grow()
    {
        const auto isJoined = [&grown = tree(), depot = m_lattice.gate(0).value()](Cell cell) {
            return cell == depot || grown.contains(cell);
        };
        return std::ranges::all_of(joiningOrder(m_lattice), [&](int site) {
            const std::optional<Track> track =
                m_workers.front()->cheapestJoin(std::array{m_lattice.gate(site).value()}, isJoined);
            if (track) {
                tree().add(*track);
            }
            return track.has_value();
        });
    }

    /// Joins the pieces of a tree and the gates that are on none, smallest first. Adds to `changed` the cells
    /// of the new tracks.
    bool joinPieces(std::vector<Cell>& changed)
    {
        for (std::vector<std::vector<Cell>> all = pieces(); all.size() > 1; all = pieces()) {
            std::vector<Cell>& smallest = *std::ranges::min_element(all, {}, &std::vector<Cell>::size);
            std::ranges::sort(smallest);
            const std::optional<Track> track = m_workers.front()->cheapestJoin(smallest, [&](Cell cell) {
                return (tree().contains(cell) || tree().isGate(cell)) &&
                       !std::ranges::binary_search(smallest, cell);
            });
            if (!track) {
                return false;
            }
            tree().add(*track);
            appendCells(*track, m_lattice, changed);
        }
        return true;
    }

    /// Where `changed` is given, each pass is only over the key nodes near the changes of the one before.
    void improve(int mostPasses, std::optional<std::vector<Cell>> changed, const Job& job)
    {
        m_workers.resize(m_job.threadCount());
        m_job.forEach(m_job.threadCount() - 1,
                      [&](int index, int) { m_workers[index + 1].emplace(m_costs, tree(), m_job.stop); });
        for (int pass = 0; pass < mostPasses; ++pass) {
            std::vector<Cell> keyNodes = tree().keyNodes();
            if (changed) {
                std::erase_if(keyNodes, [&](Cell node) { return !isNear(node, *changed); });
            }
            std::vector<Cell> relaid = improveAt(keyNodes, m_workers, m_tried,
                                                 job.part(1 - std::exp2(-pass), 1 - std::exp2(-pass - 1)));
            if (relaid.empty()) {
                break;
            }
            if (changed) {
                changed = std::move(relaid);
            }
        }
    }

    std::vector<Link> finish()
    {
        for (const auto& [cell, moves] : m_lattice.existingMoves()) {
            for (MoveSet left = moves; left != 0; left &= left - 1) {
                if (const int move = std::countr_zero(left);
                    m_costs.from(cell).of[move] != CostRow::blocked) {
                    tree().add(cell, move);
                }
            }
        }
        std::vector<Link> links;
        for (Track& branch : tree().branches()) {
            links.push_back(Link::along(std::move(branch), m_lattice));
        }
        return links;
    }

private:
    RoadTree& tree() { return m_workers.front()->tree(); }

    /// The cells of each piece of the tree that has a gate.
    std::vector<std::vector<Cell>> pieces()
    {
        std::vector<std::vector<Cell>> found;
        std::vector<bool> isFound(m_lattice.cellCount());
        for (int site = 0; site < m_lattice.siteCount(); ++site) {
            if (const Cell gate = m_lattice.gate(site).value(); !isFound[gate]) {
                found.push_back(tree().cellsNear(gate, m_lattice.cellCount()));
                std::ranges::for_each(found.back(), [&](Cell cell) { isFound[cell] = true; });
            }
        }
        return found;
    }

    /// Whether any of `cells` is no further from a key node than one of its branches is long.
    bool isNear(Cell keyNode, std::span<const Cell> cells)
    {
        double reach = 0;
        for (const Track& branch : tree().branchesFrom(keyNode)) {
            double length = 0;
            std::ranges::for_each(branch.moves, [&](Move move) { length += steps[move].vector().length(); });
            reach = std::max(reach, length);
        }
        const Point at = m_lattice.centre(keyNode);
        return std::ranges::any_of(cells,
                                   [&](Cell cell) { return distance(at, m_lattice.centre(cell)) <= reach; });
    }

    const MoveCosts& m_costs;
    const Lattice& m_lattice;
    Job m_job;
    std::vector<std::optional<TreeWorker>> m_workers; ///< One for each thread. Their trees are the same.
    TriedParts m_tried;
};

} // namespace

std::optional<std::vector<Link>> findSharedLinks(const MoveCosts& costs, const Job& job, int mostPasses)
{
    TreeBuilder builder(costs, RoadTree(costs.lattice()), job);
    if (!builder.grow()) {
        return std::nullopt;
    }
    builder.improve(mostPasses, std::nullopt, job);
    return builder.finish();
}

std::optional<std::vector<Link>> completeSharedLinks(const MoveCosts& costs, RoadTree pieces,
                                                     std::vector<Cell> changed, const Job& job)
{
    constexpr int mostPasses = 4; // Later ones mostly undo each other.
    std::ranges::copy(pieces.removeDeadEnds(), std::back_inserter(changed));
    TreeBuilder builder(costs, std::move(pieces), job);
    if (!builder.joinPieces(changed)) {
        return std::nullopt;
    }
    builder.improve(mostPasses, std::move(changed), job);
    return builder.finish();
}

} // namespace rigroute
