#include "gis/dem/VectorSurface.h"

#include "gis/Gdal.h"
#include "gis/dem/HeightUnits.h"
#include "tables/HeaderWords.h"
#include "tables/Numbers.h"

#include <QFileInfo>

namespace rigroute {
namespace {

using namespace surfaces;

/// Adds every part of a geometry, at its own heights or at one that is given.
class ShapeCollector : public OGRDefaultConstGeometryVisitor {
public:
    ShapeCollector(Shapes& shapes, std::optional<double> height) : m_shapes(shapes), m_height(height) {}

    void add(const OGRGeometry& shape)
    {
        std::unique_ptr<OGRGeometry>(shape.getLinearGeometry())->accept(this);
    }

    using OGRDefaultConstGeometryVisitor::visit;
    void visit(const OGRPoint* point) override
    {
        if (!point->IsEmpty()) {
            m_shapes.points.push_back(vertexOf(*point));
        }
    }
    void visit(const OGRLineString* line) override { m_shapes.addLine(verticesOf(*line)); }
    void visit(const OGRLinearRing* ring) override { m_shapes.addLine(verticesOf(*ring)); }
    void visit(const OGRTriangle* triangle) override { visit(static_cast<const OGRPolygon*>(triangle)); }

    /// One of three or four corners with heights of their own is a face. Any other is a closed contour.
    void visit(const OGRPolygon* polygon) override
    {
        const OGRLinearRing* ring = polygon->getExteriorRing();
        const Polyline corners = ring ? verticesOf(*ring) : Polyline();
        if (!m_height && (corners.size() == 4 ||
                          (corners.size() == 5 && (!isLevel(corners) || !m_shapes.mesh.faces.empty())))) {
            m_shapes.mesh.addFace(std::span(corners).first(corners.size() - 1));
        } else {
            OGRDefaultConstGeometryVisitor::visit(polygon);
        }
    }

private:
    Vertex vertexOf(const OGRPoint& point) const
    {
        return {point.getX(), point.getY(), m_height.value_or(point.getZ())};
    }

    Polyline verticesOf(const OGRSimpleCurve& curve) const
    {
        Polyline line;
        for (const OGRPoint& point : curve) {
            line.push_back(vertexOf(point));
        }
        return line;
    }

    Shapes& m_shapes;
    std::optional<double> m_height;
};

std::optional<double> numberIn(const OGRFeature& feature, int field)
{
    if (!feature.IsFieldSetAndNotNull(field)) {
        return std::nullopt;
    }
    if (feature.GetFieldDefnRef(field)->GetType() != OFTString) {
        return feature.GetFieldAsDouble(field);
    }
    const std::optional<Length> length =
        parseLength(QString(feature.GetFieldAsString(field)).trimmed(), DecimalMark::Point);
    return length ? std::optional(length->value) : std::nullopt;
}

/// What the first features of a layer have that could be their heights.
struct HeightSources {
    bool hasZ = false;
    QList<std::pair<int, QString>> fields; ///< Those whose numbers differ.

    static HeightSources of(OGRLayer& layer)
    {
        constexpr int sampled = 2000;
        HeightSources sources;
        std::map<int, std::pair<double, double>> ranges;
        int count = 0;
        for (const auto& feature : layer) {
            if (const OGRGeometry* shape = feature->GetGeometryRef(); shape && shape->Is3D()) {
                OGREnvelope3D box;
                shape->getEnvelope(&box);
                sources.hasZ = sources.hasZ || box.MinZ != 0 || box.MaxZ != 0;
            }
            for (int field = 0; field < feature->GetFieldCount(); ++field) {
                if (const std::optional<double> value = numberIn(*feature, field)) {
                    auto& [least, most] = ranges.try_emplace(field, *value, *value).first->second;
                    least = std::min(least, *value);
                    most = std::max(most, *value);
                }
            }
            if (++count == sampled) {
                break;
            }
        }
        for (const auto& [field, range] : ranges) {
            const QString name = layer.GetLayerDefn()->GetFieldDefn(field)->GetNameRef();
            if (range.first < range.second || (range.first != 0 && rankOf(name) < 2)) {
                sources.fields.append({field, name});
            }
        }
        return sources;
    }

    /// 0 for the surest name of a height, and 3 for that of something else.
    static int rankOf(const QString& name)
    {
        const QString words = wordsOf(name);
        if (says(words, "\\w*id|\\w*len|\\w*length?|area|perimeter|code|type|index|interval|int|scale|class|"
                        "year|date|x|y|fnode|tnode")) {
            return 3;
        }
        if (says(words, "\\w*elev\\w*|z|zval\\w*|rl|height|alt|altitud[e]?|altura|cota|cote|h[o]e?he|отметка|"
                        "высота")) {
            return 0;
        }
        return says(words, "contour|level|nivel|niveau|h") ? 1 : 2;
    }
};

class VectorReader {
public:
    VectorReader(const QString& path, QString heightField, const Job& job)
        : m_file(path), m_heightField(std::move(heightField)), m_job(job)
    {
    }

    SurfaceFile run() &&
    {
        const GdalErrors errors;
        const GDALDatasetUniquePtr dataset = openVector(m_file.path, errors);
        for (OGRLayer* layer : dataset->GetLayers()) {
            if (layer->GetGeomType() != wkbNone) {
                readLayer(*layer);
            }
        }
        if (errors.any()) {
            throw damaged(m_file.path, errors);
        }
        if (m_file.layers.empty()) {
            const QString remedy = m_numberFields.isEmpty()
                                       ? tr("Export its shapes with Z, or with a field of heights.")
                                       : fill(tr("Name the field that holds them, of %1 (--height-field)."),
                                              listOf(m_numberFields));
            throw InputError(fill(tr("No heights were found in %1. %2"), fileName(m_file.path), remedy));
        }
        return std::move(m_file);
    }

    LayerSample sample(OGRLayer& layer, std::int64_t vertices)
    {
        const std::optional<int> field = heightFieldOf(layer);
        LayerSample start{.names = {layer.GetName()}, .hasHeights = field.has_value()};
        for (int i = 0; i < layer.GetLayerDefn()->GetFieldCount(); ++i) {
            start.names.append(layer.GetLayerDefn()->GetFieldDefn(i)->GetNameRef());
        }
        std::int64_t count = 0;
        for (const auto& feature : layer) {
            if (field) {
                addShape(*feature, *field, start.shapes);
            } else if (const OGRGeometry* shape = feature->GetGeometryRef()) {
                ShapeCollector(start.shapes, 0).add(*shape);
            }
            ++count;
            if (count > vertices || (count % 256 == 0 && start.shapes.vertexCount() > vertices)) {
                break;
            }
        }
        return start;
    }

private:
    static constexpr int inZ = -1;

    /// Returns false for a shape that has no height.
    static bool addShape(const OGRFeature& feature, int field, Shapes& shapes)
    {
        const OGRGeometry* shape = feature.GetGeometryRef();
        const std::optional<double> height = field == inZ ? std::nullopt : numberIn(feature, field);
        if (shape && (height || (field == inZ && shape->Is3D()))) {
            ShapeCollector(shapes, height).add(*shape);
            return true;
        }
        return shape == nullptr;
    }

    std::optional<int> heightFieldOf(OGRLayer& layer)
    {
        if (const int named = layer.GetLayerDefn()->GetFieldIndex(m_heightField.toUtf8()); named >= 0) {
            return named;
        }
        HeightSources sources = HeightSources::of(layer);
        for (const auto& [field, name] : sources.fields) {
            m_numberFields.append(name);
        }
        if (sources.hasZ) {
            if (!m_heightField.isEmpty()) {
                m_file.warn(tr("%1 has no field \"%2\" in its layer %3, so the Z of its shapes was used."),
                            m_heightField, layer.GetName());
            }
            return inZ;
        }
        const auto rank = [](const auto& field) { return HeightSources::rankOf(field.second); };
        sources.fields.removeIf([&](const auto& field) { return rank(field) == 3; });
        std::ranges::stable_sort(sources.fields, {}, rank);
        if (!m_heightField.isEmpty() || sources.fields.isEmpty() ||
            (rank(sources.fields[0]) == 2 && sources.fields.size() > 1)) {
            return std::nullopt;
        }
        const auto& best = sources.fields.first();
        if (rank(best) == 2 || (sources.fields.size() > 1 && rank(sources.fields[1]) == rank(best))) {
            m_file.warn(tr("The heights of %1 were taken from its field %2. Name another if that is wrong "
                           "(--height-field)."),
                        best.second);
        }
        return best.first;
    }

    /// The first layer that has heights gives the file its system.
    void takeSystem(OGRLayer& layer)
    {
        const OGRSpatialReference* reference = layer.GetSpatialRef();
        m_crs = fromOgr(reference);
        m_file.crs = m_crs.wkt();
        m_file.metresPerHeight = heightUnitOfSystem(reference);
    }

    void readLayer(OGRLayer& layer)
    {
        const std::optional<int> field = heightFieldOf(layer);
        if (!field) {
            return;
        }
        if (m_file.layers.empty()) {
            takeSystem(layer);
        }
        if (const auto unit =
                *field == inZ ? std::nullopt
                              : heightUnitNamed(layer.GetLayerDefn()->GetFieldDefn(*field)->GetNameRef())) {
            m_file.metresPerHeight = unit;
        }
        Shapes& shapes = m_file.layer(layer.GetName()).shapes;
        std::int64_t count = 0;
        std::int64_t blanks = 0;
        for (const auto& feature : layer) {
            blanks += addShape(*feature, *field, shapes) ? 0 : 1;
            if (++count % 65'536 == 0) {
                m_job.throwIfStopped();
                requireWithinLimits(m_file.path, shapes);
            }
        }
        if (const Crs crs = fromOgr(layer.GetSpatialRef()); crs.wkt() != m_crs.wkt()) {
            reproject(shapes, Reprojection(crs, m_crs));
        }
        if (blanks > 0) {
            m_file.warn(tr("%1 has %2 with no height, which were left out."),
                        countOf(blanks, tr("shape"), tr("shapes")));
        }
    }

    SurfaceFile m_file;
    QString m_heightField;
    const Job& m_job;
    Crs m_crs;
    QStringList m_numberFields;
};

} // namespace

bool isVectorFile(const QString& path)
{
    const GdalErrors errors;
    GDALDriverH driver =
        GDALIdentifyDriverEx(QFileInfo(path).absoluteFilePath().toUtf8(), GDAL_OF_VECTOR, nullptr, nullptr);
    if (!driver || QString(GDALGetDriverShortName(driver)) != "CSV") {
        return driver || path.endsWith(".zip", Qt::CaseInsensitive);
    }
    QFile file(path);
    return file.open(QIODevice::ReadOnly) &&
           QString::fromLatin1(file.read(4096)).contains(compiled(R"((POINT|LINESTRING|POLYGON) ?Z?M? ?\()"));
}

surfaces::SurfaceFile readVectorSurface(const QString& path, const QString& heightField, const Job& job)
{
    return VectorReader(path, heightField, job).run();
}

std::vector<LayerSample> sampleLayers(const QString& path, std::int64_t vertices)
{
    const GdalErrors errors;
    const GDALDatasetUniquePtr dataset = openVector(path, errors);
    const Job job;
    VectorReader reader(path, {}, job);
    std::vector<LayerSample> samples;
    for (OGRLayer* layer : dataset->GetLayers()) {
        if (layer->GetGeomType() != wkbNone) {
            samples.push_back(reader.sample(*layer, vertices));
        }
    }
    return samples;
}

void reproject(surfaces::Shapes& shapes, const Reprojection& reprojection)
{
    Line places;
    Shapes::forEachRun(shapes, [&](Polyline& run) {
        places.resize(run.size());
        std::ranges::transform(run, places.begin(), &Vertex::plan);
        reprojection.apply(places);
        std::ranges::transform(run, places, run.begin(),
                               [](Vertex vertex, Point at) { return Vertex{at.x, at.y, vertex.z}; });
    });
}

} // namespace rigroute
