#pragma once

#include "map/MapScene.h"
#include "planners/drilling/document/DrillDocument.h"
#include "report/ReportFiles.h"

namespace rigroute::drilling {

/// All that a report says and shows, taken from a document so that another thread can write it.
struct ReportedPlan {
    DrillProject project;
    QString projectPath; ///< Empty if it has no file yet.
    std::shared_ptr<const Inputs> inputs;
    std::shared_ptr<const PlanView> plan;
    bool isStale;
    MapScene ground; ///< Without the plan.
    PictureSource front;
    PictureSource valueCurve; ///< Empty unless the holes were chosen to fit.
    PictureSource gantt;
    std::vector<PictureSource> profiles; ///< By rig.
    PictureSource view;                  ///< In 3D. May be empty.

    /// The document must have a chosen plan.
    static ReportedPlan of(DrillDocument& document);

    /// The project without its allowance, if that may no longer be the plan's.
    DrillProject projectAsPlanned() const;
};

} // namespace rigroute::drilling
