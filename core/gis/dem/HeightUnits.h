#pragma once

#include "base/Messages.h"

class OGRSpatialReference;

// Each gives the metres in a unit of height, if there is one.

namespace rigroute {

/// By a name as files spell it: "US survey foot", "ftUS", "centimetres", "m above sea level".
std::optional<double> heightUnitNamed(const QString& name);

/// Of a compound system. `reference` may be null.
std::optional<double> heightUnitOfSystem(const OGRSpatialReference* reference);

/// The same, given as a code or as WKT.
std::optional<double> heightUnitOfSystem(const QString& definition);

/// By the text of a .prj file: its vertical system, or the Zunits of the older ArcInfo form.
std::optional<double> heightUnitOfPrj(const QString& text);

} // namespace rigroute
