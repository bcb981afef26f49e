#include "gis/export/ExportFormat.h"

#include "files/Files.h"
#include "gis/export/DatasetWriter.h"
#include "gis/export/Kml.h"
#include "gis/export/QgisStyle.h"

#include <QFile>
#include <QRegularExpression>
#include <QScopeGuard>

namespace rigroute {
namespace {

/// Takes lines from map metres to the coordinates of a file.
class Projector {
public:
    /// `inMetres` scales the coordinates of a CRS that is in feet.
    Projector(const MapFrame& frame, const Crs& crs, bool inMetres = false)
        : m_link(frame, crs),
          m_metresPerUnit(crs.isLocal() ? frame.metresPerUnit() : crs.metresPerUnit()),
          m_scale(inMetres ? m_metresPerUnit : 1)
    {
    }

    std::unique_ptr<OGRGeometry> operator()(const Layer::Feature& feature, Layer::Shape shape) const
    {
        std::unique_ptr<OGRLineString> line = lineOf(feature.points);
        if (shape == Layer::Shape::Points) {
            return std::make_unique<OGRPoint>(line->getX(0), line->getY(0), line->getZ(0));
        }
        if (shape == Layer::Shape::Lines) {
            return line;
        }
        auto area = std::make_unique<OGRPolygon>();
        area->addRingDirectly(OGRCurve::CastToLinearRing(line.release()));
        for (const std::vector<RoadPoint>& hole : feature.holes) {
            area->addRingDirectly(OGRCurve::CastToLinearRing(lineOf(hole).release()));
        }
        return area;
    }

private:
    std::unique_ptr<OGRLineString> lineOf(const std::vector<RoadPoint>& points) const
    {
        Line places = Road{points}.line();
        m_link.fromMap(places);
        if (!std::ranges::all_of(places, &Point::isFinite)) {
            throw InputError(tr("The plan lies outside the coordinate system that was chosen for the export. "
                                "Choose another (--export-crs)."));
        }
        auto line = std::make_unique<OGRLineString>();
        for (std::size_t i = 0; i < places.size(); ++i) {
            line->addPoint(places[i].x * m_scale, places[i].y * m_scale,
                           points[i].z / m_metresPerUnit * m_scale);
        }
        return line;
    }

    MapFrame::Link m_link;
    double m_metresPerUnit;
    double m_scale;
};

OGRwkbGeometryType typeOf(const Layer& layer)
{
    return std::array{wkbPoint25D, wkbLineString25D, wkbPolygon25D}[static_cast<int>(layer.shape)];
}

/// An area as its rings, for a format in which it would be flat or missing.
std::unique_ptr<OGRGeometry> asLines(std::unique_ptr<OGRGeometry> geometry)
{
    return std::unique_ptr<OGRGeometry>(OGRGeometryFactory::forceToMultiLineString(geometry.release()));
}

Layer::Group groupOf(const Layer& layer, const Layer::Feature& feature)
{
    return layer.groups.empty() ? Layer::Group{layer.name, 0} : layer.groups[feature.group];
}

QString penOf(const Layer::Group& group)
{
    return fill("PEN(c:%1,w:3px)", hexColour(group.rgb));
}

/// A shapefile tells a hole from an outer ring by its direction.
void windForShapefile(OGRPolygon& polygon)
{
    for (OGRLinearRing* ring : polygon) {
        if ((ring->isClockwise() != 0) != (ring == polygon.getExteriorRing())) {
            ring->reverseWindingOrder();
        }
    }
}

/// A shapefile takes one layer, and has its style for QGIS beside it. A GeoPackage has its styles inside.
template <bool isShapefile>
void writeForGis(const QString& path, std::span<const Layer> layers, const MapFrame& frame, const Crs& crs,
                 const Job& job)
{
    using enum Layer::Type;
    // Left to wind the rings itself, GDAL 3.6 fills in the holes of a polygon that is not level.
    const CPLConfigOptionSetter keepsWinding("SHAPE_REWIND_ON_WRITE", "NO", false);
    DatasetWriter writer(job, path, isShapefile ? "ESRI Shapefile" : "GPKG");
    const Projector projector(frame, crs);
    OGRSpatialReference reference = toOgr(crs);
    if (isShapefile && crs.isMineGrid()) {
        // GDAL would write a .prj file that it cannot read back.
        reference.Clear();
    } else if (!isShapefile && crs.isLocal()) {
        // Given no system, a GeoPackage claims longitude and latitude.
        reference.SetLocalCS("Undefined Cartesian SRS");
    }
    for (const Layer& layer : layers) {
        writer.addLayer(layer.name, typeOf(layer), &reference, layer.fields,
                        isShapefile ? "ENCODING=UTF-8" : nullptr);
        for (const Layer::Feature& feature : layer.features) {
            std::unique_ptr<OGRGeometry> geometry = projector(feature, layer.shape);
            if (isShapefile && layer.shape == Layer::Shape::Areas) {
                windForShapefile(*geometry->toPolygon());
            }
            writer.addFeature(feature.values, std::move(geometry));
        }
    }
    if (!isShapefile) {
        writer.addLayer("layer_styles", wkbNone, nullptr,
                        {{"f_table_catalog", Text},
                         {"f_table_schema", Text},
                         {"f_table_name", Text},
                         {"f_geometry_column", Text},
                         {"styleName", Text},
                         {"styleQML", Text},
                         {"styleSLD", Text},
                         {"useAsDefault", Integer},
                         {"description", Text},
                         {"owner", Text},
                         {"ui", Text},
                         {"update_time", Date}});
        for (const Layer& layer : layers) {
            writer.addFeature({"", "", layer.name, "geom", layer.name, QString::fromUtf8(qgisStyle(layer)),
                               "", 1, "RigRoute"});
        }
    }
    writer.finish();
    if (isShapefile) {
        writeFile(path.chopped(3) + "qml", qgisStyle(layers.front()));
    }
}

/// GDAL's own header declares inches.
QByteArray metricDxfHeader()
{
    QFile own(QString::fromUtf8(CPLFindFile("gdal", "header.dxf")));
    QString text = own.open(QIODevice::ReadOnly) ? QString::fromLatin1(own.readAll()) : QString();
    for (const auto& [variable, value] : {std::pair{"INSUNITS", "6"}, {"MEASUREMENT", "1"}}) {
        const QRegularExpressionMatch setting =
            QRegularExpression(fill(R"(\$%1\s+70\s+(\d+))", variable)).match(text);
        if (setting.hasMatch()) {
            text.replace(setting.capturedStart(1), setting.capturedLength(1), value);
        }
    }
    return text.toLatin1();
}

/// CAD programs garble any other character. The number keeps two names apart that differ only in those.
QString dxfLayerName(const Layer& layer, const Layer::Feature& feature)
{
    const QString plain = groupOf(layer, feature)
                              .name.normalized(QString::NormalizationForm_KD)
                              .toUpper()
                              .remove(QRegularExpression("[^A-Z0-9 _-]"))
                              .simplified()
                              .replace(' ', '_');
    const QString number = fill("RIG_%1", feature.group + 1);
    return layer.groupField.isEmpty() || plain == number ? plain
                                                         : (number + ' ' + plain).trimmed().replace(' ', '_');
}

void writeDxf(const QString& path, std::span<const Layer> layers, const MapFrame& frame, const Crs& crs,
              const Job& job)
{
    prepareGdal();
    const QString header = path + ".header";
    writeFile(header, metricDxfHeader());
    const auto tidy = qScopeGuard([&] { QFile::remove(header); });
    DatasetWriter writer(job, path, "DXF", qUtf8Printable("HEADER=" + header));
    const Projector projector(frame, crs.isGeographic() ? frame.crs() : crs, true);
    writer.addLayer("entities", wkbUnknown, nullptr, {{"Layer", Layer::Type::Text}});
    for (const Layer& layer : layers) {
        for (const Layer::Feature& feature : layer.features) {
            const Layer::Group group = groupOf(layer, feature);
            const QString name = dxfLayerName(layer, feature);
            if (layer.shape == Layer::Shape::Areas) {
                // The file is read back entity by entity, so each ring is a feature.
                for (const auto rings = asLines(projector(feature, layer.shape));
                     const OGRGeometry* ring : *rings->toGeometryCollection()) {
                    writer.addFeature({name}, std::unique_ptr<OGRGeometry>(ring->clone()), penOf(group));
                }
                continue;
            }
            writer.addFeature({name}, projector(feature, layer.shape), penOf(group));
            if (layer.shape == Layer::Shape::Points) {
                const QString text = QString(feature.label).replace('\\', '/').replace('"', '\'');
                writer.addFeature({name}, projector(feature, layer.shape),
                                  fill(R"(LABEL(t:"%1",s:8g,p:1,c:%2))", text, hexColour(group.rgb)));
            }
        }
    }
    writer.finish();
}

QString descriptionOf(const Layer& layer, const Layer::Feature& feature)
{
    QStringList parts;
    for (qsizetype field = 0; field < feature.values.size(); ++field) {
        const QVariant& value = feature.values[field];
        parts.append(
            layer.fields[field].name + ' ' +
            (value.typeId() == QMetaType::Double ? plainNumber(value.toDouble(), 1) : cellText(value)));
    }
    return parts.join(", ");
}

void writeGpx(const QString& path, std::span<const Layer> layers, const MapFrame& frame, const Crs& /*crs*/,
              const Job& job)
{
    DatasetWriter writer(job, path, "GPX");
    const Crs degrees = Crs::longitudeLatitude();
    const Projector projector(frame, degrees);
    const OGRSpatialReference reference = toOgr(degrees);
    // The format wants all waypoints first. A GPS reroutes a route between its points, but follows a track.
    for (const bool isLine : {false, true}) {
        writer.addLayer(isLine ? "tracks" : "waypoints", isLine ? wkbMultiLineString25D : wkbPoint25D,
                        &reference, {{"name", Layer::Type::Text}, {"desc", Layer::Type::Text}});
        for (const Layer& layer : layers) {
            for (const Layer::Feature& feature : (layer.shape != Layer::Shape::Points) == isLine
                                                     ? std::span(layer.features)
                                                     : std::span<const Layer::Feature>()) {
                std::unique_ptr<OGRGeometry> geometry = projector(feature, layer.shape);
                if (isLine) {
                    geometry = asLines(std::move(geometry));
                }
                writer.addFeature({feature.label, descriptionOf(layer, feature)}, std::move(geometry));
            }
        }
    }
    writer.finish();
}

} // namespace

FormatTraits traitsOf(ExportFormat format)
{
    using enum ExportFormat;
    static const std::map<ExportFormat, FormatTraits> traits{
        {Shapefile, {tr("Shapefiles, with QGIS styles"), writeForGis<true>}},
        {GeoPackage, {tr("GeoPackage, with QGIS styles"), writeForGis<false>}},
        {Dxf, {tr("3D DXF, in metres"), writeDxf}},
        {Kml, {tr("KML, for Google Earth"), writeKml, true}},
        {Gpx, {tr("GPX"), writeGpx, true}},
        {Workbook, {tr("Excel workbook")}},
        {Csv, {tr("CSV")}},
        {GeoTiff, {.label = tr("GeoTIFF of the finished ground"), .isOfEarthworks = true}},
        {LandXml, {.label = tr("LandXML alignments, profiles and surface"), .isOfEarthworks = true}},
        {Permit, {.label = tr("Permit tables, as an Excel workbook"), .isOfEarthworks = true}}};
    return traits.at(format);
}

std::vector<ExportFormat> Deliverables::everyFormat()
{
    std::vector<ExportFormat> all;
    for (const QString& name : namesOf<ExportFormat>) {
        all.push_back(named<ExportFormat>(name).value());
    }
    return all;
}

} // namespace rigroute
