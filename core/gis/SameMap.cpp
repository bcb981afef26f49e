#include "gis/SameMap.h"

#include "gis/Gdal.h"

namespace rigroute {

bool isSameMap(const Georeference& first, const Georeference& second)
{
    if (first.metresPerUnit != second.metresPerUnit || first.crs.isEmpty() != second.crs.isEmpty()) {
        return false;
    }
    if (first.crs == second.crs) {
        return true;
    }
    const GdalErrors ignored;
    const OGRSpatialReference one(first.crs.toUtf8());
    const OGRSpatialReference other(second.crs.toUtf8());
    return one.IsSame(&other) != 0;
}

} // namespace rigroute
