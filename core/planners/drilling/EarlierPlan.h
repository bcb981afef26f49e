#pragma once

#include "gis/MapFrame.h"
#include "inputs/Site.h"
#include "roads/Road.h"

#include <QDateTime>

namespace rigroute::drilling {

/// A hole with the rig and the dates that a plan gave it. One that was drilled before any plan has no dates.
struct ScheduledHole {
    Site site;
    QString rig;
    QDateTime start;
    QDateTime end;
    Road road; ///< The leg that led to it, if that is known to be built.

    bool operator==(const ScheduledHole&) const = default;
};

void describe(auto& fields, ScheduledHole& scheduled)
{
    describe(fields, scheduled.site);
    fields("rig", scheduled.rig);
    fields("start", scheduled.start);
    fields("end", scheduled.end);
    fields("road", scheduled.road);
}

/// The plan that was being followed when the campaign was planned again.
struct EarlierPlan {
    Georeference georeference;
    std::vector<ScheduledHole> holes; ///< Each rig's in the order of drilling.
    QDateTime finish;
    QDate resumesOn; ///< When the new plan starts. Null if no work was done.

    bool operator==(const EarlierPlan&) const = default;
};

void describe(auto& fields, EarlierPlan& earlier)
{
    describe(fields, earlier.georeference);
    fields("holes", earlier.holes);
    fields("finish", earlier.finish);
    fields("resumes_on", earlier.resumesOn);
}

} // namespace rigroute::drilling
