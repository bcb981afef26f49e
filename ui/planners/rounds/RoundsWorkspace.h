#pragma once

#include "planners/field/FieldWorkspace.h"
#include "workspace/PlannerEntry.h"

namespace rigroute::rounds {

class RoundsWorkspace : public field::FieldWorkspace {
public:
    RoundsWorkspace(const ProjectFile& file, const QString& path);
};

PlannerEntry entry();

} // namespace rigroute::rounds
