#include "planners/drilling/bound/RelaxedPlans.h"

#include <map>
#include <tuple>

namespace rigroute::drilling {
namespace {

/// Whether some rig may drill both of two holes.
class SharedRigs {
public:
    explicit SharedRigs(const Campaign& campaign) : m_kinds(campaign.holeCount() + 1)
    {
        std::map<std::vector<bool>, int> kinds;
        for (int hole = 1; hole <= campaign.holeCount() && !campaign.rules.mayDrill.empty(); ++hole) {
            m_kinds[hole] = kinds.try_emplace(campaign.rules.mayDrill[hole], static_cast<int>(kinds.size()))
                                .first->second;
        }
        m_shares.assign(kinds.size(), std::vector<bool>(kinds.size()));
        for (const auto& [own, a] : kinds) {
            for (const auto& [other, b] : kinds) {
                m_shares[a][b] = std::inner_product(own.begin(), own.end(), other.begin(), false,
                                                    std::logical_or(), std::logical_and());
                m_isAlways = m_isAlways && m_shares[a][b];
            }
        }
    }

    bool isAlways() const { return m_isAlways; }
    bool operator()(int a, int b) const { return m_isAlways || m_shares[m_kinds[a]][m_kinds[b]]; }

private:
    std::vector<int> m_kinds; ///< By hole. Those of a kind allow the same rigs.
    std::vector<std::vector<bool>> m_shares;
    bool m_isAlways = true;
};

/// Nothing if the campaign's own matrix will do.
std::optional<DistanceMatrix> undirectedLegs(const Campaign& campaign)
{
    const SharedRigs sharesRig(campaign);
    const DistanceMatrix& given = campaign.distances;
    if (sharesRig.isAlways() && given.isSymmetric()) {
        return std::nullopt;
    }
    // No plan drives between holes that share no rig, so any length is true there. This one is seldom worth
    // it.
    Millimetres barred = 0;
    for (int from = 0; from < given.size() && !sharesRig.isAlways(); ++from) {
        for (int to = 0; to < given.size(); ++to) {
            barred = std::max(barred, 4 * given(from, to));
        }
    }
    DistanceMatrix legs(campaign.holeCount() + 1);
    for (int a = 1; a < legs.size(); ++a) {
        for (int b = 1; b < a; ++b) {
            legs.setBothWays(a, b, sharesRig(a, b) ? std::min(given(a, b), given(b, a)) : barred);
        }
    }
    return legs;
}

} // namespace

RelaxedPlans::RelaxedPlans(const Campaign& campaign) : m_campaign(campaign), m_own(undirectedLegs(campaign))
{
    std::map<std::tuple<int, int, std::vector<int>>, int> counts;
    for (int rig = 0; rig < campaign.rigs; ++rig) {
        std::vector<int> holes = indexList(campaign.holeCount(), 1);
        std::erase_if(holes, [&](int hole) { return !campaign.rules.allows(hole, rig); });
        ++counts[{campaign.ends[rig].start, campaign.ends[rig].end, std::move(holes)}];
    }
    for (const auto& [key, rigs] : counts) {
        const auto& [start, end, holes] = key;
        RigGroup& group = m_groups.emplace_back(
            RigGroup{rigs, static_cast<double>(routeLength({}, campaign.distances, {start, end}))});
        for (const int hole : holes) {
            group.firstLegs.push_back({static_cast<double>(campaign.distances(start, hole)), hole});
            group.lastLegs.push_back({static_cast<double>(campaign.distances.leg(hole, end)), hole});
        }
    }
}

double RelaxedPlans::wayToEnds(int hole) const
{
    Millimetres first = std::numeric_limits<Millimetres>::max();
    Millimetres last = first;
    for (int rig = 0; rig < m_campaign.rigs; ++rig) {
        first = std::min(first, m_campaign.distances(m_campaign.ends[rig].start, hole));
        last = std::min(last, m_campaign.distances.leg(hole, m_campaign.ends[rig].end));
    }
    return static_cast<double>(first + last) / 2;
}

/// The cheapest first.
std::vector<RelaxedPlans::Outing> RelaxedPlans::cheapestOutings(const LegCosts& costs) const
{
    const auto cheapestOf = [&](std::vector<EndLeg> legs, int count) {
        for (EndLeg& leg : legs) {
            leg.cost += costs.potentials[leg.hole];
        }
        const auto last = legs.begin() + std::min<std::ptrdiff_t>(count, std::ssize(legs));
        std::ranges::partial_sort(legs, last);
        legs.erase(last, legs.end());
        return legs;
    };
    std::vector<Outing> outings;
    for (const RigGroup& group : m_groups) {
        const std::vector<EndLeg> first = cheapestOf(group.firstLegs, group.rigs);
        const std::vector<EndLeg> last = cheapestOf(group.lastLegs, group.rigs);
        for (std::size_t rig = 0; rig < first.size(); ++rig) {
            outings.push_back(
                {first[rig].cost + last[rig].cost - group.idleLength, first[rig].hole, last[rig].hole});
        }
    }
    std::ranges::sort(outings);
    return outings;
}

RelaxedPlans::Cheapest RelaxedPlans::cheapestOn(const SpanningTree& tree, const LegCosts& costs) const
{
    Cheapest plan{.excess = std::vector<double>(costs.size())};
    const auto add = [&plan](double cost, int a, int b) {
        plan.value += cost;
        ++plan.excess[a];
        ++plan.excess[b];
    };
    for (const RigGroup& group : m_groups) {
        plan.value += group.rigs * group.idleLength;
    }
    for (const int hole : tree.order) {
        plan.value -= 2 * costs.potentials[hole];
        plan.excess[hole] = -2;
    }
    std::vector<std::pair<double, int>> legs;
    legs.reserve(tree.order.size());
    for (const int hole : tree.children()) {
        legs.emplace_back(costs(hole, tree.parents[hole]), hole);
    }

    // Each rig after the first takes the place of the costliest leg that is left. Outings get dearer and
    // those legs cheaper, so once a rig does not pay, no later one does.
    const std::vector<Outing> outings = cheapestOutings(costs);
    const std::size_t most = std::min(outings.size(), tree.order.size());
    const auto spare = static_cast<std::ptrdiff_t>(std::min(most, legs.size()));
    std::ranges::partial_sort(legs, legs.begin() + spare, std::greater());
    std::size_t dropped = 0;
    for (std::size_t rig = 0; rig < most; ++rig) {
        if (rig > 0 && m_campaign.rules.allowsIdleRigs && outings[rig].cost >= legs[rig - 1].first) {
            break;
        }
        add(outings[rig].cost, outings[rig].firstHole, outings[rig].lastHole);
        dropped = rig;
    }
    for (const auto& [cost, hole] : std::span(legs).subspan(dropped)) {
        add(cost, hole, tree.parents[hole]);
    }
    return plan;
}

} // namespace rigroute::drilling
