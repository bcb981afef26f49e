#pragma once

#include "collars/CollarTable.h"
#include "gis/shapes/Closure.h"
#include "inputs/Ground.h"

namespace rigroute {

/// A project's files, read and laid on one map. It is made of whatever is there, so that a window can show
/// half a project; what stands in the way of a plan is noted, and refused when a plan is asked for.
struct Inputs {
    std::shared_ptr<const Dem> dem; ///< May be null.
    std::optional<CollarTable> collars;
    MapFrame frame;
    Crs collarCrs;
    double collarScale = 1;                   ///< Turns the table's coordinates into those of its CRS.
    bool isTurned = false;                    ///< The table's x is its CRS's y.
    std::map<std::size_t, Crs> otherSystems;  ///< Of the collars that name another CRS, by their index.
    std::optional<GridFit> gridFit;           ///< If the project ties a mine grid, and its points fit.
    std::vector<std::optional<Point>> places; ///< Of each collar, in map metres.
    std::optional<Point> depotPlace;          ///< If the depot is a point.
    /// Of the project's starts that are points, by their x and y.
    std::map<std::pair<double, double>, Point> startPlaces;
    std::optional<GroundSource> groundSource;
    std::shared_ptr<const Ground> ground;                           ///< Null without a DEM and holes on it.
    std::vector<Closure> closures;                                  ///< From the project's files of them.
    std::shared_ptr<const Table> matrix;                            ///< May be null.
    std::function<Millimetres(int fromRow, int toRow)> ownDistance; ///< If the table's file gives them.
    QByteArray groundKey; ///< Changes when the ground or the matrix does.
    QStringList notes;    ///< On the systems that were found, and the shifts between datums.
    QStringList warnings;
    QStringList obstacles; ///< What prevents a plan, other than the problems of single rows.

    /// Never throws InputError: a file that cannot be read is an obstacle.
    static Inputs of(const MapProject& project, const Job& job);
    /// Whether both projects have the same inputs.
    static bool isSameFor(const MapProject& a, const MapProject& b);

    std::optional<Point> placeOf(const Collar& collar) const
    {
        return places[&collar - collars->collars.data()];
    }
    Georeference georeference() const;
    /// From the coordinates of the collar table to map metres.
    void toMap(std::span<Point> points) const;
    /// From map metres to the coordinates of the collar table, or to those of one of its rows.
    Point toTable(Point map, const Collar* row = nullptr) const;
    /// From the coordinates of the collar table to those of their CRS.
    Point inSystem(Point table) const { return (isTurned ? Point{table.y, table.x} : table) * collarScale; }
    const Crs& systemOf(const Collar& collar) const;
};

/// "metres" or "feet", for a unit of that many metres.
QString unitName(double metres);

/// A line on what was made of the DEM: its system and its unit of height.
QString describeDem(const Dem& dem, const MapFrame& frame);
/// The same, and the working grid.
QString describeTerrain(const Inputs& inputs);

} // namespace rigroute
