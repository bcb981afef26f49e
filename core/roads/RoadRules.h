#pragma once

#include "terrain/Grade.h"

#include <optional>

namespace rigroute {

enum class RoadLayout {
    Direct, ///< Each pair of sites has the best road between them.
    Shared, ///< One network, as short as can be, serves all sites.
};

/// What makes one road better than another. Every cost is in metres of level road.
struct RoadRules {
    RoadLayout layout = RoadLayout::Direct;
    /// The limit along the road. It is passed only where keeping to it would cost more than
    /// `excessCost` metres of road for each metre of height.
    Grade maxGrade = Grade::fromDegrees(10);
    double excessCost = 100;
    /// The cost of a right-angle turn.
    double turnCost = 44;
    /// No new road is steeper than this, whatever the detour.
    std::optional<Grade> gradeCap;
    /// The extra cost of a metre of road across a slope of 100%; gentler slopes cost in proportion.
    double sideSlopeCost = 0;
    /// No new road crosses a slope steeper than this.
    std::optional<Grade> maxSideSlope;
    /// The cost of a new crossing of a watercourse.
    double crossingCost = 200;

    bool operator==(const RoadRules&) const = default;
};

} // namespace rigroute
