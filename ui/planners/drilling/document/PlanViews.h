#pragma once

#include "planners/drilling/document/PlanView.h"

#include <map>

namespace rigroute::drilling {

/// Makes the views of a result's plans, and keeps what they have in common. For one thread at a time.
class PlanViews {
public:
    PlanViews(const DrillProject& project, std::shared_ptr<const Result> result);

    PlanEvaluator& evaluator() { return m_evaluator; }
    std::shared_ptr<const PlanView> viewOf(int index);

    // These two are for a worker, so that the window has less to do when a slider moves.

    /// Draws every road of the front.
    void drawRoads(const Choice& choice);
    /// Makes the views of the plans that the first two sliders lead to, as far as it can in under a second.
    void prepareWinners(const Choice& choice);

private:
    std::shared_ptr<const Result> m_result;
    PlanEvaluator m_evaluator;
    DrawnLegs m_drawn;
    std::map<int, std::shared_ptr<const PlanView>> m_prepared;
};

} // namespace rigroute::drilling
