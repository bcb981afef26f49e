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
    Road road;             ///< The leg that led to it, if that is known to be built.
    double cost = 0;       ///< Planned for its rig's work on it.
    double otherHours = 0; ///< Planned for its rig to wait, drive and set up.

    bool operator==(const ScheduledHole&) const = default;
};

void describe(auto& fields, ScheduledHole& scheduled)
{
    describe(fields, scheduled.site);
    fields("rig", scheduled.rig);
    fields("start", scheduled.start);
    fields("end", scheduled.end);
    fields("road", scheduled.road);
    fields("cost", scheduled.cost);
    fields("other_hours", scheduled.otherHours);
}

/// A road or a pad of a plan that was being followed.
struct EarlierWork {
    Road road;        ///< A pad is its centre. Empty unless a dozer was to build it.
    QDate ends;       ///< When the dozer was to finish it.
    QString neededBy; ///< A finished hole whose way it is on, if there is any.
    double cost = 0;
    double hectares = 0;

    bool operator==(const EarlierWork&) const = default;
};

void describe(auto& fields, EarlierWork& work)
{
    fields("road", work.road);
    fields("ends", work.ends);
    fields("needed_by", work.neededBy);
    fields("cost", work.cost);
    fields("hectares", work.hectares);
}

/// The plan that was being followed when the campaign was planned again.
struct EarlierPlan {
    Georeference georeference;
    std::vector<ScheduledHole> holes; ///< Each rig's in the order of drilling.
    QDateTime finish;
    QDate resumesOn; ///< When the new plan starts. Null if no work was done.
    std::vector<EarlierWork> works;

    bool operator==(const EarlierPlan&) const = default;
};

void describe(auto& fields, EarlierPlan& earlier)
{
    describe(fields, earlier.georeference);
    fields("holes", earlier.holes);
    fields("finish", earlier.finish);
    fields("resumes_on", earlier.resumesOn);
    fields("works", earlier.works);
}

} // namespace rigroute::drilling
