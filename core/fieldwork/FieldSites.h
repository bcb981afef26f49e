#pragma once

#include "RoadBuilding.h"
#include "RoundsTables.h"

namespace rigroute {

/// The places of a site tour, its start first; or those of monitoring rounds, and then each crew's base.
struct FieldSites {
    Sites sites;
    std::vector<SiteNeed> needs; ///< For each place.
    std::vector<int> rows;       ///< Of each place in its table.
    std::vector<CrewTable::Row> crews;

    /// Throws InputError, which names what stands in the way.
    static FieldSites of(const Project& project, const Survey& survey);

    /// The key that a plan for them would have.
    QByteArray key(const Project& project, const Survey& survey) const;

    /// Roads on a DEM, a matrix, a TSPLIB file's own rule, great circles for longitude and latitude, or else
    /// straight lines. Throws InputError and Cancelled.
    Roads roads(const Project& project, const Survey& survey, const Job& job) const;
};

/// In metres, on a sphere of 6,371 km, between places given as longitude and latitude.
double haversine(Point a, Point b);

/// A site tour or monitoring rounds of a campaign's holes, on its ground, from its depot. Cancelled holes are
/// left out.
Project sentTo(ProjectKind kind, const Project& campaign, const Survey& survey);

} // namespace rigroute
