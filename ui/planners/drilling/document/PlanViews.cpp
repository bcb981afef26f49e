#include "planners/drilling/document/PlanViews.h"

#include <QDeadlineTimer>

namespace rigroute::drilling {

PlanViews::PlanViews(const DrillProject& project, std::shared_ptr<const Result> result)
    : m_result(std::move(result)), m_evaluator(project, m_result)
{
}

std::shared_ptr<const PlanView> PlanViews::viewOf(int index)
{
    // A copy, since panels take a view that they have seen to mean that nothing has changed.
    const auto prepared = m_prepared.find(index);
    return prepared != m_prepared.end() ? std::make_shared<const PlanView>(*prepared->second)
                                        : PlanView::of(m_result, index, m_evaluator, m_drawn);
}

void PlanViews::drawRoads(const Choice& choice)
{
    for (const auto& [from, to] : m_result->legs()) {
        m_evaluator.scheduler().takeoff().leg(sitePair(from, to));
    }
    m_evaluator.costs(choice);
}

void PlanViews::prepareWinners(const Choice& choice)
{
    const QDeadlineTimer deadline(std::chrono::milliseconds(700));
    const CostTable costs = m_evaluator.costs(choice);
    Choice even = choice;
    even.preference.weights = {0.5, 0.5};
    for (const Normalisation scaling :
         {choice.preference.normalisation, Normalisation::Vector, Normalisation::MinMax}) {
        even.preference.normalisation = scaling;
        for (const WinningRange& range : winningRanges(costs, even.fullPreference())) {
            if (!m_prepared.contains(range.option) && !deadline.hasExpired()) {
                m_prepared[range.option] = PlanView::of(m_result, range.option, m_evaluator, m_drawn);
            }
        }
    }
}

} // namespace rigroute::drilling
