#pragma once

#include "planners/tour/search/Tour.h"

#include <optional>

namespace rigroute::tour {

/// The symmetric form of a problem. If the matrix is asymmetric, each point becomes an entry and an exit,
/// which a leg of large negative length ties together (Jonker and Volgenant, 1983).
class SymmetricProblem {
public:
    explicit SymmetricProblem(const DistanceMatrix& distances);

    const DistanceMatrix& distances() const { return m_doubled ? *m_doubled : m_own; }
    bool isDoubled() const { return m_doubled.has_value(); }
    /// What must be added to a length here to give the true one.
    Length offset() const { return m_tie * m_own.size(); }
    /// Whether a tour may use a leg.
    bool allows(int a, int b) const
    {
        return a != b && (!m_doubled || (a < m_own.size()) != (b < m_own.size()));
    }

    Order fromOriginal(const Order& order) const;
    Order toOriginal(Order order) const;
    Candidates toOriginal(const Candidates& candidates) const;

private:
    const DistanceMatrix& m_own;
    std::optional<DistanceMatrix> m_doubled; ///< The entries come first.
    Length m_tie = 0;
};

} // namespace rigroute::tour
