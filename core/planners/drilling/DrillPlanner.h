#pragma once

#include "inputs/RoadBuilding.h"
#include "planners/drilling/CampaignSites.h"
#include "planners/drilling/search/Study.h"

namespace rigroute::drilling {

/// A campaign that is ready to search: what every kind of run starts from.
class DrillPlanner {
public:
    /// Builds the roads, unless `known` or the project's result has them. Throws InputError and Cancelled.
    DrillPlanner(const DrillProject& project, const Inputs& inputs, const Job& job,
                 const Roads* known = nullptr);

    const CampaignSites& sites() const { return m_sites; }
    const Roads& roads() const { return m_roads; }

    using Listener = std::function<void(std::shared_ptr<const Result>)>;
    /// Searches for the front, on from the plans of `start`. A stopped search returns what it has.
    Result search(const Job& job, const PlanFront& start = {}, const Listener& listener = {}) const;
    Study study(const Job& job) const;
    /// The result that has these plans, such as those of a study.
    Result adopt(const PlanFront& front, const Job& job) const;

    /// The same result, with a plan that was changed by hand beside its front.
    Result withEdit(const Result& result, const Routes& plan, const Job& job) const;

private:
    Campaign campaignOn(const Roads& roads) const { return m_sites.campaign(*roads.distances, m_project); }
    Roads roadsFor(const Roads& roads, const PlanFront& front, const Job& job) const;
    QStringList rulesBrokenBy(const Routes& plan) const;
    Result resultOf(const Roads& roads, PlanFront front) const;

    DrillProject m_project;
    CampaignSites m_sites;
    Georeference m_georeference;
    QByteArray m_key;
    Roads m_roads;
};

/// The key that a result for this project would have. A result with another key is stale.
QByteArray resultKey(const DrillProject& project, const Inputs& inputs, const CampaignSites& sites);

} // namespace rigroute::drilling
