#pragma once

#include "planners/drilling/model/Campaign.h"
#include "routing/SpanningTree.h"

#include <optional>

namespace rigroute::drilling {

/// Between the holes, a plan with k rigs at work is a forest of k trees, and each of those rigs has a first
/// and a last hole. A relaxed plan is any such choice, however many legs it gives a hole. So the cheapest one
/// is easy to find, and no true plan is cheaper.
class RelaxedPlans {
public:
    struct Cheapest {
        /// Its cost, less twice each hole's potential. For a true plan that is its length.
        double value = 0;
        std::vector<double> excess; ///< By site, a hole's legs less two.
    };

    /// The campaign needs a hole, and must outlive this object.
    explicit RelaxedPlans(const Campaign& campaign);

    /// Symmetric between the holes, and never more than an allowed plan drives in either direction.
    const DistanceMatrix& distances() const { return m_own ? *m_own : m_campaign.distances; }
    /// The mean of a hole's shortest first leg and its shortest last one.
    double wayToEnds(int hole) const;

    /// The cheapest whose forest is part of a tree. With the cheapest tree, it is the cheapest of all.
    Cheapest cheapestOn(const SpanningTree& tree, const LegCosts& costs) const;

private:
    struct EndLeg {
        double cost;
        int hole;

        auto operator<=>(const EndLeg&) const = default;
    };
    /// Rigs that have the same ends and may drill the same holes. No two of them share a first or a last
    /// hole.
    struct RigGroup {
        int rigs = 0;
        double idleLength = 0;
        std::vector<EndLeg> firstLegs; ///< One for each hole that they may drill.
        std::vector<EndLeg> lastLegs;
    };
    /// What it costs to put one more rig to work.
    struct Outing {
        double cost;
        int firstHole;
        int lastHole;

        auto operator<=>(const Outing&) const = default;
    };

    std::vector<Outing> cheapestOutings(const LegCosts& costs) const;

    const Campaign& m_campaign;
    std::optional<DistanceMatrix> m_own;
    std::vector<RigGroup> m_groups;
};

} // namespace rigroute::drilling
