#pragma once

#include "planners/drilling/Result.h"

namespace rigroute::drilling {

/// A hole's direction and length. The dip has the sign that the table gives it.
struct Aim {
    double dip = 0;
    double azimuth = 0;
    double depth = 0;
};

/// The aim from a collar that lies `move` metres from the planned one in plan, and `rise` above it, to the
/// planned toe. Holes are taken to be straight, and to go down.
Aim aimAtToe(const Aim& planned, Point move, double rise);

struct CollarMove {
    int site = 0;
    Point step;             ///< From the planned collar, in map metres.
    std::optional<Aim> aim; ///< None where the table has no dip, or no azimuth for an angled hole.
};

/// Those of the result's design, if it has one.
std::vector<CollarMove> collarMoves(const Result& result);

} // namespace rigroute::drilling
