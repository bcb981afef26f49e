#include "planners/drilling/model/PadBundles.h"

#include <map>

namespace rigroute::drilling {

PadBundles::PadBundles(const Campaign& campaign)
    : m_bundled{.rigs = campaign.rigs,
                .balance = campaign.balance,
                .yards = campaign.yards,
                .paces = campaign.paces}
{
    std::map<int, int> bundleOfPad;
    for (int site = 0; site < campaign.distances.size(); ++site) {
        const int pad = campaign.pads[site];
        const int fresh = static_cast<int>(m_members.size());
        const bool isOnPad = site != depot && site <= campaign.holeCount() && pad != Pads::none;
        m_bundleOf.push_back(isOnPad ? bundleOfPad.try_emplace(pad, fresh).first->second : fresh);
        m_members.resize(std::max(fresh, m_bundleOf.back() + 1));
        m_members[m_bundleOf.back()].push_back(site);
    }
    for (std::vector<int>& members : m_members) {
        std::ranges::stable_sort(members, {}, [&](int site) { return campaign.rules.rank(site); });
        m_bundled.depths.push_back(campaign.drilled(members));
        m_bundled.pads.ofSite.push_back(campaign.pads[members.front()]);
    }
    for (const auto& [start, end] : campaign.ends.listed) {
        m_bundled.ends.listed.push_back({m_bundleOf[start], end == anywhere ? end : m_bundleOf[end]});
    }
    joinDistances(campaign.distances);
    joinRules(campaign.rules);
}

/// The moves within a pad are charged to the leg that reaches it, which every pad has.
void PadBundles::joinDistances(const DistanceMatrix& distances)
{
    const int count = static_cast<int>(m_members.size());
    m_bundled.distances = DistanceMatrix(count);
    for (int to = 0; to < count; ++to) {
        const std::span<const int> members = m_members[to];
        const Millimetres within = routeLength(members.subspan(1), distances, {members.front(), anywhere});
        for (int from = 0; from < count; ++from) {
            m_bundled.distances.set(
                from, to, from == to ? 0 : distances(m_members[from].back(), members.front()) + within);
        }
    }
}

void PadBundles::joinRules(const DrillRules& rules)
{
    DrillRules& joined = m_bundled.rules;
    joined.allowsIdleRigs = rules.allowsIdleRigs;
    for (const std::vector<int>& members : m_members) {
        if (!rules.ranks.empty()) {
            joined.ranks.push_back(rules.rank(members.front()));
        }
        if (!rules.mayDrill.empty()) {
            std::vector<bool>& rigs = joined.mayDrill.emplace_back();
            for (int rig = 0; rig < m_bundled.rigs; ++rig) {
                rigs.push_back(rules.allows(members, rig));
            }
        }
    }
}

PlanFront PadBundles::bundle(const PlanFront& front) const
{
    PlanFront bundled;
    for (Plan plan : front.entries()) {
        for (Route& route : plan.solution) {
            std::erase_if(route, [this](int hole) { return m_members[m_bundleOf[hole]].front() != hole; });
            std::ranges::transform(route, route.begin(), [this](int hole) { return m_bundleOf[hole]; });
        }
        bundled.offer(plan.objectives, std::move(plan.solution));
    }
    return bundled;
}

PlanFront PadBundles::unbundle(const PlanFront& front) const
{
    PlanFront whole;
    for (const Plan& plan : front.entries()) {
        Routes routes;
        for (const Route& route : plan.solution) {
            Route& holes = routes.emplace_back();
            for (const int bundle : route) {
                holes.insert(holes.end(), m_members[bundle].begin(), m_members[bundle].end());
            }
        }
        whole.offer(plan.objectives, std::move(routes));
    }
    return whole;
}

} // namespace rigroute::drilling
