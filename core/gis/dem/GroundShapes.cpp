#include "gis/dem/GroundShapes.h"

#include "gis/dem/HeightUnits.h"
#include "gis/dem/RasterFile.h"
#include "gis/dem/VectorSurface.h"
#include "surfaces/Cleaning.h"
#include "surfaces/formats/Formats.h"
#include "tables/HeaderWords.h"

namespace rigroute {
namespace {

using namespace surfaces;

/// Heights above this are not metres, and in feet only those of the highest summits.
constexpr double highestGround = 30'000;

SurfaceFile readAnyFile(const QString& path, const QString& heightField, const Job& job)
{
    if (!hasSurfaceSuffix(path) && isVectorFile(path)) {
        return readVectorSurface(path, heightField, job);
    }
    if (!hasSurfaceSuffix(path) && !isText(path)) {
        throw InputError(
            fill(tr("%1 is damaged, or is not terrain that RigRoute reads. Export it as a GeoTIFF, a "
                    "DXF or LandXML."),
                 fileName(path)));
    }
    SurfaceFile file = readSurfaceFile(path, job);
    const QString prj = sidecarText(path, "prj");
    if (file.crs.isEmpty()) {
        // GDAL keeps the system of an XYZ file in this sidecar.
        const QString auxiliary = sidecarText(path + ".xml", "aux.xml");
        file.crs = prj.isEmpty() ? compiled("<SRS[^>]*>([^<]*)").match(auxiliary).captured(1) : prj;
    }
    if (!file.metresPerHeight) {
        file.metresPerHeight = heightUnitOfPrj(file.crs);
    }
    return file;
}

Crs declaredSystem(SurfaceFile& file)
{
    // The older ArcInfo form is a list of lines, and no WKT.
    if (const GdalErrors errors; file.crs.trimmed().startsWith("Projection")) {
        OGRSpatialReference reference;
        CPLStringList lines(CSLTokenizeString2(file.crs.toUtf8(), "\r\n", 0));
        reference.importFromESRI(lines.List());
        return fromOgr(&reference);
    }
    try {
        return Crs::parse(file.crs);
    } catch (const InputError&) {
        file.warn(tr("%1 names a coordinate system that is not known. Give its EPSG code (--dem-crs)."));
        return {};
    }
}

void scale(Shapes& shapes, double inPlan, double inHeight)
{
    Shapes::forEachVertex(shapes, [=](Vertex& vertex) {
        vertex = {vertex.x * inPlan, vertex.y * inPlan, vertex.z * inHeight};
    });
}

/// CAD programs say inches or millimetres unless they are told otherwise, whatever is drawn.
void judgeSmallUnit(SurfaceFile& file, Shapes& shapes)
{
    const double unit = *std::exchange(file.metresPerUnit, std::nullopt);
    const QString name = std::map<double, QString>{
        {0.001, tr("millimetres")}, {0.01, tr("centimetres")}, {0.0254, tr("inches")}}[unit];
    constexpr double widestSite = 200'000;
    const Box box = shapes.box();
    if (shapes.heightRange().second > highestGround || std::max(box.width(), box.height()) > widestSite) {
        scale(shapes, unit, file.metresPerHeight.value_or(unit));
        file.metresPerHeight = 1;
        file.warn(tr("%1 is drawn in %2, which were turned into metres."), name);
    } else {
        file.metresPerHeight.reset();
        file.warn(
            tr("%1 says that it is in %2, but its values are too small for that. They were taken to be in "
               "the unit of the map."),
            name);
    }
}

Crs localGrid(double metresPerUnit)
{
    return Crs::parse(QString(R"(LOCAL_CS["Local grid",UNIT["foot",%1]])").arg(metresPerUnit, 0, 'g', 17));
}

} // namespace

GroundShapes GroundShapes::read(const QString& path, const TerrainSource& source, QStringList& warnings,
                                const Job& job)
{
    SurfaceFile file = readAnyFile(path, source.heightField, job);
    GroundShapes ground{takeGround(file, layerNamesOf(source)), path};
    Shapes& shapes = ground.shapes;
    const Box box = shapes.box();
    if (!(box.width() > 0 && box.height() > 0)) {
        throw InputError(fill(tr("The shapes of %1 cover no area. Choose a file with the ground, or other "
                                 "layers of it (--layers)."),
                              fileName(path)));
    }
    if (file.metresPerUnit.value_or(1) < 0.1) {
        judgeSmallUnit(file, shapes);
    }
    ground.crs =
        systemByValues(source, declaredSystem(file), shapes.box(), shapes.meanSpacing(), path, file.warnings);
    ground.metresPerHeight = file.metresPerHeight;
    if (const double unit = file.metresPerUnit.value_or(1); ground.crs.isLocal() && unit != 1) {
        ground.crs = localGrid(unit);
        file.warn(
            tr("%1 says that it is in feet, and was read so. Give its system if that is wrong (--dem-crs)."));
    } else if (file.metresPerUnit && file.metresPerHeight && ground.crs.isProjected() &&
               std::abs(unit / ground.crs.metresPerUnit() - 1) > 0.01) {
        scale(shapes, unit / ground.crs.metresPerUnit(), 1);
        file.warn(tr("The coordinates of %1 are not in the unit of %2, and were turned into it."),
                  ground.crs.name());
    }
    const auto [lowest, highest] = shapes.heightRange();
    if (lowest == 0 && highest == 0) {
        throw InputError(
            fill(tr("%1 has no heights: all its shapes lie at 0. Export it in 3D."), fileName(path)));
    }
    if (lowest > highestGround && !file.metresPerHeight) {
        throw InputError(
            fill(tr("%1 has heights of %2 to %3, which are not those of any ground. Check the order "
                    "of its columns, and export it in metres or feet."),
                 fileName(path), lowest, highest));
    }
    warnings += file.warnings;
    return ground;
}

void GroundShapes::project()
{
    if (!crs.isGeographic()) {
        return;
    }
    const GdalErrors errors;
    const Point middle = shapes.box().centre();
    const int zone = toOgr(Crs::utmAt(middle)).GetUTMZone();
    OGRSpatialReference utm = toOgr(crs);
    utm.SetProjCS(fill("%1 / UTM zone %2%3", crs.name(), zone, middle.y < 0 ? "S" : "N").toUtf8());
    utm.SetUTM(zone, middle.y >= 0);
    const Crs degrees = std::exchange(crs, crs.code() == "EPSG:4326" ? Crs::utmAt(middle) : fromOgr(&utm));
    reproject(shapes, Reprojection(degrees, crs));
    dropUnplaced(shapes);
}

QStringList layerNamesOf(const TerrainSource& source)
{
    return source.layers.trimmed().split(compiled(R"(\s*,\s*)"), Qt::SkipEmptyParts);
}

} // namespace rigroute
