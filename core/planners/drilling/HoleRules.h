#pragma once

#include "planners/drilling/CampaignSites.h"

namespace rigroute::drilling {

/// Turns what the holes ask for, and what the rigs can do, into the sites' rules. `rows` has the collar of
/// each hole. Throws InputError, which names each hole that no rig may drill.
void setRules(CampaignSites& sites, std::span<const Collar* const> rows, const DrillProject& project,
              const CollarTable& table);

/// Throws InputError with the first of the faults and the remedy, if there are any.
void refuseFaults(const QStringList& faults, const QString& remedy);

} // namespace rigroute::drilling
