#pragma once

#include "MapFrame.h"
#include "Road.h"
#include "Sheet.h"

namespace rigroute {

/// Features of one kind, ready for any format.
struct Layer {
    enum class Shape { Points, Lines };
    enum class Type { Integer, Real, Text, Date };

    struct Field {
        QString name; ///< At most ten letters, for a shapefile.
        Type type;
    };
    struct Feature {
        std::vector<RoadPoint> points; ///< In map metres.
        QVariantList values;
        QString label; ///< What a viewer or a GPS calls it.
        int group = 0; ///< Its index among the layer's groups.
    };
    /// Features that have one colour, and in a drawing a layer of their own.
    struct Group {
        QString name;
        std::uint32_t rgb;
    };

    QString name;
    Shape shape;
    std::vector<Field> fields;
    std::vector<Feature> features;
    std::vector<Group> groups;
    /// The field that holds each feature's group, counted from 1. Empty if there is only one.
    QString groupField;
};

enum class LayerFormat {
    Shapefile,  ///< Takes one layer. Its style for QGIS is written beside it.
    GeoPackage, ///< Has its styles inside.
    Dxf,        ///< Always in metres.
    Kml,
    Gpx, ///< Points become waypoints, and lines tracks.
};

/// Writes 3D features in `crs`, with heights in its own unit, and reads the file back to be sure of it. KML
/// and GPX are in WGS 84, and need a map that has a CRS. Throws Failure.
void writeLayers(const QString& path, LayerFormat format, std::span<const Layer> layers,
                 const MapFrame& frame, const Crs& crs);

/// An xlsx file with a sheet for each. Throws Failure.
void writeWorkbook(const QString& path, std::span<const Sheet> sheets);

} // namespace rigroute
