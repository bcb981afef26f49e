#include "planners/drilling/report/ReportedPlan.h"

#include "planners/drilling/charts/ValueCurve.h"
#include "planners/drilling/report/Pictures.h"
#include "report/Pages.h"

namespace rigroute::drilling {

ReportedPlan ReportedPlan::of(DrillDocument& document)
{
    const int width = qRound(Pages::width());
    ReportedPlan reported{.project = document.project(),
                          .projectPath = document.path(),
                          .inputs = document.inputs(),
                          .plan = document.view(),
                          .isStale = document.isStale(),
                          .ground = paperGround(document),
                          .front = frontPicture(document, {width, 280}),
                          .gantt = ganttPicture(document, width)};
    if (const Result& result = *document.result(); result.selection) {
        reported.valueCurve =
            curvePicture(drilling::valueCurve(result, reported.projectAsPlanned()), {width, 220});
    }
    for (int rig = 0; rig < std::ssize(reported.plan->rigs); ++rig) {
        reported.profiles.push_back(profilePicture(document, rig, {width, 140}));
    }
    return reported;
}

DrillProject ReportedPlan::projectAsPlanned() const
{
    DrillProject planned = project;
    if (isStale) {
        planned.allowance = {};
    }
    return planned;
}

} // namespace rigroute::drilling
