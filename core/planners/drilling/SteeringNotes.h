#pragma once

#include "planners/drilling/DrillProject.h"

namespace rigroute::drilling {

/// A waypoint or a turn that a design does not obey.
struct UnmetSteer {
    Point at;                      ///< In map metres.
    std::optional<double> azimuth; ///< Of a turn.
    QString reason;                ///< A clause, such as "it is in a no-go area".
    QString remedy;                ///< A sentence.
};

/// Those of a steering in map metres that the result's design does not obey. Those on roads and pads that are
/// built are left out.
std::vector<UnmetSteer> unmetSteers(const Steering& steering, const Result& result, const Inputs& inputs);

/// A line for each of those of a project that has a result.
QStringList steeringWarnings(const DrillProject& project, const Inputs& inputs);

} // namespace rigroute::drilling
