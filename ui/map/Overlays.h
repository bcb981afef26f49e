#pragma once

#include "document/Basemap.h"
#include "gis/Contours.h"
#include "widgets/Formatting.h"

#include <QPolygonF>

namespace rigroute {

enum class MapLayer {
    Hillshade,
    Slope,
    Contours,
    Photo,
    Constraints,
    Roads,
    RouteColours,
    Labels,
    HoleRoads,
    Earthworks,
    Traces
};

/// Which layers of the map are switched on.
class MapLayers {
public:
    bool operator==(const MapLayers&) const = default;
    bool has(MapLayer layer) const { return (bits & bit(layer)) != 0; }
    void set(MapLayer layer, bool isOn) { bits = isOn ? bits | bit(layer) : bits & ~bit(layer); }

    unsigned bits = ~(bit(MapLayer::Slope) | bit(MapLayer::Contours));

private:
    static constexpr unsigned bit(MapLayer layer) { return 1U << static_cast<unsigned>(layer); }
};

/// The layers that take a while to make, and so are made only once they are switched on.
struct Overlays {
    QImage slope; ///< Lies as the backdrop does.
    std::vector<Contour> contours;
    double interval = 0; ///< Metres.
    QImage photo;
    std::array<Point, 4> photoCorners;
    QString failure; ///< Why there is no photo.

    /// What they are made from.
    struct Request {
        std::shared_ptr<const Basemap> basemap;
        bool wantsSlope = false;
        bool wantsContours = false;
        Units units;
        QString photoPath;
        Box area; ///< That the photo is to cover.

        bool operator==(const Request&) const = default;
    };
    static Overlays of(const Request& request, const MapFrame& frame, const Job& job);

    /// Each colour holds for ground up to so many degrees.
    struct SlopeClass {
        double degrees;
        QRgb colour;
    };
    static constexpr std::array<SlopeClass, 4> slopeClasses{
        {{10, 0x00ffffff}, {20, 0x90fee391}, {30, 0xa0fe9929}, {90, 0xb0993404}}};
};

} // namespace rigroute
