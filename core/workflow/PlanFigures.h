#pragma once

#include "Schedule.h"

namespace rigroute {

struct RigFigures {
    int holes = 0;
    double drilled = 0;
    double distance = 0;
    double finish = 0; ///< Working hours.
    double days = 0;   ///< Those on which it works.
};

struct Costs {
    double road = 0;
    double pads = 0;
    double drilling = 0;
    double moves = 0;
    double rigDays = 0;

    double total() const { return road + pads + drilling + moves + rigDays; }
};

/// What a planner weighs in a plan. Lengths are in metres.
struct PlanFigures {
    RoadWorks works;
    double hectares = 0;
    std::vector<RigFigures> rigs;
    double distance = 0;
    double imbalance = 0;
    double finish = 0; ///< Working hours.
    QDateTime end;
    Costs costs;
    int pads = 0;
    int moves = 0;
};

/// A line of new road, and the first leg that needs it.
struct RoadOrder {
    Road road;
    Visit visit;
};

/// Takes the figures and lines of a result's plans, and remembers the roads that it has drawn. For one
/// thread at a time.
class PlanReader {
public:
    /// The project gives the footprint, the calendar, the prices and the rigs' figures as they are now, so
    /// dates and costs follow those without a search.
    PlanReader(const Project& project, std::shared_ptr<const Result> result);
    PlanReader(std::shared_ptr<const Result> result, const Footprint& footprint);

    const Result& result() const { return *m_result; }
    /// Moves on to another front for the same sites and roads.
    void follow(std::shared_ptr<const Result> result);
    /// Whether it would read the same figures for another project.
    bool suits(const Project& project) const;

    /// Those that are still to be built.
    int pads() const { return m_padCount; }
    const std::vector<Rig>& rigs() const { return m_rigs; }
    const Calendar& calendar() const { return m_calendar; }
    const Prices& prices() const { return m_prices; }
    /// The figures that the planner has not given, each with the value that was assumed.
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
    Verdict verdict(const Choice& choice) { return Verdict::of(*m_result, choice, costs(choice)); }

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
    QuantitySurveyor m_surveyor;
    std::vector<std::array<double, 3>> m_criteria; ///< By plan and by Criterion, once they are asked for.
};

} // namespace rigroute
