#pragma once

#include "Sites.h"

namespace rigroute {

/// Completes sites that have their depot and holes: the finished work, where each rig starts and ends, and
/// the rules that bind the rigs. `rows` has the collar of each hole. Throws InputError, which names every
/// rule that cannot be met.
void deploy(Sites& sites, std::span<const Collar* const> rows, const Project& project, const Survey& survey);

} // namespace rigroute
