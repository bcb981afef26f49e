#pragma once

#include "base/Names.h"
#include "roads/Road.h"

#include <QDateTime>
#include <QString>

namespace rigroute {

/// The depot, a hole, or a yard: another place where a rig starts or ends.
struct Site {
    QString id;
    Point at; ///< Map metres.
    Millimetres depth = 0;
    bool isSetUp = false;      ///< A yard that is the pad of a rig's last hole.
    std::optional<double> dip; ///< Both in degrees, as the table has them.
    std::optional<double> azimuth;

    bool operator==(const Site&) const = default;
};

void describe(auto& fields, Site& site)
{
    fields("id", site.id);
    fields("x", site.at.x);
    fields("y", site.at.y);
    fields("depth_mm", site.depth);
    fields("set_up", site.isSetUp);
    fields("dip", site.dip);
    fields("azimuth", site.azimuth);
}

QStringList siteIds(std::span<const Site> sites, std::span<const int> indices);

/// A place, as a row of the collar table or as a point. With neither, the depot is at the first row.
struct DepotChoice {
    QString id;
    std::optional<Point> point; ///< In the coordinates of the collar table.

    bool operator==(const DepotChoice&) const = default;

    /// From "x,y", or else from an id.
    static DepotChoice parse(const QString& text);
    QString text() const;
};

void describe(auto& fields, DepotChoice& choice)
{
    fields("id", choice.id);
    fields("point", choice.point);
}

/// Where the lengths between sites come from.
enum class GroundKind { Terrain, StraightLines, Matrix, MatrixWithoutPlaces };
template <>
inline const QStringList namesOf<GroundKind>{"terrain", "straight-lines", "matrix", "matrix-without-places"};

} // namespace rigroute
