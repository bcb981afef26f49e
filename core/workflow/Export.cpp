#include "Export.h"

#include "Files.h"
#include "Names.h"
#include "PlanLayers.h"
#include "PlanSheets.h"
#include "StagedFolder.h"

namespace rigroute {
namespace {

/// With the sidecars that GIS programs add, which would be wrong for the new files.
QStringList namesIn(const std::vector<ExportFormat>& formats)
{
    QStringList shapefiles;
    for (const QString layer : {"routes.", "roads.", "holes.", "done."}) {
        for (const QString suffix : {"shp", "shx", "dbf", "prj", "cpg", "qml", "qix", "qpj", "sbn", "sbx"}) {
            shapefiles.append(layer + suffix);
        }
    }
    const std::array<QStringList, 7> byFormat{{shapefiles,
                                               {"plan.gpkg", "plan.gpkg-wal", "plan.gpkg-shm"},
                                               {"plan.dxf"},
                                               {"plan.kml"},
                                               {"drillers.gpx", "dozer.gpx"},
                                               {"schedule.xlsx"},
                                               {"front.csv", "schedule.csv", "road_works.csv"}}};
    QStringList names;
    for (const ExportFormat format : formats) {
        names += byFormat[static_cast<int>(format)];
    }
    return names;
}

QStringList presentIn(const QString& folder, QStringList names)
{
    names.removeIf([&](const QString& name) { return !QDir(folder).exists(name); });
    return names;
}

void requireWritable(const Result& result, const Deliverables& wanted)
{
    if (wanted.formats.empty()) {
        throw InputError(tr("No format is chosen for the export. Choose at least one (--formats)."));
    }
    const bool isOnEarth = !result.placement.crs.isEmpty();
    for (const ExportFormat format : wanted.formats) {
        if (format < ExportFormat::Workbook && result.ground == Result::Ground::MatrixWithoutPlaces) {
            throw InputError(tr("The holes have no coordinates, so there is nothing to draw. Add x and y "
                                "columns to the collar table."));
        }
        if ((format == ExportFormat::Kml || format == ExportFormat::Gpx) && !isOnEarth) {
            throw InputError(
                fill(tr("The plan is on a local grid, and %1 needs a place on the Earth. Give the holes' "
                        "coordinate system (--crs), or leave that format out (--formats)."),
                     nameOf(format).toUpper()));
        }
    }
    if (!wanted.crs.isEmpty() && !isOnEarth) {
        throw InputError(
            tr("The plan is on a local grid, so it cannot be taken into another coordinate system. Give the "
               "holes' own (--crs), or choose none for the export (--export-crs)."));
    }
}

} // namespace

QStringList earlierExport(const QString& folder, const Deliverables& wanted)
{
    return presentIn(folder, namesIn(wanted.formats));
}

QStringList leftFromEarlierExport(const QString& folder, const Deliverables& wanted)
{
    std::vector<ExportFormat> others = Deliverables::everyFormat();
    std::erase_if(others, [&](ExportFormat format) { return wanted.has(format); });
    return presentIn(folder, namesIn(others));
}

int requireChosen(const Verdict& verdict)
{
    if (!verdict.chosen) {
        throw InputError(tr("No plan is within the limits on distance and imbalance or finish. Raise a limit "
                            "(--max-distance, --max-imbalance, --max-finish)."));
    }
    return *verdict.chosen;
}

QStringList exportPlan(const QString& folder, PlanReader& reader, const Project& project)
{
    const Result& result = reader.result();
    const Deliverables& wanted = project.deliverables;
    requireWritable(result, wanted);
    for (const QString& name : earlierExport(folder, wanted)) {
        requireApart(QDir(folder).filePath(name), project.inputFiles());
    }
    const Verdict verdict = reader.verdict(project.choice);
    const Routes& plan = result.plan(requireChosen(verdict)).solution;
    const PlanLayers layers = PlanLayers::of(reader, plan);
    const MapFrame frame(result.placement);
    const Crs crs = Crs::parse(wanted.crs.isEmpty() ? result.placement.exportCrs : wanted.crs);

    StagedFolder staged(folder);
    const auto write = [&](ExportFormat ifWanted, const QString& name, LayerFormat format,
                           const std::vector<Layer>& content) {
        if (wanted.has(ifWanted)) {
            writeLayers(staged.path(name), format, content, frame, crs);
        }
    };
    for (const Layer& layer : layers.all()) {
        write(ExportFormat::Shapefile, layer.name + ".shp", LayerFormat::Shapefile, {layer});
    }
    write(ExportFormat::GeoPackage, "plan.gpkg", LayerFormat::GeoPackage, layers.all());
    write(ExportFormat::Dxf, "plan.dxf", LayerFormat::Dxf, layers.all());
    write(ExportFormat::Kml, "plan.kml", LayerFormat::Kml, layers.all());
    write(ExportFormat::Gpx, "drillers.gpx", LayerFormat::Gpx, {layers.holes, layers.wholeRoutes()});
    write(ExportFormat::Gpx, "dozer.gpx", LayerFormat::Gpx, {layers.holes, layers.roads});

    const std::vector sheets{scheduleSheet(reader, plan), roadOrderSheet(reader, plan),
                             frontSheet(reader, verdict), rigSheet(reader, plan), costSheet(reader, plan)};
    if (wanted.has(ExportFormat::Workbook)) {
        writeWorkbook(staged.path("schedule.xlsx"), sheets);
    }
    for (const Sheet& sheet : std::span(sheets).first(wanted.has(ExportFormat::Csv) ? 3 : 0)) {
        writeFile(staged.path(sheet.name + ".csv"), sheet.csv());
    }
    return staged.commit(namesIn(wanted.formats));
}

} // namespace rigroute
