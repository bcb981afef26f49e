#include "gis/shapes/LayerSystems.h"

#include "gis/Gdal.h"

namespace rigroute {

std::vector<Crs> systemsOfLayers(const QString& path)
{
    const GdalErrors errors;
    const GDALDatasetUniquePtr dataset = openVector(path, errors);
    std::vector<Crs> systems;
    for (OGRLayer* layer : dataset->GetLayers()) {
        const Crs crs = fromOgr(layer->GetSpatialRef());
        if (crs.isLocal() || std::ranges::count(systems, crs.wkt(), &Crs::wkt) > 0) {
            continue;
        }
        // GeoJSON claims longitude and latitude even where it holds grid coordinates.
        OGREnvelope extent;
        if (!crs.isGeographic() || layer->GetExtent(&extent) != OGRERR_NONE ||
            std::max(-extent.MinY, extent.MaxY) <= 90) {
            systems.push_back(crs);
        }
    }
    return systems;
}

} // namespace rigroute
