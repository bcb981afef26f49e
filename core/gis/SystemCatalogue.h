#pragma once

#include "gis/Crs.h"

// The EPSG systems that PROJ's database lists. Each list is read when it is first needed.

namespace rigroute {

struct ListedSystem {
    QString code; ///< "EPSG:4267".
    QString name; ///< "NAD27", or "NAD27 / UTM zone 11N".
    AreaOfUse area;
};

/// The longitude and latitude of each datum.
const std::vector<ListedSystem>& listedDatums();

/// The projected systems on one of those.
std::vector<ListedSystem> listedGridsOn(const QString& datumName);

/// The system that has just this name or alias, such as "British National Grid", or the longitude and
/// latitude of the datum that has. A local grid if there is none.
Crs systemCalled(const QString& name);

/// The projection of `projected`, on the datum of another system.
Crs onDatumOf(const Crs& datum, const Crs& projected);

} // namespace rigroute
