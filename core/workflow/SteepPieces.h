#pragma once

#include "PlanFigures.h"

namespace rigroute {

/// An unbroken stretch of new road that is over the grade limit.
struct SteepPiece {
    Visit visit; ///< The first leg that drives it.
    Point at;    ///< Its start.
    double length = 0;
    Grade steepest;
    double excess = 0; ///< The metres that it climbs beyond what the limit allows.
};

/// The greatest excess first.
std::vector<SteepPiece> steepPiecesOf(PlanReader& reader, const Routes& plan);

} // namespace rigroute
