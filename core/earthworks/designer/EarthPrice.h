#pragma once

#include "earthworks/Square.h"
#include "earthworks/designer/Landscape.h"

namespace rigroute::designer {

/// The price of the earth, and of a road's lying in a stream, with how it changes as the piece moves.
struct EarthPrice {
    double value = 0;
    Point byPlace;
    double byLevel = 0;
    double byTurn = 0; ///< For a radian anticlockwise.
    /// The second derivative by the level, and the slope of the ground under the middle of the piece.
    double stiffness = 0;
    Point groundSlope;
};

/// Of one metre of road, from its cross-section on the real ground. `heading` has a length of 1.
EarthPrice priceOfSection(const Landscape& land, Point place, Point heading, double level);

EarthPrice priceOfPad(const Landscape& land, const Square& square, double level);

} // namespace rigroute::designer
