#pragma once

#include "MapFrame.h"

#include <QVariant>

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
    };

    QString name;
    Shape shape;
    std::vector<Field> fields;
    std::vector<Feature> features;
};

enum class LayerFormat { Shapefile, GeoPackage };

/// Writes 3D features in `crs`, with heights in its own unit, and reads the file back to be sure of it.
/// A shapefile takes one layer. Throws Failure.
void writeLayers(const QString& path, LayerFormat format, std::span<const Layer> layers,
                 const MapFrame& frame, const Crs& crs);

} // namespace rigroute
