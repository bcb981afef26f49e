#pragma once

#include "planners/field/FieldSites.h"

#include <QElapsedTimer>

namespace rigroute::field {

/// A site tour or monitoring rounds, with its roads found, and ready to search.
class FieldPlanner {
public:
    virtual ~FieldPlanner() = default;

    const Roads& roads() const { return m_roads; }

    using Listener = std::function<void(std::shared_ptr<const FieldPlan>)>;
    /// A stopped search returns what it has.
    virtual FieldPlan search(const Job& job, const Listener& listener) = 0;

protected:
    /// Finds the roads, unless `known` has them. Throws InputError and Cancelled.
    FieldPlanner(const FieldProject& project, const Inputs& inputs, const FieldSites& sites, Pairs pairs,
                 const Job& job, const Roads* known);

    /// A plan with all but its trips.
    FieldPlan& blank() { return m_blank; }
    const FieldPlan& blank() const { return m_blank; }
    Trip tripAlong(int start, std::span<const int> stops, const Roads& roads);
    /// The roads, with one of its own for each leg of a plan that was joined through others.
    Roads refinedFor(const FieldPlan& plan, const Job& job) const;
    /// Adds the lengths of the plans so far, over the time since the roads were found.
    FieldPlan withProgress(FieldPlan plan);

private:
    RoadRules m_rules;
    Roads m_roads;
    FieldPlan m_blank;
    QElapsedTimer m_clock;
    std::shared_ptr<const RoadLookup> m_drawnFrom;
    std::map<std::pair<int, int>, Road> m_drawn;
};

} // namespace rigroute::field
