#include "planners/field/FieldPlanner.h"

#include "routing/Routes.h"

namespace rigroute::field {

FieldPlanner::FieldPlanner(const FieldProject& project, const Inputs& inputs, const FieldSites& sites,
                           Pairs pairs, const Job& job, const Roads* known)
    : m_rules(project.roads),
      m_roads(known && known->key == roadsKey(project, inputs, sites) &&
                      (pairs == Pairs::Likely || !known->hasJoinedPairs)
                  ? *known
                  : sites.roads(project, inputs, pairs, job)),
      m_blank{.key = sites.readiness(project, inputs).key,
              .georeference = inputs.georeference(),
              .ground = m_roads.kind,
              .isUnitless = inputs.ownDistance != nullptr,
              .maxGrade = project.roads.maxGrade,
              .sites = sites.all,
              .crews = sites.crews,
              .warnings = sites.warnings}
{
    std::ranges::transform(sites.needs, std::back_inserter(m_blank.minutes), &SiteNeed::minutes);
    m_clock.start();
}

Trip FieldPlanner::tripAlong(int start, std::span<const int> stops, const Roads& roads)
{
    if (std::exchange(m_drawnFrom, roads.lookup) != roads.lookup) {
        m_drawn.clear();
    }
    Trip trip;
    const auto add = [&](int from, int to) {
        const auto [drawn, isNew] = m_drawn.try_emplace({from, to});
        if (isNew) {
            drawn->second =
                from == to ? StraightRoads({m_blank.sites[to].at}).road(0, 0) : roads.lookup->road(from, to);
        }
        trip.legs.push_back({to, (*roads.distances)(from, to), drawn->second});
    };
    if (stops.empty()) {
        add(start, start);
    } else {
        forEachLeg(stops, {start, start}, add);
    }
    return trip;
}

Roads FieldPlanner::refinedFor(const FieldPlan& plan, const Job& job) const
{
    std::vector<std::pair<int, int>> legs;
    for (const Trip& trip : plan.trips) {
        for (int from = trip.start(); const Trip::Leg& leg : trip.legs) {
            legs.emplace_back(std::exchange(from, leg.to), leg.to);
        }
    }
    return withOwnRoads(m_roads, legs, m_rules, job.quiet());
}

FieldPlan FieldPlanner::withProgress(FieldPlan plan)
{
    const Point now{static_cast<double>(m_clock.elapsed()) / 1000, toMetres(plan.length())};
    if (m_blank.progress.empty() || m_blank.progress.back().y != now.y) {
        m_blank.progress.push_back(now);
    }
    plan.progress = m_blank.progress;
    plan.progress.push_back(now);
    return plan;
}

} // namespace rigroute::field
