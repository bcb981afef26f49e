#pragma once

#include "planners/drilling/DrillProject.h"
#include "planners/drilling/PlanFigures.h"
#include "planners/drilling/schedule/Schedule.h"

namespace rigroute::drilling {

/// A line of new road, and the first leg that needs it.
struct RoadOrder {
    Road road;
    Visit visit;
};

/// Takes the figures and lines of a result's plans, and remembers the roads that it has drawn. For one
/// thread at a time.
class PlanEvaluator {
public:
    /// The project gives the footprint, the calendar, the prices and the rigs' figures as they are now, so
    /// dates and costs follow those without a search.
    PlanEvaluator(const DrillProject& project, std::shared_ptr<const Result> result);

    const Result& result() const { return *m_result; }
    /// Moves on to another front for the same sites and roads.
    void follow(std::shared_ptr<const Result> result);
    /// Whether it would read the same figures for another project.
    bool suits(const DrillProject& project) const;

    /// Those that are still to be built.
    int pads() const { return m_padCount; }
    const std::vector<Rig>& rigs() const { return m_rigs; }
    const Calendar& calendar() const { return m_calendar; }
    const Prices& prices() const { return m_prices; }
    /// The figures that the user has not given, each with the value that was assumed.
    QStringList assumptions() const;

    PlanFigures figures(const Routes& plan);
    Schedule schedule(const Routes& plan) const;
    Road leg(int from, int to);
    std::vector<Road> newRoads(const Routes& plan);
    /// The same lines, in the order in which they are needed.
    std::vector<RoadOrder> roadOrders(const Schedule& schedule);

    /// For each of the schedule's visits, the new road that it is the first to need.
    std::vector<double> newRoadByVisit(const Schedule& schedule);

    /// The front's costs in the two objectives, and in the choice's further criteria.
    CostTable costs(const Choice& choice);
    RankedFront ranked(const Choice& choice)
    {
        return RankedFront::of(costs(choice), m_result->planCount(), choice);
    }

private:
    RoadWorks works(const Schedule& schedule);

    std::shared_ptr<const Result> m_result;
    Footprint m_footprint;
    Prices m_prices;
    UnitSystem m_units;
    Calendar m_calendar;
    std::vector<Rig> m_rigs;
    Pads m_pads;
    int m_padCount;
    RoadTakeoff m_takeoff;
    std::vector<PlanFigures> m_figures; ///< By plan, once a criterion asks for them.
};

/// Throws InputError, which names the limits, if they leave no plan.
int requireChosen(const RankedFront& ranked);

} // namespace rigroute::drilling
