#pragma once

#include "Road.h"

#include <QDateTime>
#include <QString>

namespace rigroute {

/// The depot, a hole, or a yard: another place where a rig starts or ends.
struct Site {
    QString id;
    Point at; ///< Map metres.
    Millimetres depth = 0;
    bool isSetUp = false; ///< A yard that is the pad of a rig's last hole.

    bool operator==(const Site&) const = default;
};

/// How map metres lie on the Earth.
struct Placement {
    QString crs;              ///< As WKT; empty for a local grid.
    double metresPerUnit = 1; ///< Map metres are the coordinates of that CRS, times this.
    QString exportCrs;        ///< That of exports, unless another is asked for.

    bool operator==(const Placement&) const = default;
};

/// A hole with the rig and the dates that a plan gave it. One that was drilled before any plan has no dates.
struct Booking {
    Site site;
    QString rig;
    QDateTime start;
    QDateTime end;
    Road road; ///< The leg that led to it, if that is known to be built.

    bool operator==(const Booking&) const = default;
};

/// The plan that was being followed when the campaign was planned again.
struct EarlierPlan {
    Placement placement;
    std::vector<Booking> holes; ///< Each rig's in the order of drilling.
    QDateTime finish;
    QDate resumesOn; ///< When the new plan starts. Null if no work was done.

    bool operator==(const EarlierPlan&) const = default;
};

} // namespace rigroute
