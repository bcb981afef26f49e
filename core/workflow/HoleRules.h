#pragma once

#include "Sites.h"

namespace rigroute {

/// Turns what the holes ask for, and what the rigs can do, into the sites' rules. `rows` has the collar of
/// each hole. Throws InputError, which names each hole that no rig may drill.
void setRules(Sites& sites, std::span<const Collar* const> rows, const Project& project,
              const CollarTable& table);

} // namespace rigroute
