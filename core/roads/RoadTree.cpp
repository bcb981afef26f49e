#include "roads/RoadTree.h"

#include <algorithm>
#include <bit>

namespace rigroute {

void appendCells(const Track& track, const Lattice& lattice, std::vector<Cell>& cells)
{
    cells.push_back(track.from);
    for (const Move move : track.moves) {
        cells.push_back(lattice.neighbour(cells.back(), move));
    }
}

RoadTree::RoadTree(const Lattice& lattice)
    : m_lattice(lattice), m_moves(lattice.cellCount()), m_isGate(lattice.cellCount())
{
    for (int site = 0; site < lattice.siteCount(); ++site) {
        m_isGate[lattice.gate(site).value()] = true;
    }
}

bool RoadTree::isKeyNode(Cell cell) const
{
    return contains(cell) && (m_isGate[cell] || degree(cell) != 2);
}

void RoadTree::add(Cell cell, int move)
{
    m_moves[cell] |= only(move);
    m_moves[m_lattice.neighbour(cell, move)] |= only(opposite(move));
}

void RoadTree::add(const Track& track)
{
    Cell cell = track.from;
    for (const Move move : track.moves) {
        add(cell, move);
        cell = m_lattice.neighbour(cell, move);
    }
}

void RoadTree::remove(const Track& track)
{
    Cell cell = track.from;
    for (const Move move : track.moves) {
        m_moves[cell] &= ~only(move);
        cell = m_lattice.neighbour(cell, move);
        m_moves[cell] &= ~only(opposite(move));
    }
}

std::vector<Cell> RoadTree::removeDeadEnds()
{
    std::vector<Cell> roots;
    for (Cell end : keyNodes()) {
        while (degree(end) == 1 && !m_isGate[end]) {
            const Track branch = branchesFrom(end).front();
            remove(branch);
            bool isNew = false;
            for (const Move move : branch.moves) {
                isNew = isNew || !m_lattice.isExisting(end, move);
                end = m_lattice.neighbour(end, move);
            }
            if (isNew) {
                roots.push_back(end);
            }
        }
    }
    return roots;
}

bool RoadTree::wouldLoop(const Track& track) const
{
    Cell cell = track.from;
    return std::ranges::any_of(track.moves, [&](Move move) {
        cell = m_lattice.neighbour(cell, move);
        return cell != track.to && (contains(cell) || m_isGate[cell]);
    });
}

std::vector<Cell> RoadTree::keyNodes() const
{
    std::vector<Cell> found;
    for (Cell cell = 0; cell < m_lattice.cellCount(); ++cell) {
        if (isKeyNode(cell)) {
            found.push_back(cell);
        }
    }
    return found;
}

std::vector<Track> RoadTree::branchesFrom(Cell keyNode) const
{
    std::vector<Track> found;
    for (MoveSet left = m_moves[keyNode]; left != 0; left &= left - 1) {
        Track branch{.from = keyNode, .to = keyNode};
        MoveSet onward = left;
        do {
            const auto move = static_cast<Move>(std::countr_zero(onward));
            branch.moves.push_back(move);
            branch.to = m_lattice.neighbour(branch.to, move);
            onward = m_moves[branch.to] & ~only(opposite(move));
        } while (!isKeyNode(branch.to));
        found.push_back(std::move(branch));
    }
    return found;
}

std::vector<Track> RoadTree::branches() const
{
    std::vector<Track> found;
    for (const Cell keyNode : keyNodes()) {
        std::ranges::copy_if(branchesFrom(keyNode), std::back_inserter(found),
                             [](const Track& branch) { return branch.from < branch.to; });
    }
    return found;
}

std::vector<Cell> RoadTree::cellsNear(Cell start, std::size_t count) const
{
    std::vector<Cell> cells{start};
    std::vector<MoveSet> onward{m_moves[start]};
    for (std::size_t next = 0; next < cells.size() && cells.size() < count; ++next) {
        for (MoveSet left = onward[next]; left != 0; left &= left - 1) {
            const int move = std::countr_zero(left);
            cells.push_back(m_lattice.neighbour(cells[next], move));
            onward.push_back(m_moves[cells.back()] & ~only(opposite(move)));
        }
    }
    return cells;
}

} // namespace rigroute
