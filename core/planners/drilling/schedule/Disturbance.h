#pragma once

#include "planners/drilling/schedule/PlanEvaluator.h"

namespace rigroute::drilling {

/// The ground that a plan disturbs, as permits ask for it: by the class of the ground's slope.
struct Disturbance {
    struct Item {
        double amount = 0; ///< Metres of road, or a number of pads.
        Quantities quantities;
        double areaOnSlope = 0;

        Item& operator+=(const Item& other);
    };
    using ByClass = std::array<Item, 3>;

    /// Nevada's bond sheet parts roads and pads at 30%. Above 50%, a road is mostly cut.
    static constexpr std::array<int, 2> classLimits{30, 50};

    ByClass roads;
    ByClass pads;
    Item turningPlaces;

    static Disturbance of(PlanEvaluator& evaluator, const Routes& plan);
    static Item sum(const ByClass& items);
    Item total() const;
};

} // namespace rigroute::drilling
