#pragma once

#include "base/Job.h"
#include "earthworks/designer/Draft.h"
#include "earthworks/designer/Landscape.h"

namespace rigroute::designer {

/// A drill pad for each group of holes that can share one, placed and turned for the least earth, and a
/// turning place for the depot and each yard that is on no such pad. The depot's comes first.
std::vector<DraftPad> sitePads(const Landscape& land, const Job& job);

/// A turning place centred on the ground at a junction.
DraftPad turningPlace(const Landscape& land, Point centre);

/// Makes a pad cover a point of an existing road, at that road's level.
void joinToExisting(DraftPad& pad, const Landscape& land, Point place);

} // namespace rigroute::designer
