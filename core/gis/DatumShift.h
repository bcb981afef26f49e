#pragma once

#include "gis/Crs.h"

namespace rigroute {

/// How coordinates are taken from one datum to another at some place.
struct DatumShift {
    QString from;
    QString to;
    /// The published transformations, in order. Empty if none is known: longitude and latitude then stay as
    /// they are, which PROJ calls a ballpark transformation.
    QStringList methods;
    std::optional<double> accuracy; ///< Metres, as published.
    /// Both have the ellipsoid of GPS, as the datums of recent decades do, which nearly all agree within
    /// metres.
    bool areBothModern = false;

    /// What PROJ does by itself with a point of `source`.
    static DatumShift direct(const Crs& source, const Crs& target, Point point);
    /// This shift, and then the next.
    DatumShift then(const DatumShift& next) const;

    /// Whether it is unknown, or so rough that a road or a pad could be off its ground.
    bool needsWarning() const;
    /// A sentence on `what` was shifted, with the method and its accuracy.
    QString describe(const QString& what) const;
};

/// Where a shift between two systems is known and can be made with the grid files of this computer.
std::vector<AreaOfUse> areasWithShift(const Crs& source, const Crs& target);

} // namespace rigroute
