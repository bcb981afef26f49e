#pragma once

#include "CollarTable.h"
#include "Ground.h"

namespace rigroute {

class Tsplib;

/// A project's files, read and laid on one map. It is made of whatever is there, so that a window can show
/// half a project; what stands in the way of a plan is noted, and refused later by planSites().
struct Survey {
    std::shared_ptr<const Dem> dem; ///< May be null.
    std::optional<CollarTable> collars;
    MapFrame frame;
    Crs collarCrs;
    double collarScale = 1;                   ///< Turns the table's coordinates into those of its CRS.
    std::vector<std::optional<Point>> places; ///< Of each collar, in map metres.
    std::optional<Point> depotPlace;          ///< If the depot is a point.
    std::map<std::pair<double, double>, Point>
        startPlaces; ///< Of the rigs' starts or the crews' bases, by x and y.
    std::optional<GroundSource> groundSource;
    std::shared_ptr<const Ground> ground; ///< Null without a DEM and holes on it.
    std::shared_ptr<const Table> matrix;  ///< May be null.
    std::shared_ptr<const Tsplib> tsplib; ///< If a tour's table is such a file.
    QByteArray groundKey;                 ///< Changes when the ground or the matrix does.
    QStringList warnings;
    QStringList obstacles; ///< What prevents a plan, other than the problems of single rows.

    /// Never throws InputError: a file that cannot be read is an obstacle.
    static Survey of(const Project& project, const Job& job);
    /// Whether the same survey serves both projects.
    static bool isSameFor(const Project& a, const Project& b);

    std::optional<Point> placeOf(const Collar& collar) const
    {
        return places[&collar - collars->collars.data()];
    }
    Placement placement() const;
    /// From the coordinates of the collar table to map metres.
    void toMap(std::span<Point> points) const;
    /// From map metres to the coordinates of the collar table.
    Point toTable(Point map) const;
};

/// A line on what was made of the DEM: its system, its unit of height, and the working grid.
QString describeTerrain(const Survey& survey);

} // namespace rigroute
