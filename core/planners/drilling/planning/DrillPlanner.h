#pragma once

#include "planners/drilling/ResultKey.h"
#include "planners/drilling/search/Study.h"

namespace rigroute::drilling {

/// A campaign that is ready to search: what every kind of run starts from.
class DrillPlanner {
public:
    /// Chooses the holes that fit any allowance, and builds the roads, unless `known` or the project's result
    /// has them. Throws InputError and Cancelled.
    DrillPlanner(const DrillProject& project, const Inputs& inputs, const Job& job,
                 const Roads* known = nullptr);
    /// For just these sites, whatever the allowance. Its results have no key.
    DrillPlanner(DrillProject project, const Inputs& inputs, CampaignSites sites, const Job& job,
                 const Roads* known);

    const CampaignSites& sites() const { return m_sites; }
    const Roads& roads() const { return m_roads; }

    using Listener = std::function<void(std::shared_ptr<const Result>)>;
    /// Searches for the front, on from the plans of `start`. A stopped search returns what it has.
    Result search(const Job& job, const PlanFront& start = {}, const Listener& listener = {}) const;
    Study study(const Job& job) const;
    /// The result that has these plans, such as those of a study.
    Result adopt(const PlanFront& front, const Job& job) const;

    /// The same result, with a lower bound on the distance.
    Result withBound(Result result, const Job& job) const;

    /// The plan that was being followed, without the holes that are done. None unless it serves these sites.
    std::optional<Result> restOfEarlierPlan(const Job& job) const;

    /// The same result, with a plan that was changed by hand beside its front.
    Result withEdit(const Result& result, const Routes& plan, const Job& job) const;
    /// The plans of a result for the same sites, measured on this planner's roads. `kept` is one of them, and
    /// stands beside the front if another is now better.
    Result remeasured(const Result& result, const Routes& kept, const Job& job) const;

private:
    Campaign campaignOn(const Roads& roads) const { return m_sites.campaign(*roads.distances, m_project); }
    void findRoads(const Inputs& inputs, const Job& job, const Roads* known);
    Roads roadsFor(const Roads& roads, const PlanFront& front, const Job& job) const;
    Result resultOf(const Roads& roads, PlanFront front) const;
    Result searchByDistance(const Job& job, const PlanFront& start, const Listener& listener) const;
    Result searchByCost(const Job& job, const PlanFront& start, const Listener& listener) const;
    /// What Balance::Finish gives in this share of the time limit. The listener gets the plans' costs.
    Result earlyPlans(double share, const Job& job, const Listener& listener) const;
    /// From plans that were found with no regard to waiting or to the allowance, and those of `start`.
    Result completed(const Roads& before, const PlanFront& front, const PlanFront& start, SearchLimits limits,
                     const Job& job, const Listener& listener) const;
    Result withWaiting(const Roads& roads, const Result& result, std::span<const Routes> seeds,
                       SearchLimits limits, const Job& job, const Listener& listener) const;
    /// The front of the plans of both that fit the allowance, by their exact schedules. `known` may be null.
    Result bestOf(const Roads& roads, const Result& found, const Result* known) const;

    DrillProject m_project;
    CampaignSites m_sites;
    Georeference m_georeference;
    QByteArray m_key;
    Roads m_roads;
    std::optional<HoleSelection> m_selection;
    std::shared_ptr<const Result> m_fitting; ///< Has a plan that fits the allowance, if there is one.
};

} // namespace rigroute::drilling
