#pragma once

#include "planners/drilling/schedule/PlanEvaluator.h"

namespace rigroute::drilling {

/// An unbroken stretch of new road that is over the grade limit.
struct SteepPiece {
    Visit visit; ///< The first leg that drives it.
    Point at;    ///< Its start.
    double length = 0;
    Grade steepest;
    double excess = 0; ///< The metres that it climbs beyond what the limit allows.
};

/// The greatest excess first.
std::vector<SteepPiece> steepPiecesOf(PlanEvaluator& evaluator, const Routes& plan);

} // namespace rigroute::drilling
