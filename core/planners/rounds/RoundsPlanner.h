#pragma once

#include "planners/field/FieldPlanner.h"
#include "planners/rounds/RoundsProject.h"

namespace rigroute::rounds {

class RoundsPlanner : public field::FieldPlanner {
public:
    RoundsPlanner(const RoundsProject& project, const Inputs& inputs, const field::FieldSites& sites,
                  const Job& job, const Roads* known);

    field::FieldPlan search(const Job& job, const Listener& listener) override;

private:
    field::FieldPlan planOf(const DayTours& dayTours, const Problem& problem, const Roads& on);
    QString describe(const Violation& violation, const Problem& problem) const;

    RoundsProject m_project;
    Problem m_problem;
};

} // namespace rigroute::rounds
