#pragma once

#include "planners/drilling/model/Campaign.h"

namespace rigroute::drilling {

// A plan's breaches of priorities and pads are those of its routes, less the pads that are kept together.

/// Each hole that comes before a more urgent one, and each arrival at a pad that is to be kept together.
int breachesOf(std::span<const int> route, const Campaign& campaign);
int padsKeptTogether(const Campaign& campaign);

} // namespace rigroute::drilling
