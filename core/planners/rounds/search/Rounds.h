#pragma once

#include "routing/Routes.h"

#include <optional>

namespace rigroute::rounds {

using Milliseconds = std::int64_t;

/// What a site needs in the period.
struct Need {
    int visits = 1;
    int gap = 1; ///< The least number of days from one visit to the next. At least 1.
    Milliseconds service = 0;
};

/// The least visits and the fixed cost hold only if the crew is employed.
struct Crew {
    int leastVisits = 0;
    std::optional<int> mostVisits;
    Millimetres fixedCost = 0; ///< As an equivalent distance.
};

/// Sites are visited again and again by crews, each of which makes at most one closed tour a day from its own
/// base (Kota and Jármai). The matrix has the sites, and then each crew's base.
struct Problem {
    DistanceMatrix distances;
    std::vector<Need> needs;
    std::vector<Crew> crews;
    int days = 1;
    Milliseconds dayLength = 0;
    double speed = 1;          ///< Metres a second, which is millimetres a millisecond.
    Millimetres splitCost = 0; ///< For each crew beyond the first that visits a site.

    int siteCount() const { return static_cast<int>(needs.size()); }
    int crewCount() const { return static_cast<int>(crews.size()); }
    Ends endsOf(int crew) const { return {siteCount() + crew, siteCount() + crew}; }
    Milliseconds driving(Millimetres length) const
    {
        return static_cast<Milliseconds>(static_cast<double>(length) / speed);
    }
    /// How far a crew with so many visits is outside its limits.
    int visitsOutsideLimits(int crew, int visits) const;
    /// The mean distance from a site to its nearest base, and never 0.
    Millimetres meanDistanceToBase() const;
};

/// One crew's tour on one day, counted from 0.
struct DayTour {
    int crew;
    int day;
    Route sites;

    bool operator==(const DayTour&) const = default;
};
/// By crew, then by day.
using DayTours = std::vector<DayTour>;

struct Violation {
    enum class Kind { LongDay, TooFewVisits, TooManyVisits, VisitsTooClose, VisitsMissing };

    Kind kind;
    int subject; ///< The crew for the first three kinds, else the site.
    int day;     ///< Of a long day, or of the later of two visits.
    /// The day's milliseconds, the crew's or the site's visits, or the days between the two visits.
    std::int64_t amount;
};

/// The share of a day's work that a missing, surplus or mistimed visit counts as.
constexpr double infeasibilityOfAVisit = 0.25;

struct Evaluation {
    Millimetres distance = 0;
    Millimetres cost = 0; ///< With the fixed costs, and those of sites that crews share.
    int crews = 0;
    int splitSites = 0;
    std::vector<Violation> violations;
    /// Their total size, in days' work. 0 if there are none.
    double infeasibility = 0;

    static Evaluation of(const DayTours& dayTours, const Problem& problem);
};

} // namespace rigroute::rounds
