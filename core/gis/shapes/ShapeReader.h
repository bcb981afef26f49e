#pragma once

#include "gis/Gdal.h"
#include "gis/MapFrame.h"

namespace rigroute {

using Geometry = std::unique_ptr<OGRGeometry>;

/// Calls `visit` for each point, line and polygon, however they are grouped.
void forEachPart(const OGRGeometry& whole, const std::function<void(const OGRGeometry&)>& visit);

/// The shapes of one file.
struct FileShapes {
    std::vector<Geometry> parts;       ///< Points, lines and polygons, in map metres.
    bool isDrawing = false;            ///< From a CAD program.
    std::map<QString, int> passedOver; ///< How many of each kind.
};

/// Reads the shapes that come within an area of the map, from every layer of a file.
class ShapeReader {
public:
    /// Names the kind of a feature that is not wanted, and gives nothing for one that is.
    using Objection = std::function<QString(const OGRFeature&)>;

    /// Shapes with no CRS are taken to be in `assumed`.
    ShapeReader(MapFrame frame, Crs assumed, const Box& area)
        : m_frame(std::move(frame)), m_assumed(std::move(assumed)), m_area(area)
    {
    }

    /// The text of a drawing, and its page layouts, are not shapes. Throws InputError.
    FileShapes read(const QString& path, const Objection& objection = {}) const;

    Crs crsOf(OGRLayer& layer, const QString& path, bool mayBeGrid) const;

private:
    void narrow(OGRLayer& layer, const Crs& crs) const;

    MapFrame m_frame;
    Crs m_assumed;
    Box m_area;
};

} // namespace rigroute
