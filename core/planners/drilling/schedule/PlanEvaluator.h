#pragma once

#include "planners/drilling/PlanFigures.h"
#include "planners/drilling/schedule/PriceList.h"
#include "planners/drilling/schedule/Scheduler.h"

namespace rigroute::drilling {

/// A line of new road, and the first leg that needs it.
struct RoadOrder {
    Road road;
    Visit visit;
    int piece = none; ///< Of the design or of the dozers, if there are any.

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
    const Formation& formation() const { return campaign().work.formation; }
    /// The ground before the works. Null if it is not known.
    const Terrain* terrain() const
    {
        return m_result->design() ? &m_result->design()->ground : m_result->terrain.get();
    }
    /// The estimate for a metre of road on a side slope in percent.
    const Quantities& roadSection(int slope) const { return campaign().work.roadSections[slope]; }

    const std::vector<Rig>& rigs() const { return m_rigs; }
    const Calendar& calendar() const { return m_calendar; }
    const Prices& prices() const { return m_prices; }
    const PriceList& priceList() const { return m_priceList; }
    const TimedCampaign& campaign() const { return m_scheduler->campaign(); }
    Scheduler& scheduler() const { return *m_scheduler; }
    double deepEarthwork() const { return m_deepEarthwork; }
    /// The figures that the user has not given, each with the value that was assumed.
    const QStringList& assumptions() const { return m_assumptions; }

    PlanFigures figures(const Routes& plan) { return figures(schedule(plan)); }
    PlanFigures figures(const Schedule& schedule);
    /// A plan's cost and finish.
    Score costAndFinish(const Schedule& schedule)
    {
        return {figures(schedule).costs.total(), schedule.finish()};
    }
    Schedule schedule(const Routes& plan) const
    {
        return m_scheduler->schedule(plan, m_result->dozerOrderOf(plan));
    }
    PlanTimer& timerOf(const Routes& plan)
    {
        return m_scheduler->timerOf(plan, m_result->dozerOrderOf(plan));
    }
    Road leg(int from, int to);
    std::vector<Road> newRoads(const Routes& plan);
    /// The same lines, in the order in which the dozers build them, or else in which they are needed.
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
    void addWorks(PlanFigures& figures) const;
    void addRigs(PlanFigures& figures, const Schedule& schedule) const;
    void addDozers(PlanFigures& figures, const Schedule& schedule) const;

    std::shared_ptr<const Result> m_result;
    Formation m_formation;
    double m_deepEarthwork;
    Prices m_prices;
    UnitSystem m_units;
    Calendar m_calendar;
    std::vector<Rig> m_rigs;
    Dozers m_dozers;
    PriceList m_priceList;
    QStringList m_assumptions;
    std::unique_ptr<Scheduler> m_scheduler;
    Line m_newPads;
    Quantities m_padWorks;
    std::optional<RoadWorks> m_designedWorks; ///< Every plan needs the same.
    std::vector<PlanFigures> m_figures;       ///< By plan, once a criterion asks for them.
};

/// Throws InputError, which names the limits, if they leave no plan.
int requireChosen(const RankedFront& ranked);

} // namespace rigroute::drilling
