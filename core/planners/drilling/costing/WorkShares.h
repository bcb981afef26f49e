#pragma once

#include "base/Random.h"
#include "planners/drilling/costing/CostProblem.h"

namespace rigroute::drilling {

/// A quick model of a campaign, in which any share of the work can be given to any rig. It suggests which
/// rigs to bring for a deadline, and how much each should drill.
class WorkShares {
public:
    /// The whole work is that of `plan`.
    WorkShares(const CostProblem& problem, const Routes& plan);

    double earliestFinish(const RigSet& rigs) const;
    RigSet cheapestBy(double deadline, Random& random) const;
    /// Another set near this one. The more tries it has, the cheaper it is likely to be for the deadline.
    RigSet varied(const RigSet& rigs, double deadline, int tries, Random& random) const;
    /// The same set, with a rig for each hole that none of them may drill.
    RigSet completed(RigSet rigs, Random& random) const;
    /// Joins the plan's routes into a ring, and cuts that into each rig's share. It heeds no rule but that on
    /// pads.
    Routes divided(const Routes& plan, const RigSet& rigs, double deadline, Random& random) const;

private:
    /// By rig. The cheapest work until the deadline, or until the earliest finish if that is later.
    std::vector<double> sharesOf(const RigSet& rigs, double deadline) const;
    /// When they end, or the deadline if they keep it; and then their cost.
    std::pair<double, double> meritOf(const RigSet& rigs, double deadline) const;
    double shareBy(double time, int rig) const;

    const CostProblem& m_problem;
    std::vector<double> m_hours; ///< By rig, for the whole work, as the prices are.
    std::vector<double> m_prices;
    std::vector<int> m_cheapestFirst;
};

} // namespace rigroute::drilling
