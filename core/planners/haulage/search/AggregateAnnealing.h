#pragma once

#include "base/Random.h"
#include "pareto/SearchClock.h"
#include "planners/haulage/search/AggregatePlan.h"

namespace rigroute::haulage {

/// Simulated annealing over aggregate plans. Each run minimises its own weighted sum of the objectives.
class AggregateAnnealing {
public:
    AggregateAnnealing(const Mine& mine, const SearchClock& clock);

    /// One run, which may start from a plan of `known`. Returns the plans that `known` does not beat. With
    /// `aimsAtSum`, the weights are those of sumOf(). Any thread may call it.
    Front run(const Front& known, bool aimsAtSum, Random random) const;

private:
    class Run;

    const Mine& m_mine;
    const SearchClock& m_clock;
    AggregateMine m_aggregate;
    std::vector<double> m_spreads;
    double m_payload = 0;      ///< The mean.
    double m_qualityPrice = 0; ///< What a tonne from the wrong face costs, roughly.
    double m_tonnePrice;       ///< The most that a tonne off a production goal costs.
};

} // namespace rigroute::haulage
