#include "planners/PlannerList.h"

#include "planners/drilling/DrillWorkspace.h"
#include "planners/haulage/HaulWorkspace.h"
#include "planners/rounds/RoundsWorkspace.h"
#include "planners/tour/TourWorkspace.h"

namespace rigroute {

const std::vector<PlannerEntry>& planners()
{
    static const std::vector all{drilling::entry(), tour::entry(), rounds::entry(), haulage::entry()};
    return all;
}

const PlannerEntry& plannerOf(const Project& project)
{
    return *std::ranges::find(planners(), project.kind(),
                              [](const PlannerEntry& each) { return each.create()->kind(); });
}

} // namespace rigroute
