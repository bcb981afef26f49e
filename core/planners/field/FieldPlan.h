#pragma once

#include "gis/MapFrame.h"
#include "inputs/Site.h"
#include "roads/Road.h"

namespace rigroute::field {

class FieldProject;

/// A closed tour, by one crew on one day. Both count from 0.
struct Trip {
    struct Leg {
        int to = 0;
        Millimetres length = 0;
        Road road;
    };

    int crew = 0;
    int day = 0;
    std::vector<Leg> legs;   ///< The last leads back to where the first starts.
    bool breaksRule = false; ///< It breaks a rule.

    int start() const { return legs.back().to; }
    Millimetres length() const;
};

/// A site tour, which is one trip, or monitoring rounds. It stands without its input files.
struct FieldPlan {
    QByteArray key;
    Georeference georeference;
    GroundKind ground = GroundKind::StraightLines;
    bool isUnitless = false; ///< A TSPLIB file's units stand in for metres.
    Grade maxGrade;
    std::vector<Site> sites;                    ///< Then each crew's base.
    std::vector<std::optional<double>> minutes; ///< Each site's own.
    QStringList crews;                          ///< Empty for a site tour.
    int days = 1;
    std::vector<Trip> trips; ///< By crew, then by day.
    Millimetres lowerBound = 0;
    QStringList violations;
    QStringList warnings;
    Line progress; ///< The metres of the best plan, over the seconds of the search.

    bool isTour() const { return crews.isEmpty(); }
    Millimetres length() const;
    bool isProven() const { return isTour() && lowerBound >= length(); }
    /// Those that a trip visits: a tour's start too, but no base.
    std::vector<int> stopsOf(const Trip& trip) const;
    QStringList idsOf(const Trip& trip) const;
    /// From the trip's start until each leg's end is reached, and last of all until the trip ends.
    std::vector<double> hoursAlong(const Trip& trip, const FieldProject& project) const;
    int crewsEmployed() const;
};

} // namespace rigroute::field
