#pragma once

#include "planners/drilling/DrillProject.h"
#include "planners/drilling/schedule/Schedule.h"
#include "planners/drilling/timing/PlanTimer.h"

namespace rigroute::drilling {

/// Gives the plans of a result their times. For one thread at a time.
class Scheduler {
public:
    /// The machines and the calendar are the project's as they are now.
    Scheduler(std::shared_ptr<const Result> result, const DrillProject& project, std::span<const Rig> rigs);
    Scheduler(const Scheduler&) = delete;
    Scheduler& operator=(const Scheduler&) = delete;

    const TimedCampaign& campaign() const { return m_campaign; }
    RoadTakeoff& takeoff() { return m_takeoff; }
    /// Another, which has drawn no road yet, and knows those that are built.
    RoadTakeoff newTakeoff() const;

    /// A timer that has the plan's legs, and has timed its dozers. It lasts until the next call. Without an
    /// order, they take the legs as they are needed.
    PlanTimer& timerOf(const Routes& plan, const DozerOrder* order, std::vector<DozerTask>* tasks = nullptr);
    Schedule schedule(const Routes& plan, const DozerOrder* order);
    /// The plan's roads and pads, with or without dozers.
    WorkNetwork networkOf(const Routes& plan);

private:
    void addRoadTasks(Schedule& schedule, std::vector<DozerTask> tasks) const;

    std::shared_ptr<const Result> m_result;
    Calendar m_calendar;
    TimedCampaign m_campaign;
    RoadTakeoff m_takeoff;
    std::optional<PlanTimer> m_timer;
    Routes m_timedPlan;
};

/// The pair of sites of each leg.
std::vector<SitePair> legPairs(const Routes& plan, const RouteEnds& ends);

} // namespace rigroute::drilling
