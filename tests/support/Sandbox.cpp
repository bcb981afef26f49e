#include "support/Sandbox.h"

#include "files/Files.h"
#include "gis/Gdal.h"

#include <gdal_utils.h>

namespace rigroute {

using namespace drilling;

namespace {

CPLStringList listFor(const QStringList& arguments)
{
    CPLStringList list;
    for (const QString& argument : arguments) {
        list.AddString(argument.toUtf8());
    }
    return list;
}

GDALDatasetUniquePtr owned(GDALDatasetH handle, const QString& name)
{
    if (!handle) {
        throw Failure(name + ": " + CPLGetLastErrorMsg());
    }
    return GDALDatasetUniquePtr(GDALDataset::FromHandle(handle));
}

} // namespace

Sandbox::Sandbox()
{
    prepareGdal();
}

QString Sandbox::write(const QString& name, const QByteArray& bytes) const
{
    writeFile(path(name), bytes);
    return path(name);
}

QString Sandbox::writeRaster(const QString& name, const HeightFunction& surface, const RasterSpec& spec) const
{
    const DemTile tile{.crs = Crs::parse(spec.crs), .toWorld = spec.geotransform};
    const Reprojection toUtm(tile.crs, Crs::parse("EPSG:32611"));
    std::vector<double> values;
    for (int row = 0; row < spec.rows; ++row) {
        for (int column = 0; column < spec.columns; ++column) {
            values.push_back(surface(toUtm(tile.world({column + 0.5, row + 0.5})) - testOrigin));
        }
    }
    GDALDriver* const driver = GetGDALDriverManager()->GetDriverByName("GTiff");
    const auto dataset =
        owned(driver->Create(path(name).toUtf8(), spec.columns, spec.rows, 1, GDT_Float32, nullptr), name);
    std::array geotransform = spec.geotransform;
    dataset->SetGeoTransform(geotransform.data());
    if (OGRSpatialReference reference;
        !spec.crs.isEmpty() && reference.SetFromUserInput(spec.crs.toUtf8()) == OGRERR_NONE) {
        dataset->SetSpatialRef(&reference);
    }
    GDALRasterBand& band = *dataset->GetRasterBand(1);
    band.SetScale(spec.scale);
    band.SetOffset(spec.offset);
    if (!spec.unit.isEmpty()) {
        band.SetUnitType(spec.unit.toUtf8());
    }
    if (spec.noData) {
        band.SetNoDataValue(*spec.noData);
    }
    if (band.RasterIO(GF_Write, 0, 0, spec.columns, spec.rows, values.data(), spec.columns, spec.rows,
                      GDT_Float64, 0, 0) != CE_None) {
        throw Failure(name);
    }
    return path(name);
}

QString Sandbox::translateRaster(const QString& source, const QString& name,
                                 const QStringList& arguments) const
{
    const auto input = owned(GDALOpen(source.toUtf8(), GA_ReadOnly), source);
    const std::shared_ptr<GDALTranslateOptions> options(
        GDALTranslateOptionsNew(listFor(arguments).List(), nullptr), &GDALTranslateOptionsFree);
    owned(GDALTranslate(path(name).toUtf8(), input.get(), options.get(), nullptr), name);
    return path(name);
}

QString Sandbox::translateVector(const QString& source, const QString& name,
                                 const QStringList& arguments) const
{
    const CPLStringList reading =
        listFor({"X_POSSIBLE_NAMES=x", "Y_POSSIBLE_NAMES=y",
                 "KEEP_GEOM_COLUMNS=" + QString(arguments.contains("NONE") ? "YES" : "NO")});
    const auto input =
        owned(GDALOpenEx(source.toUtf8(), GDAL_OF_VECTOR, nullptr, reading.List(), nullptr), source);
    GDALDatasetH handle = input.get();
    const std::shared_ptr<GDALVectorTranslateOptions> options(
        GDALVectorTranslateOptionsNew(listFor(arguments).List(), nullptr), &GDALVectorTranslateOptionsFree);
    owned(GDALVectorTranslate(path(name).toUtf8(), nullptr, 1, &handle, options.get(), nullptr), name);
    return path(name);
}

QString Sandbox::writeShapes(const QString& name, const QStringList& shapes) const
{
    // UTM zone 11N, with its origin moved.
    const QString shifted =
        fill("+proj=tmerc +lon_0=-117 +k=0.9996 +x_0=0 +y_0=%1 +datum=WGS84", -testOrigin.y);
    const QString csv = write(name + ".csv", "n,WKT\n1,\"" + shapes.join("\"\n1,\"").toUtf8() + "\"\n");
    return translateVector(csv, name, {"-s_srs", shifted, "-t_srs", "EPSG:4326"});
}

DrillProject Sandbox::smallProject(int holes) const
{
    Random random(5);
    QStringList rows{"CAMP 200 200 0"};
    for (const Point at : randomPoints(holes, {{250, 250}, {1000, 1000}}, random)) {
        rows.append(fill("H%1 %2 %3 %4", rows.size(), at.x, at.y, random.inRange(100, 500)));
    }
    DrillProject project;
    project.terrain.paths = {writeRaster("dem.tif", hills)};
    project.collars.path = write("collars.csv", collarCsv(rows));
    project.depot.id = "CAMP";
    project.rigs = 2;
    project.generations = 3;
    return project;
}

QString Sandbox::copyOf(const QString& folder) const
{
    const QDir source(RIGROUTE_SOURCE "/" + folder);
    for (const QString& name : source.entryList(QDir::Files)) {
        write(source.dirName() + '/' + name, contentsOf(source.filePath(name)));
    }
    return path(source.dirName());
}

QByteArray collarCsv(const QStringList& rows)
{
    QString text = "hole,x,y,depth\n";
    for (const QString& row : rows) {
        const QStringList cells = row.split(' ');
        text += fill("%1,%2,%3,%4\n", cells[0], testOrigin.x + cells[1].toDouble(),
                     testOrigin.y + cells[2].toDouble(), cells.value(3));
    }
    return text.toUtf8();
}

QByteArray contentsOf(const QString& path)
{
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

std::shared_ptr<const Result> planned(const DrillProject& project)
{
    return std::make_shared<Result>(DrillPlanner(project, Inputs::of(project, {}), {}).search({}));
}

DrillProject withResult(DrillProject project)
{
    project.result = planned(project);
    return project;
}

DrillProject loadCampaign(const QString& path)
{
    return as<DrillProject>(*ProjectFile::load(path).project);
}

QStringList exportPlan(const QString& folder, PlanEvaluator& evaluator, const DrillProject& project)
{
    return exportOf(evaluator, project).writeTo(folder, project.inputFiles());
}

QString refusalOf(const DrillProject& project)
{
    try {
        planned(project);
    } catch (const InputError& error) {
        return error.what();
    }
    return "(it was planned)";
}

ReadLayer ReadLayer::from(const QString& path, const QString& name)
{
    const auto dataset = owned(GDALOpenEx(path.toUtf8(), GDAL_OF_VECTOR, nullptr, nullptr, nullptr), path);
    OGRLayer& layer = name.isEmpty() ? *dataset->GetLayer(0) : *dataset->GetLayerByName(name.toUtf8());
    ReadLayer read{fromOgr(layer.GetSpatialRef()).code()};
    for (const auto& feature : layer) {
        Feature& own = read.features.emplace_back();
        for (const auto& field : *feature) {
            own.fields.insert(field.GetName(), QString::fromUtf8(field.GetAsString()));
        }
        const auto add = [&](const OGRPoint& point) {
            own.line.points.push_back({{point.getX(), point.getY()}, point.getZ()});
        };
        const OGRGeometry* shape = feature->GetGeometryRef();
        shape = shape && wkbFlatten(shape->getGeometryType()) == wkbMultiLineString
                    ? shape->toMultiLineString()->getGeometryRef(0)
                    : shape;
        if (shape && wkbFlatten(shape->getGeometryType()) == wkbPolygon) {
            own.area = shape->toPolygon()->get_Area();
            own.isValid = shape->IsValid();
            shape = shape->toPolygon()->getExteriorRing();
        }
        if (shape && shape->getDimension() == 0) {
            add(*shape->toPoint());
        } else if (shape) {
            for (const OGRPoint& point : *shape->toLineString()) {
                add(point);
            }
        }
    }
    return read;
}

double ReadLayer::sum(const QString& field) const
{
    return std::accumulate(features.begin(), features.end(), 0.0, [&](double total, const Feature& feature) {
        return total + feature.fields.value(field).toDouble();
    });
}

double ReadLayer::length() const
{
    return std::accumulate(features.begin(), features.end(), 0.0, [](double total, const Feature& feature) {
        return total + feature.line.length();
    });
}

} // namespace rigroute
