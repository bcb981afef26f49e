#pragma once

#include "terrain/Grade.h"

#include <algorithm>
#include <optional>

namespace rigroute {

enum class RoadLayout {
    Direct,   ///< Each pair of sites has the best road between them.
    Shared,   ///< One network, as short as can be, serves all sites.
    Designed, ///< One network of straights, arcs and pads, at the least price of building it.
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

    /// Not a setting: the designer's search sets it to the mean run per rise of the batters. Side slope then
    /// costs as the earth does, ever more steeply, and turns and junctions cost more on steeper ground.
    double batter = 0;
    /// Not a setting either: the cost of a junction in a shared network, away from the sites.
    double junctionCost = 0;

    bool operator==(const RoadRules&) const = default;

    /// No slope costs more than one whose batters rise this share as fast as the ground.
    static constexpr float steepestShare = 0.9F;

    /// The cost of a metre of road across a slope.
    double costAcross(double slope) const
    {
        return 1 + sideSlopeCost * slope / (1 - std::min<double>(slope * batter, steepestShare));
    }
};

} // namespace rigroute
