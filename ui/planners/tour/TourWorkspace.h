#pragma once

#include "planners/field/FieldWorkspace.h"
#include "workspace/PlannerEntry.h"

namespace rigroute::tour {

class TourWorkspace : public field::FieldWorkspace {
public:
    TourWorkspace(const ProjectFile& file, const QString& path);

    void addAdvancedItems(QMenu& menu) override;

private:
    void compareMethods();
};

PlannerEntry entry();

} // namespace rigroute::tour
