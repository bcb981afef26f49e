#pragma once

#include "document/DrawnRoad.h"
#include "planners/drilling/schedule/PlanEvaluator.h"

#include <unordered_map>

namespace rigroute::drilling {

/// The legs that have been drawn so far, which the plans of a front mostly share. It forgets them when it is
/// asked about other roads.
class DrawnLegs {
public:
    /// In the direction driven.
    const DrawnRoad& leg(PlanEvaluator& evaluator, int from, int to);

private:
    std::shared_ptr<const RoadLookup> m_roads;
    Grade m_limit;
    std::unordered_map<std::int64_t, DrawnRoad> m_legs;
};

} // namespace rigroute::drilling
