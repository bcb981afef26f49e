#pragma once

#include <QDate>
#include <QDir>
#include <QJsonObject>
#include <QPointF>

#include <ogr_geometry.h>

#include <memory>
#include <vector>

namespace rigroute::checker {

/// Flat, in the export's coordinates.
using Shape = std::shared_ptr<const OGRGeometry>;

Shape pointShape(QPointF at);
Shape lineShape(const std::vector<QPointF>& vertices);
Shape polygonShape(const std::vector<QPointF>& corners);
/// That of its lines; 0 for null.
double lengthOf(const Shape& shape);
/// The first and the last vertex of a line.
std::pair<QPointF, QPointF> endsOf(const Shape& line);

struct Exported {
    QJsonObject fields;
    Shape shape;
};

/// What one run of the program gave.
struct Output {
    QJsonObject json;
    std::vector<Exported> routes;
    std::vector<Exported> roads;
    std::vector<Exported> pads;
    std::vector<Exported> holes;

    /// A layer that was not exported is empty.
    static Output read(const QByteArray& json, const QDir& exported);
    QDate firstDay() const { return QDate::fromString(json["start_date"].toString(), Qt::ISODate); }
    /// The rows of one of the JSON's lists.
    std::vector<QJsonObject> rows(const char* key) const;
};

} // namespace rigroute::checker
