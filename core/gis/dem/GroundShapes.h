#pragma once

#include "base/Job.h"
#include "gis/dem/DemTile.h"
#include "surfaces/GroundLayers.h"

namespace rigroute {

/// The triangles, lines and points of the ground in one file, with their system and unit.
struct GroundShapes : surfaces::GroundLayers {
    QString path;
    Crs crs;
    std::optional<double> metresPerHeight;

    /// Where the file's values belie what it says of itself, they count, with a warning. Throws InputError.
    static GroundShapes read(const QString& path, const TerrainSource& source, QStringList& warnings,
                             const Job& job);

    /// Puts shapes that are in degrees into the UTM zone of their own datum.
    void project();
};

/// The names in TerrainSource::layers.
QStringList layerNamesOf(const TerrainSource& source);

/// For a file that could hold holes or terrain, whether it holds terrain, by its content. Of a text or a GIS
/// layer, only the start is looked at.
bool holdsTerrain(const QString& path);

} // namespace rigroute
