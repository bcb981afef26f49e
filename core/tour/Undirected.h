#pragma once

#include "Tour.h"

#include <optional>

namespace rigroute::tour {

/// A problem as one whose legs have no direction. If the matrix is asymmetric, each point becomes a way in
/// and a way out, which a tie of great worth holds together (Jonker and Volgenant, 1983).
class Undirected {
public:
    explicit Undirected(const DistanceMatrix& distances);

    const DistanceMatrix& distances() const { return m_doubled ? *m_doubled : m_own; }
    bool isDoubled() const { return m_doubled.has_value(); }
    /// What must be added to a length here to give the true one.
    Length offset() const { return m_tie * m_own.size(); }
    /// Whether a tour may use a leg.
    bool allows(int a, int b) const
    {
        return a != b && (!m_doubled || (a < m_own.size()) != (b < m_own.size()));
    }

    Order fromTrue(const Order& order) const;
    Order toTrue(Order order) const;
    Candidates toTrue(const Candidates& candidates) const;

private:
    const DistanceMatrix& m_own;
    std::optional<DistanceMatrix> m_doubled; ///< The ways in come first.
    Length m_tie = 0;
};

} // namespace rigroute::tour
