#pragma once

#include "Goal.h"

namespace rigroute {

/// The crossover of the memetic search. Two plans differ in patches of holes that have the same ways in and
/// out in both. Returns `stock` with those of the donor's patches that bring it nearer the goal, so that what
/// was learnt on one part of the front reaches the others. Every plan tried is offered to the findings.
Routes graft(const Campaign& campaign, Routes stock, const Routes& donor, const Goal& goal,
             Findings& findings);

} // namespace rigroute
