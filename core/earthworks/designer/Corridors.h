#pragma once

#include "base/Job.h"
#include "earthworks/designer/Draft.h"
#include "earthworks/designer/Landscape.h"

namespace rigroute::designer {

/// The grid sees only the ground's surface, so it must guess what bumps, turns and junctions will cost.
struct Guesses {
    double roughness;     ///< The depth of earth that even level ground needs.
    double bumpLength;    ///< The road that is cut or filled to take out a metre of height.
    double turnRadii;     ///< The road that a right angle is worth, in least radii.
    double junctionSides; ///< The road that a junction is worth, in sides of a turning place.
    double crossingShare; ///< Of the crossings of a stream's cells, those that the designed road still makes.
};

/// The first gave the lowest prices on mountain and hill ground. The second is there to differ from it.
constexpr std::array<Guesses, 2> guesses{{{0.15, 30, 2, 2, 1}, {0.25, 15, 3.5, 1.2, 0.4}}};

/// Finds on the grid the cheapest network that joins the pads, and makes a first draft of it, with a turning
/// place at each junction. None if some pad cannot be reached.
std::optional<Draft> layCorridors(const Landscape& land, std::vector<DraftPad> pads, const Guesses& guessed,
                                  const Job& job);

/// The cheapest line on the grid through some places in turn, which keeps out of `avoided` too. None if there
/// is no way near them.
std::optional<Line> corridorThrough(const Landscape& land, const Line& places,
                                    const std::vector<Area>& avoided, const Guesses& guessed, const Job& job);

} // namespace rigroute::designer
