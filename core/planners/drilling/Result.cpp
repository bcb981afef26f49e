#include "planners/drilling/Result.h"

#include "gis/SameMap.h"
#include "roads/RoadWorks.h"

namespace rigroute::drilling {

Pads padsOf(std::span<const Site> sites, std::optional<double> padSize)
{
    const auto hasPad = [](const Site& site) { return site.depth > 0 || site.isSetUp; };
    Line places;
    for (const Site& site : sites) {
        if (hasPad(site)) {
            places.push_back(site.at);
        }
    }
    const std::vector<int> shared = assignPads(places, padSize.value_or(-1));
    Pads pads;
    for (auto next = shared.begin(); const Site& site : sites) {
        pads.ofSite.push_back(hasPad(site) ? *next++ : Pads::none);
    }
    return pads;
}

Pads padsOf(std::span<const Site> sites, const Design& design)
{
    std::map<int, int> numbers;
    Pads pads;
    for (std::size_t site = 0; site < sites.size(); ++site) {
        const bool hasPad = sites[site].depth > 0 || sites[site].isSetUp;
        pads.ofSite.push_back(
            hasPad ? numbers.try_emplace(design.sites[site].pad, numbers.size()).first->second : Pads::none);
    }
    return pads;
}

std::shared_ptr<const Result> withTerrain(std::shared_ptr<const Result> result, const Inputs& inputs)
{
    if (!result || result->terrain || result->design() || result->ground != GroundKind::Terrain ||
        !inputs.ground || !isSameMap(result->georeference, inputs.georeference())) {
        return result;
    }
    const auto completed = std::make_shared<Result>(*result);
    completed->terrain = {inputs.ground, &inputs.ground->terrain};
    return completed;
}

const DozerOrder* Result::dozerOrderOf(const Routes& plan) const
{
    const auto found = dozerOrders.find(plan);
    return found == dozerOrders.end() ? nullptr : &found->second;
}

std::vector<std::pair<int, int>> Result::legs() const
{
    std::vector<std::pair<int, int>> all = legsOf(front, deployment.ends);
    if (edited) {
        forEachLeg(edited->solution, deployment.ends, [&](int from, int to) { all.emplace_back(from, to); });
        std::ranges::sort(all);
        all.erase(std::ranges::unique(all).begin(), all.end());
    }
    return all;
}

QStringList Result::idsOf(const Route& route) const
{
    return siteIds(sites, route);
}

Millimetres Result::drilled(const Route& route) const
{
    Millimetres sum = 0;
    for (const int hole : route) {
        sum += sites[hole].depth;
    }
    return sum;
}

Millimetres Result::distanceOf(const Routes& plan) const
{
    Millimetres sum = 0;
    forEachLeg(plan, deployment.ends, [&](int from, int to) { sum += (*distances)(from, to); });
    return sum;
}

CostTable Result::costs() const
{
    return costsOf(front);
}

std::vector<std::pair<int, int>> legsOf(const PlanFront& front, const RouteEnds& ends)
{
    // A site is left for few others, so its own short list is quicker to search than a set of all legs.
    std::vector<std::vector<int>> onward;
    std::vector<std::pair<int, int>> legs;
    for (const Plan& plan : front.entries()) {
        forEachLeg(plan.solution, ends, [&](int from, int to) {
            onward.resize(std::max<std::size_t>(onward.size(), from + 1));
            if (std::ranges::find(onward[from], to) == onward[from].end()) {
                onward[from].push_back(to);
                legs.emplace_back(from, to);
            }
        });
    }
    std::ranges::sort(legs);
    return legs;
}

Routes withHoleMoved(Routes plan, int hole, int rig, int place)
{
    for (Route& route : plan) {
        std::erase(route, hole);
    }
    plan[rig].insert(plan[rig].begin() + std::clamp<std::ptrdiff_t>(place, 0, std::ssize(plan[rig])), hole);
    return plan;
}

} // namespace rigroute::drilling
