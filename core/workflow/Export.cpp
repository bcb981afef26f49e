#include "Export.h"

#include "Files.h"
#include "PlanLayers.h"
#include "PlanSheets.h"
#include "StagedFolder.h"

namespace rigroute {
namespace {

/// With the sidecars that GIS programs add, which would be wrong for the new files.
QStringList exportNames()
{
    QStringList names{"plan.gpkg", "plan.gpkg-wal", "plan.gpkg-shm",
                      "front.csv", "schedule.csv",  "road_works.csv"};
    for (const QString layer : {"routes.", "roads.", "holes.", "done."}) {
        for (const QString suffix : {"shp", "shx", "dbf", "prj", "cpg", "qix", "qpj", "sbn", "sbx"}) {
            names.append(layer + suffix);
        }
    }
    return names;
}

} // namespace

QStringList earlierExport(const QString& folder)
{
    QStringList names = exportNames();
    names.removeIf([&](const QString& name) { return !QDir(folder).exists(name); });
    return names;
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
    if (result.ground == Result::Ground::MatrixWithoutPlaces) {
        throw InputError(tr("The holes have no coordinates, so there is nothing to draw. Add x and y columns "
                            "to the collar table."));
    }
    for (const QString& name : earlierExport(folder)) {
        requireApart(QDir(folder).filePath(name), project.inputFiles());
    }
    const Verdict verdict = reader.verdict(project.choice);
    const Routes& plan = result.plan(requireChosen(verdict)).solution;
    const std::vector<Layer> layers = PlanLayers::of(reader, plan).all();
    const MapFrame frame(result.placement);
    const Crs crs = Crs::parse(result.placement.exportCrs);

    StagedFolder staged(folder);
    for (const Layer& layer : layers) {
        writeLayers(staged.path(layer.name + ".shp"), LayerFormat::Shapefile, {&layer, 1}, frame, crs);
    }
    writeLayers(staged.path("plan.gpkg"), LayerFormat::GeoPackage, layers, frame, crs);
    for (const Sheet& sheet :
         {frontSheet(reader, verdict), scheduleSheet(reader, plan), roadOrderSheet(reader, plan)}) {
        writeFile(staged.path(sheet.name + ".csv"), sheet.csv());
    }
    return staged.commit(exportNames());
}

} // namespace rigroute
