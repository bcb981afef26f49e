#pragma once

#include "planners/drilling/Result.h"

namespace rigroute::drilling {

/// A road or a pad that a dozer builds.
struct RoadTask {
    int piece; ///< From 0. A design's own number; else the roads in the order of work, and then the pads.
    int dozer; ///< From 0.
    double leaves;
    double starts;
    double ends;
    bool isPad;
    Road road; ///< In the direction of work. A pad has its centre alone.
    double length;
    double cut;
    int visit; ///< The first that needs it.
    double fill;
};

/// When each thing of a plan happens, in working hours from the calendar's start.
struct Schedule {
    Calendar calendar;
    std::vector<Visit> visits;       ///< Rig by rig.
    std::vector<RoadTask> roadTasks; ///< By their starts. None without dozers.
    std::vector<Work> work;          ///< By rig.
    std::vector<Pace> paces;
    std::vector<double> finishes; ///< By rig; 0 for one that stays idle.

    /// Of the last rig.
    double finish() const { return std::ranges::max(finishes); }
    /// When a rig begins to set up on a hole, and when it has drilled it.
    QDateTime startOf(const Visit& visit) const { return calendar.startAt(visit.starts); }
    QDateTime endOf(const Visit& visit) const { return std::max(startOf(visit), calendar.endAt(visit.ends)); }
    /// When a rig sets off for a site, by when its road must exist.
    QDateTime departureFor(const Visit& visit) const { return calendar.startAt(visit.leaves); }
    QDateTime startOf(const RoadTask& task) const { return calendar.startAt(task.starts); }
    QDateTime endOf(const RoadTask& task) const { return std::max(startOf(task), calendar.endAt(task.ends)); }
};

} // namespace rigroute::drilling
