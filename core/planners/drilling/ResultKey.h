#pragma once

#include "planners/drilling/CampaignSites.h"

namespace rigroute::drilling {

/// The key that a result for this project would have. A result with another key is stale.
QByteArray resultKey(const DrillProject& project, const Inputs& inputs, const CampaignSites& sites);

} // namespace rigroute::drilling
