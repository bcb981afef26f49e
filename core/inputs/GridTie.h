#pragma once

#include "gis/MapFrame.h"
#include "tables/CellTable.h"

namespace rigroute {

/// Ties a local grid to a map by points whose coordinates are known on both.
struct GridTie {
    Cells points; ///< As they were typed, under a header. Empty for no tie.
    QString crs;  ///< The map's. Empty for that of the project's files.

    bool operator==(const GridTie&) const = default;
    bool isGiven() const { return points.size() > 1; }

    /// A point's name, its x and y on the grid, and its x and y on the map.
    static QStringList header();
};

/// Stands for the mine grid where a coordinate system is chosen for an export.
inline const QString mineGridWord = QStringLiteral("grid");

/// The shift, turn and scale that fit a tie's points best.
struct GridFit {
    struct Residual {
        QString point;
        double metres;
    };

    MineGrid grid;
    double scale = 1;    ///< Of the map over the grid, apart from their units.
    double rotation = 0; ///< Degrees clockwise from the map's north to the grid's.
    double span = 0;     ///< Across the common points, in the grid's unit.
    std::vector<Residual> residuals;
    QStringList warnings;

    /// `usual` is the map where the tie names none. Throws InputError, also for points that do not fit.
    static GridFit of(const GridTie& tie, const Crs& usual);

    /// A sentence with the scale, the rotation and the residuals.
    QString describe() const;
};

} // namespace rigroute
