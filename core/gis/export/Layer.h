#pragma once

#include "gis/MapFrame.h"
#include "roads/Road.h"
#include "tables/Sheet.h"

namespace rigroute {

/// Features of one kind, ready for any format.
struct Layer {
    enum class Shape { Points, Lines, Areas };
    enum class Type { Integer, Real, Text, Date };

    struct Field {
        QString name; ///< At most ten letters, for a shapefile.
        Type type;
    };
    struct Feature {
        std::vector<RoadPoint> points; ///< In map metres. Those of an area are its outer ring, closed.
        QVariantList values;
        QString label;                             ///< What a viewer or a GPS calls it.
        int group = 0;                             ///< Its index among the layer's groups.
        std::vector<std::vector<RoadPoint>> holes; ///< Of an area.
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

} // namespace rigroute
