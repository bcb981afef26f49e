#include "gis/shapes/LayerSystems.h"

#include "gis/Gdal.h"

namespace rigroute {

Crs systemOfLayer(OGRLayer& layer)
{
    const Crs crs = fromOgr(layer.GetSpatialRef());
    OGREnvelope extent;
    const bool isGrid = crs.isGeographic() && layer.GetExtent(&extent) == OGRERR_NONE &&
                        std::max(-extent.MinY, extent.MaxY) > 90;
    return isGrid ? Crs() : crs;
}

std::vector<Crs> systemsOfLayers(const QString& path)
{
    const GdalErrors errors;
    const GDALDatasetUniquePtr dataset = openVector(path, errors);
    std::vector<Crs> systems;
    for (OGRLayer* layer : dataset->GetLayers()) {
        const Crs crs = systemOfLayer(*layer);
        if (!crs.isLocal() && std::ranges::count(systems, crs.wkt(), &Crs::wkt) == 0) {
            systems.push_back(crs);
        }
    }
    return systems;
}

} // namespace rigroute
