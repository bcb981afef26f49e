#pragma once

#include "planners/drilling/costing/PlanCosting.h"
#include "planners/drilling/costing/Reinsertion.h"
#include "planners/drilling/timing/PlanMoves.h"

namespace rigroute::drilling {

/// Whether a front has the same routes with an earlier finish. A result has one order of the dozers for each
/// plan, and it is that one, even if another is cheaper.
bool endsSooner(const Routes& plan, const Score& score, const TimedFront& front);

/// Simulated annealing for the cheapest plan of some rigs that ends by a deadline. The price of lateness
/// rises while the plan is late, and falls while it is not. Mobilisation counts as paid, so that it does not
/// keep a rig from its first hole.
class CostAnnealer {
public:
    struct Aim {
        RigSet rigs; ///< Each hole must have one that may drill it.
        double deadline = infinity;
        double heat = 0; ///< The first temperature, as a price.
        /// From 0 to 1, how far the machines count as paid by the hour. Whole days hide small gains.
        double smoothing = 0;
        int steps = 0;
    };

    /// `found` gets each plan that is met and that `known` would accept.
    CostAnnealer(const CostProblem& problem, PlanCosting& costing, Aim aim, Random random,
                 const TimedFront& known, TimedFront& found);
    CostAnnealer(const CostAnnealer&) = delete;
    CostAnnealer& operator=(const CostAnnealer&) = delete;

    /// First gives the aim's rigs any hole that the plan has on another, or on one that may not drill it.
    void anneal(TimedPlan plan, const SearchClock& clock);

private:
    enum class Change { None, Reinsertion, Move, Shift };

    void start(TimedPlan plan);
    Change change();
    bool move();
    void undo(Change made);
    void relinkMoved();
    void offer(const Costing& costing);
    double energyOf(const Costing& costing) const;
    /// Without drawing a road or timing a plan, which take most of the time. A change that takes it over the
    /// ceiling is not worth that.
    double roughEnergy() const;
    double roughCeiling() const;
    void annealAt(double temperature, int steps);

    const CostProblem& m_problem;
    PlanCosting& m_costing;
    LinkedPlan& m_plan;
    Aim m_aim;
    Random m_random;
    const TimedFront& m_known;
    TimedFront& m_found;
    Deadline m_deadline;
    Costing m_current;
    Costing m_tried;
    double m_breachPrice = 0;
    Reinsertion m_reinsertion;
    PlanMoves m_moves;
    std::vector<double> m_shifts;
};

} // namespace rigroute::drilling
