#include "Export.h"

#include "Delivery.h"
#include "Files.h"
#include "Names.h"
#include "PlanLayers.h"
#include "PlanSheets.h"

#include <QDir>

namespace rigroute {
namespace {

/// With the sidecars that GIS programs add, which would be wrong for the new files.
QStringList namesIn(const std::vector<ExportFormat>& formats)
{
    const std::array<QStringList, 7> byFormat{{{"routes.shp", "roads.shp", "holes.shp", "done.shp"},
                                               {"plan.gpkg"},
                                               {"plan.dxf"},
                                               {"plan.kml"},
                                               {"drillers.gpx", "dozer.gpx"},
                                               {"schedule.xlsx"},
                                               {"front.csv", "schedule.csv", "road_works.csv"}}};
    QStringList names;
    for (const ExportFormat format : formats) {
        for (const QString& name : byFormat[static_cast<int>(format)]) {
            names += withSidecars(name);
        }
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
    const Verdict verdict = reader.verdict(project.choice);
    const Routes& plan = result.plan(requireChosen(verdict)).solution;
    const PlanLayers layers = PlanLayers::of(reader, plan);
    Delivery delivery(result.placement, wanted.crs);
    const auto add = [&](ExportFormat format, const QString& name, const std::vector<Layer>& content) {
        if (wanted.has(format)) {
            delivery.add(name, format, content);
        }
    };
    for (const Layer& layer : layers.all()) {
        add(ExportFormat::Shapefile, layer.name + ".shp", {layer});
    }
    for (const ExportFormat format : {ExportFormat::GeoPackage, ExportFormat::Dxf, ExportFormat::Kml}) {
        add(format, "plan." + nameOf(format), layers.all());
    }
    add(ExportFormat::Gpx, "drillers.gpx", {layers.holes, layers.wholeRoutes()});
    add(ExportFormat::Gpx, "dozer.gpx", {layers.holes, layers.roads});

    const std::vector sheets{scheduleSheet(reader, plan), roadOrderSheet(reader, plan),
                             frontSheet(reader, verdict), rigSheet(reader, plan), costSheet(reader, plan)};
    if (wanted.has(ExportFormat::Workbook)) {
        delivery.add("schedule.xlsx", [&](const QString& path) { writeWorkbook(path, sheets); });
    }
    for (const Sheet& sheet : std::span(sheets).first(wanted.has(ExportFormat::Csv) ? 3 : 0)) {
        delivery.add(sheet.name + ".csv", [&](const QString& path) { writeFile(path, sheet.csv()); });
    }
    return delivery.writeTo(folder, project.inputFiles(), earlierExport(folder, wanted));
}

} // namespace rigroute
