#include "planners/tour/search/SymmetricProblem.h"

#include <algorithm>

namespace rigroute::tour {

SymmetricProblem::SymmetricProblem(const DistanceMatrix& distances) : m_own(distances)
{
    if (distances.isSymmetric()) {
        return;
    }
    const int count = distances.size();
    // More than a whole tour, so that no saving is worth the loss of a tie.
    m_tie = 1;
    for (int point = 0; point < count; ++point) {
        m_tie += distances(point, (point + 1) % count);
    }
    m_doubled.emplace(2 * count);
    for (int from = 0; from < count; ++from) {
        for (int to = 0; to < count; ++to) {
            m_doubled->setBothWays(from + count, to, from == to ? -m_tie : distances(from, to));
            m_doubled->set(from, to, 2 * m_tie);
            m_doubled->set(from + count, to + count, 2 * m_tie);
        }
    }
}

Order SymmetricProblem::fromOriginal(const Order& order) const
{
    Order both;
    for (const int point : order) {
        both.push_back(point);
        if (m_doubled) {
            both.push_back(point + m_own.size());
        }
    }
    return both;
}

Order SymmetricProblem::toOriginal(Order order) const
{
    std::ranges::rotate(order, std::ranges::find(order, 0));
    if (m_doubled && order[1] != m_own.size()) {
        std::reverse(order.begin() + 1, order.end());
    }
    std::erase_if(order, [this](int point) { return point >= m_own.size(); });
    return order;
}

Candidates SymmetricProblem::toOriginal(const Candidates& candidates) const
{
    Candidates own(candidates.end() - m_own.size(), candidates.end());
    for (int point = 0; point < m_own.size(); ++point) {
        std::erase_if(own[point], [&](int other) { return other == point || other >= m_own.size(); });
    }
    return own;
}

} // namespace rigroute::tour
