#pragma once

#include "workspace/PlannerEntry.h"

namespace rigroute {

/// The first is the main one, which makes a new project.
const std::vector<PlannerEntry>& planners();
const PlannerEntry& plannerOf(const Project& project);

} // namespace rigroute
