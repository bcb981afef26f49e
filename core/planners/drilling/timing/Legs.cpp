#include "planners/drilling/timing/Legs.h"

namespace rigroute::drilling {

Legs::Legs(const TimedCampaign& campaign, WorkNetwork* network)
    : m_campaign(campaign),
      m_network(network),
      m_legs(campaign.legCount()),
      m_firsts(campaign.rigs()),
      m_lasts(campaign.rigs())
{
}

void Legs::assign(const Routes& plan)
{
    for (int rig = 0; rig < std::ssize(plan); ++rig) {
        int previous = none;
        m_firsts[rig] = none;
        m_legs[m_campaign.homeLeg(rig)].rig = anywhere;
        forEachLeg(plan[rig], m_campaign.ends[rig], [&](int from, int to) {
            const int number = isHole(to) ? to : m_campaign.homeLeg(rig);
            Leg& leg = m_legs[number];
            // A search changes few legs at a time.
            if (leg.from != from || leg.to != to) {
                leg = {.from = from,
                       .to = to,
                       .length = (*m_campaign.distances)(from, to),
                       .setUps = isHole(to) ? m_campaign.pads.setUps(from, to) : 0,
                       .way = m_network ? &m_network->way(from, to) : nullptr,
                       .back = m_network && !isHole(to) ? &m_network->way(to, from) : nullptr};
            }
            leg.rig = rig;
            leg.previous = previous;
            leg.next = none;
            (previous == none ? m_firsts[rig] : m_legs[previous].next) = number;
            previous = number;
        });
        m_lasts[rig] = previous;
    }
}

double Legs::hoursOf(int leg) const
{
    const Leg& own = m_legs[leg];
    const Pace& pace = m_campaign.paces[own.rig];
    return pace.driving(own.length) + own.setUps * pace.perSetUp + pace.drilling(m_campaign.depths[own.to]);
}

void Legs::findDueTimes(std::vector<double>& due) const
{
    due.assign(m_legs.size(), infinity);
    double finish = 0;
    for (int rig = 0; rig < m_campaign.rigs(); ++rig) {
        double time = m_campaign.paces[rig].ready;
        for (int leg = m_firsts[rig]; leg != none; leg = m_legs[leg].next) {
            due[leg] = hoursOf(leg);
            time = std::max(time, m_campaign.windows[m_legs[leg].to].opens) + due[leg];
            finish = std::max(finish, time);
        }
    }
    for (const int last : m_lasts) {
        double time = finish;
        for (int leg = last; leg != none; leg = m_legs[leg].previous) {
            time = std::min(time, m_campaign.windows[m_legs[leg].to].closes) - due[leg];
            due[leg] = time;
        }
    }
}

DozerOrder Legs::orderOfNeed() const
{
    std::vector<double> due;
    findDueTimes(due);
    DozerOrder order = indexList(m_campaign.legCount() - 1, 1);
    sortLegs(order, due);
    return order;
}

void sortLegs(DozerOrder& order, std::span<const double> keys)
{
    std::ranges::sort(order, {}, [keys](int leg) { return std::pair(keys[leg], leg); });
}

} // namespace rigroute::drilling
