#pragma once

#include "planners/field/FieldProject.h"

namespace rigroute::field {

/// What a row of a table of sites asks for. Whatever it leaves blank is none.
struct SiteNeed {
    std::optional<int> visits;
    std::optional<int> gap;
    std::optional<double> minutes;

    bool operator==(const SiteNeed&) const = default;
};

/// The places of a site tour, its start first; or those of monitoring rounds, and then each crew's base.
struct FieldSites : Sites {
    std::vector<const Collar*> rows; ///< Of each site in the inputs' table, or null.
    std::vector<SiteNeed> needs;     ///< For each place.
    QStringList crews;
    /// What else the plans depend on, in the groups in which a fingerprint takes it.
    std::vector<std::vector<double>> terms;

    /// Every usable row, with its needs still to be read. Throws InputError.
    static FieldSites of(const FieldProject& project, const Inputs& inputs);
    /// Reads each row's minutes, and if asked its visits and its gap too. Throws InputError.
    void readNeeds(const CollarTable& table, bool withVisits);

    Readiness readiness(const FieldProject& project, const Inputs& inputs) const;
    /// Roads on a DEM, a matrix, the table's own distances, great circles for longitude and latitude, or else
    /// straight lines. Throws InputError and Cancelled.
    Roads roads(const FieldProject& project, const Inputs& inputs, Pairs pairs, const Job& job) const;
};

/// In metres, on a sphere of 6,371 km, between places given as longitude and latitude.
double haversine(Point a, Point b);

} // namespace rigroute::field
