#pragma once

#include "Routes.h"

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
    Millimetres fixedCost = 0; ///< The driving that it is worth.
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
    int visitsAmiss(int crew, int visits) const;
    /// The mean way from a site to its nearest base, and never 0.
    Millimetres meanReach() const;
};

/// One crew's tour on one day, counted from 0.
struct Outing {
    int crew;
    int day;
    Route sites;

    bool operator==(const Outing&) const = default;
};
/// By crew, then by day.
using Outings = std::vector<Outing>;

struct Violation {
    enum class Kind { LongDay, TooFewVisits, TooManyVisits, VisitsTooClose, VisitsMissing };

    Kind kind;
    int subject; ///< The crew for the first three kinds, else the site.
    int day;     ///< Of a long day, or of the later of two visits.
    /// The day's milliseconds, the crew's or the site's visits, or the days between the two visits.
    std::int64_t amount;
};

/// A visit that is amiss counts as so much of a day's work.
constexpr double harmOfAVisit = 0.25;

struct Assessment {
    Millimetres distance = 0;
    Millimetres cost = 0; ///< With the fixed costs, and those of sites that crews share.
    int crews = 0;
    int splitSites = 0;
    std::vector<Violation> violations;
    /// How bad they are together, in days' work. 0 if there are none.
    double harm = 0;

    static Assessment of(const Outings& outings, const Problem& problem);
    bool isBetterThan(const Assessment& other) const
    {
        return std::pair(harm, cost) < std::pair(other.harm, other.cost);
    }
};

} // namespace rigroute::rounds
