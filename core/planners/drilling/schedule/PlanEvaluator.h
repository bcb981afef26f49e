#pragma once

#include "planners/drilling/DrillProject.h"
#include "planners/drilling/PlanFigures.h"
#include "planners/drilling/schedule/Schedule.h"

namespace rigroute::drilling {

/// A line of new road, and the first leg that needs it.
struct RoadOrder {
    Road road;
    Visit visit;
    int piece = none; ///< Of the design, if there is one.

    static constexpr int none = -1;
};

/// Takes the figures and lines of a result's plans, and remembers the roads that it has drawn. For one
/// thread at a time.
class PlanEvaluator {
public:
    /// The project gives the formation, the calendar, the prices and the rigs' figures as they are now, so
    /// dates and costs follow those without a search.
    PlanEvaluator(const DrillProject& project, std::shared_ptr<const Result> result);

    const Result& result() const { return *m_result; }
    /// Moves on to another front for the same sites and roads.
    void follow(std::shared_ptr<const Result> result);
    /// Whether it would read the same figures for another project.
    bool suits(const DrillProject& project) const;

    /// Those that are still to be built.
    int pads() const { return static_cast<int>(m_newPads.size()); }
    const Line& newPads() const { return m_newPads; }
    /// The design's own, where there is one.
    const Formation& formation() const
    {
        return m_result->design() ? m_result->design()->rules.formation : m_formation;
    }
    /// The ground before the works. Null if it is not known.
    const Terrain* terrain() const
    {
        return m_result->design() ? &m_result->design()->ground : m_result->terrain.get();
    }
    /// The estimate for a metre of road on a side slope in percent.
    const Quantities& roadSection(int slope);

    const std::vector<Rig>& rigs() const { return m_rigs; }
    const Calendar& calendar() const { return m_calendar; }
    const Prices& prices() const { return m_prices; }
    double deepEarthwork() const { return m_deepEarthwork; }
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
    double roadPrice() const;

    std::shared_ptr<const Result> m_result;
    Formation m_formation;
    double m_deepEarthwork;
    Prices m_prices;
    UnitSystem m_units;
    Calendar m_calendar;
    std::vector<Rig> m_rigs;
    Pads m_pads;
    Line m_newPads;
    std::vector<std::optional<Quantities>> m_sections;
    Quantities m_padWorks;
    std::optional<RoadWorks> m_designedWorks; ///< Every plan needs the same.
    RoadTakeoff m_takeoff;
    std::vector<PlanFigures> m_figures; ///< By plan, once a criterion asks for them.
};

/// Throws InputError, which names the limits, if they leave no plan.
int requireChosen(const RankedFront& ranked);

} // namespace rigroute::drilling
