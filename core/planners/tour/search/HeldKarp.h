#pragma once

#include "planners/tour/search/Tour.h"
#include "routing/SpanningTree.h"

#include <array>

namespace rigroute::tour {

/// Held and Karp's (1970) lower bound for a symmetric matrix of at least three points. A tour is a 1-tree (a
/// spanning tree with one more leg) in which every point has two legs; node potentials push the shortest
/// 1-tree towards that.
class HeldKarp {
public:
    /// `known` is some tour. The ascent ends early once `isOver()` says so.
    HeldKarp(const DistanceMatrix& distances, const Order& known, const std::function<bool()>& isOver);

    Length bound() const;
    /// The legs that would raise the bound least (Helsgaun's alpha-nearness), a better guide than length.
    Candidates candidates(int count) const;
    /// The legs that a tour of at most `length` can have.
    std::vector<std::pair<int, int>> legsWithin(Length length) const;

private:
    struct Tree {
        SpanningTree others;
        std::array<int, 2> atZero{}; ///< Point 0 is joined to its two nearest.
        std::vector<int> degrees;
        double value = 0;
    };

    Tree closed(SpanningTree others) const;
    void ascend(const LegGraph& graph, double target, double stepSize, int steps);
    template <class Visit>
    void forEachRowOfAlphas(Visit visit) const;

    LegCosts m_costs;
    Tree m_tree;
};

} // namespace rigroute::tour
