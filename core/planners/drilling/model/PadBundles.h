#pragma once

#include "planners/drilling/model/Campaign.h"

namespace rigroute::drilling {

/// A campaign in which each pad counts as one hole, so that any search keeps its holes together, in order of
/// rank. The pad has the lowest of their ranks, and goes to a rig that may drill them all.
class PadBundles {
public:
    explicit PadBundles(const Campaign& campaign);

    const Campaign& bundled() const { return m_bundled; }
    /// The sites that a site of the bundled campaign stands for.
    const std::vector<int>& membersOf(int bundle) const { return m_members[bundle]; }

    /// A plan has the same score in both campaigns.
    PlanFront bundle(const PlanFront& front) const;
    PlanFront unbundle(const PlanFront& front) const;

private:
    void joinDistances(const DistanceMatrix& distances);
    void joinRules(const DrillRules& rules);

    std::vector<std::vector<int>> m_members;
    std::vector<int> m_bundleOf;
    Campaign m_bundled;
};

} // namespace rigroute::drilling
