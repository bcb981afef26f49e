#include "planners/drilling/checker/Output.h"

#include <QJsonArray>
#include <QJsonDocument>

#include <ogrsf_frmts.h>

#include <mutex>

namespace rigroute::checker {
namespace {

std::vector<Exported> featuresOf(const QString& path)
{
    static std::once_flag once;
    std::call_once(once, GDALAllRegister);
    std::vector<Exported> features;
    const GDALDatasetUniquePtr dataset(GDALDataset::Open(path.toUtf8(), GDAL_OF_VECTOR));
    if (!dataset) {
        return features;
    }
    for (const auto& feature : *dataset->GetLayer(0)) {
        Exported& own = features.emplace_back();
        for (const auto& field : *feature) {
            own.fields.insert(field.GetName(), field.GetType() == OFTString
                                                   ? QJsonValue(field.GetAsString())
                                                   : QJsonValue(field.GetAsDouble()));
        }
        const std::shared_ptr<OGRGeometry> shape(feature->StealGeometry());
        shape->flattenTo2D();
        own.shape = shape;
    }
    return features;
}

} // namespace

Shape pointShape(QPointF at)
{
    return std::make_shared<OGRPoint>(at.x(), at.y());
}

Shape lineShape(const std::vector<QPointF>& vertices)
{
    const auto line = std::make_shared<OGRLineString>();
    for (const QPointF at : vertices) {
        line->addPoint(at.x(), at.y());
    }
    return line;
}

Shape polygonShape(const std::vector<QPointF>& corners)
{
    OGRLinearRing ring;
    for (const QPointF at : corners) {
        ring.addPoint(at.x(), at.y());
    }
    ring.closeRings();
    const auto polygon = std::make_shared<OGRPolygon>();
    polygon->addRing(&ring);
    return polygon;
}

double lengthOf(const Shape& shape)
{
    if (!shape || shape->getDimension() != 1) {
        return 0;
    }
    return OGR_GT_IsCurve(shape->getGeometryType()) ? shape->toCurve()->get_Length()
                                                    : shape->toGeometryCollection()->get_Length();
}

std::pair<QPointF, QPointF> endsOf(const Shape& line)
{
    const OGRLineString& vertices = *line->toLineString();
    const int last = vertices.getNumPoints() - 1;
    return {{vertices.getX(0), vertices.getY(0)}, {vertices.getX(last), vertices.getY(last)}};
}

Output Output::read(const QByteArray& json, const QDir& exported)
{
    return {QJsonDocument::fromJson(json).object(), featuresOf(exported.filePath("routes.shp")),
            featuresOf(exported.filePath("roads.shp")), featuresOf(exported.filePath("pads.shp")),
            featuresOf(exported.filePath("holes.shp"))};
}

std::vector<QJsonObject> Output::rows(const char* key) const
{
    std::vector<QJsonObject> all;
    for (const auto& row : json[key].toArray()) {
        all.push_back(row.toObject());
    }
    return all;
}

} // namespace rigroute::checker
