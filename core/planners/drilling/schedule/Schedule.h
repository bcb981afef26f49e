#pragma once

#include "planners/drilling/Result.h"

namespace rigroute::drilling {

/// One leg of a rig and the work at its end. Times are working hours from the calendar's start.
struct Visit {
    int rig;
    int sequence; ///< From 1.
    int from;
    int site;
    bool isHole; ///< Else the rig's way home.
    double leaves;
    double arrives;
    double drills; ///< When it is set up.
    double ends;
};

/// When each thing of a plan happens. A rig never waits: it drives, sets up and drills for as long as there
/// are shifts.
struct Schedule {
    Calendar calendar;
    std::vector<Visit> visits; ///< Rig by rig.
    std::vector<Work> work;    ///< By rig.
    std::vector<Pace> paces;

    static Schedule of(const Routes& plan, const Result& result, std::span<const Rig> rigs,
                       const Calendar& calendar, const Pads& pads);

    double finish(int rig) const { return paces[rig].finish(work[rig]); }
    /// Of the last rig.
    double finish() const;
    /// When a rig arrives at a hole, and when it has drilled it.
    QDateTime startOf(const Visit& visit) const { return calendar.startAt(visit.arrives); }
    QDateTime endOf(const Visit& visit) const { return std::max(startOf(visit), calendar.endAt(visit.ends)); }
    /// When a rig sets off for a site, by when its road must exist.
    QDateTime departureFor(const Visit& visit) const { return calendar.startAt(visit.leaves); }
};

} // namespace rigroute::drilling
