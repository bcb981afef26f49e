#pragma once

#include "planners/field/FieldPlanner.h"
#include "planners/tour/TourProject.h"

namespace rigroute::tour {

class TourPlanner : public field::FieldPlanner {
public:
    TourPlanner(const TourProject& project, const Inputs& inputs, const Job& job,
                const Roads* known = nullptr);

    field::FieldPlan search(const Job& job, const Listener& listener) override;
    /// A row for each method: its length, its excess over the best, and its time.
    Sheet compareMethods(const Job& job) const;

private:
    field::FieldPlan planOf(const Outcome& outcome, const Roads& on);

    TourProject m_project;
    /// Stands in for the search's own bound, which does not hold where some lengths may be too long.
    std::optional<Millimetres> m_lowerBound;
};

/// The test points of Misseri (2019): centres anywhere in a square, and points in small squares round them.
Sheet clusteredPoints(int points, int clusters, double side, double spread, std::uint64_t seed);

} // namespace rigroute::tour
