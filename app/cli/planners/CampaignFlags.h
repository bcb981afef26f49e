#pragma once

#include "cli/ProjectFlags.h"
#include "planners/drilling/DrillProject.h"

namespace rigroute {

/// All the flags of a drill campaign, for the commands that plan one.
class CampaignFlags : public ProjectFlags {
public:
    CampaignFlags() : ProjectFlags(std::make_unique<drilling::DrillProject>()) {}

    void declareAll(Flags& flags);

    struct Loaded {
        drilling::DrillProject project;
        Inputs inputs;
        QStringList warnings;
    };
    /// Also reads the files. If holes of the project's result are now done, its chosen plan is kept as the
    /// one that was being followed.
    Loaded loadCampaign();

private:
    void declareCalendar(Flags& flags);
    void declareFleet(Flags& flags);
    void declareLimits(Flags& flags);
    void declareProgress(Flags& flags);
    void declareCriteria(Flags& flags);

    bool m_countsRigs = false;
    bool m_adoptsRates = false;
    QDate m_resumesOn;
};

} // namespace rigroute
