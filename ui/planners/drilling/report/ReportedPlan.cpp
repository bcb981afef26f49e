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
    for (int rig = 0; rig < std::ssize(reported.plan->rigs); ++rig) {
        reported.profiles.push_back(profilePicture(document, rig, {width, 140}));
    }
    if (const Result& result = *reported.plan->result; result.selection) {
        // Each of the two charts that need a widget has a turn of the event loop to itself. The document may
        // change in between, so this one comes last.
        QCoreApplication::processEvents(QEventLoop::ExcludeUserInputEvents);
        reported.valueCurve =
            curvePicture(drilling::valueCurve(result, reported.projectAsPlanned()), {width, 220});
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
