#pragma once

#include "planners/drilling/search/FrontSearch.h"

namespace rigroute::drilling {

/// One run of the published NSGA-II.
struct Scenario {
    Crossover crossover;
    Mutation mutation;
    double seconds = 0;
    std::vector<Score> front;
    /// Both are measured with each objective scaled to run from 0 to 1 over all scenarios' fronts. The
    /// hypervolume is the share of the square up to 1.1 that the front dominates.
    double hypervolume = 0;
    double spacing = 0;
    int contributed = 0; ///< The plans of the merged front that it was the first in the list to find.
};

/// The comparison of every crossover with every mutation, after Ghadiri Sufi et al. (2022).
struct Study {
    std::vector<Scenario> scenarios;
    PlanFront front;          ///< Merged.
    std::vector<int> foundBy; ///< For each plan of the front, the scenario that found it.
};

/// A limit in seconds is for the whole study, and is shared among the scenarios. Throws Cancelled if stopped.
Study runStudy(const Campaign& campaign, const SearchSettings& settings, const Job& job);

} // namespace rigroute::drilling
