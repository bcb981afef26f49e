#include "planners/drilling/document/DrawnLegs.h"

namespace rigroute::drilling {

const DrawnRoad& DrawnLegs::leg(PlanEvaluator& evaluator, int from, int to)
{
    const Result& result = evaluator.result();
    if (m_roads != result.roads || m_limit != result.maxGrade) {
        m_roads = result.roads;
        m_limit = result.maxGrade;
        m_legs.clear();
    }
    const std::int64_t key = from * std::ssize(result.sites) + to;
    const auto known = m_legs.find(key);
    return known != m_legs.end() ? known->second
                                 : m_legs.try_emplace(key, evaluator.leg(from, to), m_limit).first->second;
}

} // namespace rigroute::drilling
