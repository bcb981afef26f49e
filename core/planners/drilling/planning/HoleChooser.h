#pragma once

#include "planners/drilling/CampaignSites.h"
#include "planners/drilling/PlanFigures.h"

namespace rigroute::drilling {

struct ChosenHoles {
    HoleSelection selection;
    Roads roads;
    std::shared_ptr<const Result> trial; ///< Of a short search. One of its plans fits, at least.
};

/// Chooses the holes of most value that fit the project's allowance, with their roads. `all` has every hole,
/// and `known` may have the roads to them. Throws InputError if no hole fits, and Cancelled.
ChosenHoles chooseHoles(const DrillProject& project, const Inputs& inputs, const CampaignSites& all,
                        const Job& job, const Roads* known);

/// Whether a plan is within what is left of the allowance.
bool fitsAllowance(const PlanFigures& figures, const Allowance& allowance, const HoleSelection& selection);

} // namespace rigroute::drilling
