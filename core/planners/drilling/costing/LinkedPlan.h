#pragma once

#include "planners/drilling/costing/RoadTally.h"
#include "planners/drilling/timing/TimedFront.h"

namespace rigroute::drilling {

/// A plan that keeps each rig's work and the new road up to date as it changes.
///
/// Each route is also a ring of stops. A hole's stop has its number, and a rig's own stop, which stands for
/// both ends of its route, has that of its way home. A leg goes by the stop that it reaches.
class LinkedPlan {
public:
    static constexpr int noRig = -1;

    LinkedPlan(const CostProblem& problem, RoadTally& tally);

    void assign(TimedPlan plan);
    /// Whoever changes a route of it must then call relink().
    TimedPlan& plan() { return m_plan; }
    void relink(int rig);
    void remove(int hole);
    void insert(int hole, int previous);

    bool isHole(int stop) const { return stop <= m_problem.timed.holes; }
    /// `noRig` for a hole that was removed.
    int rigOf(int stop) const { return m_stops[stop].rig; }
    int previous(int stop) const { return m_stops[stop].previous; }
    int next(int stop) const { return m_stops[stop].next; }
    const Work& work(int rig) const { return m_work[rig]; }

    /// The length and the set-up of the leg from one stop to another.
    Work leg(int from, int to) const
    {
        const int start = m_stops[from].start;
        const int end = m_stops[to].end;
        return {.length = isDriven(from, to) ? m_problem.campaign.distances(start, end) : 0,
                .setUps = isHole(to) ? m_problem.timed.pads.setUps(start, end) : 0};
    }
    Work legTo(int stop) const { return {.length = m_stops[stop].length, .setUps = m_stops[stop].setUps}; }
    /// The new road that such a leg would need if it were the only one, in metres.
    double ownRoad(int from, int to);
    /// That of the whole plan.
    double newRoad();

private:
    struct Stop {
        int start = 0; ///< The site at which a leg from it starts, and that at which a leg to it ends.
        int end = 0;
        int rig = noRig;
        int previous = 0;
        int next = 0;
        int setUps = 0;
        Millimetres length = 0;
    };
    /// The leg to a stop, as the tally has it.
    struct Counted {
        int previous = 0;
        bool isToCheck = false;
        const RoadTally::Leg* road = nullptr;
    };

    bool isDriven(int from, int to) const
    {
        return m_stops[to].end != anywhere && m_stops[to].end != m_stops[from].start;
    }
    void link(int from, int to);

    const CostProblem& m_problem;
    RoadTally& m_tally;
    TimedPlan m_plan;
    std::vector<Stop> m_stops;
    std::vector<Work> m_work;
    std::vector<Counted> m_counted;
    std::vector<int> m_toCheck;
};

} // namespace rigroute::drilling
