#include "Export.h"

#include "Delivery.h"
#include "Files.h"
#include "Names.h"
#include "PlanLayers.h"
#include "PlanSheets.h"

namespace rigroute {
namespace {

/// A shapefile is named after its layer, and a CSV file after its sheet.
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
        names += byFormat[static_cast<int>(format)];
    }
    return names;
}

void addLayers(Delivery& delivery, const PlanLayers& layers, const Deliverables& wanted)
{
    using enum ExportFormat;
    for (const Layer& layer : wanted.has(Shapefile) ? layers.all() : std::vector<Layer>()) {
        delivery.add(layer.name + ".shp", Shapefile, {layer});
    }
    for (const ExportFormat format : {GeoPackage, Dxf, Kml}) {
        if (wanted.has(format)) {
            delivery.add(namesIn({format}).first(), format, layers.all());
        }
    }
    if (wanted.has(Gpx)) {
        delivery.add(namesIn({Gpx}).first(), Gpx, {layers.holes, layers.wholeRoutes()});
        delivery.add(namesIn({Gpx}).last(), Gpx, {layers.holes, layers.roads});
    }
}

void addSheets(Delivery& delivery, PlanReader& reader, const Verdict& verdict, const Deliverables& wanted)
{
    const Routes& plan = reader.result().plan(requireChosen(verdict)).solution;
    std::vector sheets{scheduleSheet(reader, plan), roadOrderSheet(reader, plan),
                       frontSheet(reader, verdict)};
    if (wanted.has(ExportFormat::Csv)) {
        for (const Sheet& sheet : sheets) {
            delivery.add(sheet.name + ".csv", [sheet](const QString& path) { writeFile(path, sheet.csv()); });
        }
    }
    if (wanted.has(ExportFormat::Workbook)) {
        sheets.insert(sheets.end(), {rigSheet(reader, plan), costSheet(reader, plan)});
        delivery.add(namesIn({ExportFormat::Workbook}).first(),
                     [sheets](const QString& path) { writeWorkbook(path, sheets); });
    }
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
    Delivery delivery(result.placement, wanted.crs);
    addLayers(delivery, PlanLayers::of(reader, plan), wanted);
    if (wanted.has(ExportFormat::Csv) || wanted.has(ExportFormat::Workbook)) {
        addSheets(delivery, reader, verdict, wanted);
    }
    return delivery.writeTo(folder, project.inputFiles(), earlierExport(folder, wanted));
}

} // namespace rigroute
