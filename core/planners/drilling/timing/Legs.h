#pragma once

#include "planners/drilling/timing/Timetable.h"
#include "planners/drilling/timing/WorkNetwork.h"

namespace rigroute::drilling {

/// The legs of one plan, each linked to those before and after it on its rig.
class Legs {
public:
    static constexpr int none = 0;

    struct Leg {
        int rig = 0;
        int from = anywhere;
        int to = anywhere;
        int previous = none;
        int next = none;
        Millimetres length = 0;
        int setUps = 0;
        const WorkNetwork::Way* way = nullptr;  ///< Null without a network.
        const WorkNetwork::Way* back = nullptr; ///< The other way, for a rig's way home alone.
    };

    /// `network` may be null if the campaign needs no ways.
    Legs(const TimedCampaign& campaign, WorkNetwork* network);

    void assign(const Routes& plan);

    const Leg& operator[](int leg) const { return m_legs[leg]; }
    int firstOf(int rig) const { return m_firsts[rig]; }
    bool isHole(int leg) const { return leg != none && leg <= m_campaign.holes; }

    /// For each leg, the last time at which its rig could set off and still keep its dates and the finish
    /// that the plan would have with no waiting. Work in this order gives one dozer the earliest finish,
    /// apart from its moves and from closures.
    void findDueTimes(std::vector<double>& due) const;
    /// All the legs, in that order.
    DozerOrder orderOfNeed() const;

private:
    double hoursOf(int leg) const;

    const TimedCampaign& m_campaign;
    WorkNetwork* m_network;
    std::vector<Leg> m_legs;
    std::vector<int> m_firsts;
    std::vector<int> m_lasts;
};

/// Sorts by the keys of the legs, and then by number.
void sortLegs(DozerOrder& order, std::span<const double> keys);

} // namespace rigroute::drilling
