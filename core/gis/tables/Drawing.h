#pragma once

#include "base/Messages.h"
#include "roads/Road.h"

#include <QMap>

namespace rigroute {

/// What the model of a CAD drawing has that could stand for a hole, or name one.
struct Drawing {
    /// A point, the centre of a circle, or the place of a block.
    struct Mark {
        QString layer;
        Point at;
        double z = 0;
        QMap<QString, QString> attributes; ///< Of a block, by their tags.
    };
    /// A line, or a polyline that is not closed.
    struct Stroke {
        QString layer;
        std::vector<RoadPoint> points;
    };
    struct Text {
        Point at;
        double height = 0;
        QString text;
    };

    std::vector<Mark> marks;
    std::vector<Stroke> strokes;
    std::vector<Text> texts;
    bool isInFeet = false;
    QString encoding;
    QStringList warnings;
};

} // namespace rigroute
