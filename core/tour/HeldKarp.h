#pragma once

#include "Tour.h"

#include <functional>

namespace rigroute::tour {

/// Held and Karp's lower bound for a symmetric matrix of at least three points. A tour is a spanning tree
/// with one more leg, in which every point has two; tolls on the points push the shortest such tree towards
/// that.
class HeldKarp {
public:
    /// `known` is some tour. The ascent ends early once `isOver()` says so.
    HeldKarp(const DistanceMatrix& distances, const Order& known, const std::function<bool()>& isOver);

    Length bound() const;
    /// By how much a leg would raise the bound (Helsgaun's alpha-nearness), which picks far better than its
    /// length.
    Candidates candidates(int count) const;
    /// The legs that a tour of at most `length` can have.
    std::vector<std::pair<int, int>> legsWithin(Length length) const;

private:
    /// Spans all points but 0, which is joined to its two nearest.
    struct Tree {
        std::vector<int> order; ///< Parents come first.
        std::vector<int> parents;
        std::array<int, 2> atZero{};
        std::vector<int> degrees;
        double value = 0;
    };

    double cost(int a, int b) const
    {
        return static_cast<double>(m_distances(a, b)) + m_tolls[a] + m_tolls[b];
    }
    Tree treeOverAll() const;
    Tree treeOver(const Candidates& graph) const;
    void close(Tree& tree) const;
    void ascend(const Candidates& graph, double target, double pace, int steps);
    template <class Visit>
    void forEachRowOfRises(Visit visit) const;

    const DistanceMatrix& m_distances;
    std::vector<double> m_tolls;
    Tree m_tree;
};

} // namespace rigroute::tour
