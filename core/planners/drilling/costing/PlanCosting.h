#pragma once

#include "planners/drilling/costing/LinkedPlan.h"
#include "planners/drilling/timing/DozerOrdering.h"
#include "planners/drilling/timing/PlanTimer.h"
#include "planners/drilling/timing/TimedSearch.h"

namespace rigroute::drilling {

/// What a plan comes to.
struct Costing {
    Shortfall shortfall;
    double lateHours = 0;
    double cost = 0;
    double finish = 0;
    double mobilisation = 0;
    double unworked = 0; ///< What is paid for the rest of each machine's last day.
    std::vector<double> finishes;
    std::vector<double> waiting;

    Score score() const { return withoutNoise({cost, finish}); }
};

/// Finds the cost and the finish of a plan as it changes. For one thread at a time.
class PlanCosting {
public:
    PlanCosting(const CostProblem& problem, const TimedSearchSettings& settings);
    PlanCosting(const PlanCosting&) = delete;
    PlanCosting& operator=(const PlanCosting&) = delete;

    void assign(TimedPlan plan);
    LinkedPlan& linked() { return m_linked; }
    /// Changes the dozers' order, if there are any.
    void shiftLeg(Random& random) { m_ordering.shiftLeg(m_linked.plan(), random); }
    /// False if the rigs would wait for each other for ever.
    bool measure(Costing& costing);
    /// Whether the roads that it has drawn take so much memory that it should be replaced.
    bool isFull() const;

private:
    bool addWaiting(Costing& costing);
    void addDozers(Costing& costing);

    const CostProblem& m_problem;
    RoadTakeoff m_takeoff;
    RoadTally m_tally;
    LinkedPlan m_linked;
    PlanTimer m_timer;
    DozerOrdering m_ordering;
    std::vector<DozerTask> m_tasks;
    std::vector<Interval> m_dozerSpans;
    int m_padCount;
};

} // namespace rigroute::drilling
