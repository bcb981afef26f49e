#pragma once

#include "base/Job.h"
#include "gis/dem/DemTile.h"
#include "surfaces/LayerUse.h"

namespace rigroute {

/// The files of a terrain that are not rasters, gridded. Files that make one ground together share a tile:
/// the sheets of a point cloud, or contours and their spot heights.
struct SurfaceTiles {
    std::vector<DemTile> tiles;
    std::vector<surfaces::LayerUse> layers; ///< Of the files that have more than one.
    QStringList warnings;

    /// While an earlier result is held and its files are unchanged, it is returned again, so that moving a
    /// hole does not grid a cloud anew. Throws InputError.
    static std::shared_ptr<const SurfaceTiles> of(const QStringList& paths, const TerrainSource& source,
                                                  const Job& job);
};

} // namespace rigroute
