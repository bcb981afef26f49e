#pragma once

#include "base/Random.h"
#include "planners/tour/search/ArrayTour.h"

#include <deque>

namespace rigroute::tour {

/// Shortens a tour by Lin and Kernighan's chains of 2-opt moves, and by Or-opt moves (a stretch moved without
/// reversal), the only ones on an asymmetric matrix. Only points whose legs have changed are tried again.
class LinKernighan {
public:
    enum class Moves { TwoOpt, Chains, WithoutReversal };

    LinKernighan(const DistanceMatrix& distances, const Candidates& candidates, const Order& start,
                 Moves moves);

    Length length() const { return m_length; }
    Order order() const { return m_tour.order(); }

    /// Until no move gains.
    void descend();
    /// Perturbs the tour in one place by a double bridge, and descends. The change is taken back if the tour
    /// ends up longer by more than `tolerance`. It needs eight points or more.
    void kick(Random& random, Length tolerance);

private:
    Length cost(int from, int to) const { return m_distances(from, to); }
    void activate(std::initializer_list<int> points);
    bool improveFrom(int point);
    bool extendChain(int first, int last, Length gain, int depth);
    bool moveStretchAfter(int point);
    bool wasAdded(int a, int b) const;

    const DistanceMatrix& m_distances;
    const Candidates& m_candidates;
    Moves m_moves;
    ArrayTour m_tour;
    Length m_length;
    std::deque<int> m_active;
    std::vector<char> m_isActive;

    /// The chain being tried: the legs that it has added, and its best state so far.
    std::vector<std::array<int, 3>> m_chain;
    Length m_bestGain = 0;
    std::size_t m_bestFlips = 0;
    std::size_t m_bestLinks = 0;
};

} // namespace rigroute::tour
