#pragma once

#include "base/Units.h"
#include "planners/drilling/Result.h"

namespace rigroute::drilling {

/// A place of a design that the user should look at.
struct DesignNote {
    QString kind; ///< A breach's name, "deep-cut" or "deep-fill".
    Point at;
    double size = 0;
    QString nearest; ///< The id of the nearest site.
    QString what;
    QString remedy;           ///< With its flags in brackets.
    std::optional<int> piece; ///< The road or pad that it is on, where that is known.
};

QString nearestSite(const Result& result, Point place);

/// Each rule that the result's design does not meet.
std::vector<DesignNote> unmetRules(const Result& result, UnitSystem units);
/// Each road or pad with a cut or a fill of more than `depth` metres, or with a batter that does not meet
/// the ground. The deepest comes first.
std::vector<DesignNote> deepEarthworks(const Result& result, double depth, UnitSystem units);

/// "Road 12" or "Pad 57", by the number that the export gives it.
QString pieceLabel(const Design& design, int piece);

/// A line for each kind of unmet rule, for moved collars that could not be aimed, and for a DEM that is too
/// coarse for volumes. None without a design.
QStringList designWarnings(const Result& result, const Inputs& inputs, UnitSystem units);

/// Empty unless the area is near that at which a permit of another kind is needed.
QString permitWarning(double hectares, bool isEstimate);

/// What every design is to be read with.
QString designCaution();

} // namespace rigroute::drilling
