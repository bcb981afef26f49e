#pragma once

#include "settings/Project.h"

namespace rigroute {

/// An empty project for each planner. The first is that of a project which names none.
std::vector<std::unique_ptr<Project>> blankProjects();

} // namespace rigroute
