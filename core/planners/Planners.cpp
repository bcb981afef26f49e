#include "planners/Planners.h"

#include "planners/drilling/DrillProject.h"
#include "planners/haulage/HaulProject.h"
#include "planners/rounds/RoundsProject.h"
#include "planners/tour/TourProject.h"

namespace rigroute {

std::vector<std::unique_ptr<Project>> blankProjects()
{
    std::vector<std::unique_ptr<Project>> all;
    all.push_back(std::make_unique<drilling::DrillProject>());
    all.push_back(std::make_unique<tour::TourProject>());
    all.push_back(std::make_unique<rounds::RoundsProject>());
    all.push_back(std::make_unique<haulage::HaulProject>());
    return all;
}

} // namespace rigroute
