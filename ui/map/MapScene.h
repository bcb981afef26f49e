#pragma once

#include "Document.h"

namespace rigroute {

/// All that a map shows, in map metres.
struct MapScene {
    static constexpr int noRig = -1;

    struct Hole {
        QString id;
        Point at;
        QString details;
        bool hasProblem = false;
        int rig = noRig;
        int sequence = 0;
    };

    std::shared_ptr<const Backdrop> backdrop;
    std::shared_ptr<const Ground> ground; ///< For its constraints. May be null.
    std::vector<Hole> holes;
    std::optional<Point> depot;
    std::vector<std::vector<Line>> legs; ///< By rig, each in the direction driven.
    std::vector<Line> steep;
    std::vector<Line> verySteep; ///< Over the limit by more than a degree, which is past a DEM's noise.
    bool sharesRoads = false;
    bool isFaded = false; ///< The routes are out of date.

    /// The document's ground and holes, without a plan.
    static MapScene of(const Document& document);
    void showPlan(PlanReader& reader, const Routes& plan);

    /// What a first look should take in.
    Box extent() const;
};

} // namespace rigroute
