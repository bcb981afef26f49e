#pragma once

#include "FieldSites.h"
#include "Findings.h"
#include "Sheet.h"

namespace rigroute {

/// A site tour or monitoring rounds, ready to search.
class FieldPlanner {
public:
    /// Finds the roads, unless `known` has them. Throws InputError and Cancelled.
    FieldPlanner(const Project& project, const Survey& survey, const Job& job, const Roads* known = nullptr);

    const Roads& roads() const { return m_roads; }

    using Listener = std::function<void(std::shared_ptr<const FieldPlan>)>;
    /// A stopped search returns what it has.
    FieldPlan search(const Job& job, const Listener& listener = {});

    /// A row for each method of a site tour: its length, its excess over the best, and its time.
    Sheet compareMethods(const Job& job) const;

private:
    rounds::Problem problem() const;
    Trip tripAlong(int start, std::span<const int> stops);
    FieldPlan planOf(const tour::Outcome& outcome);
    FieldPlan planOf(const rounds::Outings& outings, const rounds::Problem& problem);
    QString describe(const rounds::Violation& violation, const rounds::Problem& problem) const;

    Project m_project;
    FieldSites m_sites;
    Roads m_roads;
    FieldPlan m_blank;
    std::map<std::pair<int, int>, Road> m_drawn;
};

/// The second tour paper's test points: centres anywhere in a square, and points in small squares round them.
Sheet clusteredPoints(int points, int clusters, double side, double spread, std::uint64_t seed);

} // namespace rigroute
