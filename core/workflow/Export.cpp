#include "Export.h"

#include "CsvText.h"
#include "Files.h"
#include "LayerFile.h"
#include "StagedFolder.h"

namespace rigroute {
namespace {

using Type = Layer::Type;

/// With the sidecars that GIS programs add, which would be wrong for the new files.
QStringList exportNames()
{
    QStringList names{"plan.gpkg", "plan.gpkg-wal", "plan.gpkg-shm", "front.csv"};
    for (const QString layer : {"routes.", "roads.", "holes."}) {
        for (const QString suffix : {"shp", "shx", "dbf", "prj", "cpg", "qix", "qpj", "sbn", "sbx"}) {
            names.append(layer + suffix);
        }
    }
    return names;
}

std::vector<Layer> layersOf(PlanReader& reader, const Routes& plan)
{
    const Result& result = reader.result();
    const Layer::Field rigField{"rig", Type::Integer};
    const Layer::Field sequenceField{"seq", Type::Integer};
    const std::vector<Layer::Field> lineFields{
        {"length_m", Type::Real}, {"max_grade", Type::Real}, {"steep_m", Type::Real}};
    Layer routes{"routes",
                 Layer::Shape::Lines,
                 {rigField, sequenceField, {"from_id", Type::Text}, {"to_id", Type::Text}}};
    routes.fields.insert(routes.fields.end(), lineFields.begin(), lineFields.end());
    Layer roads{"roads", Layer::Shape::Lines, lineFields};
    Layer holes{"holes",
                Layer::Shape::Points,
                {{"hole_id", Type::Text}, rigField, sequenceField, {"depth_m", Type::Real}}};
    const auto measures = [&](const Road& road, double length) {
        return QVariantList{length, road.maxGrade().degrees(), road.steepLength(result.maxGrade)};
    };

    for (int rig = 1; rig <= std::ssize(plan); ++rig) {
        int sequence = 0;
        forEachLeg(plan[rig - 1], [&](int from, int to) {
            const Road road = reader.leg(from, to);
            const Site& site = result.sites[to];
            routes.features.push_back(
                {road.points, QVariantList{rig, ++sequence, result.sites[from].id, site.id} +
                                  measures(road, toMetres((*result.distances)(from, to)))});
            if (to != depot) {
                holes.features.push_back(
                    {{road.points.back()}, {site.id, rig, sequence, toMetres(site.depth)}});
            }
        });
    }
    for (const Road& road : reader.newRoads(plan)) {
        roads.features.push_back({road.points, measures(road, road.length())});
    }
    return {routes, roads, holes};
}

QByteArray frontCsv(PlanReader& reader, const Verdict& verdict)
{
    const Result& result = reader.result();
    CsvText csv;
    for (const char* name : {"plan", "distance_m", "imbalance_m", "closeness", "chosen", "new_road_m",
                             "disturbed_ha", "steep_m", "switchbacks"}) {
        csv << name;
    }
    for (std::size_t rig = 1; rig <= result.plan(0).solution.size(); ++rig) {
        csv << fill("rig_%1", rig);
    }
    csv.endRow();
    for (int index = 0; index < result.front.size(); ++index) {
        const Plan& plan = result.plan(index);
        const PlanFigures figures = reader.figures(plan.solution);
        const std::optional<double> closeness = verdict.ranking.closeness[index];
        csv << index + 1 << plan.objectives[byDistance] << plan.objectives[byImbalance];
        closeness ? csv << *closeness : csv << QString();
        csv << (index == verdict.chosen ? 1 : 0) << roundToMillimetre(figures.works.newLength)
            << figures.hectares << roundToMillimetre(figures.works.steepLength) << figures.works.switchbacks;
        for (const Route& route : plan.solution) {
            csv << result.idsOf(route).join(" > ");
        }
        csv.endRow();
    }
    return csv.bytes();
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
        throw InputError(tr("No plan is within the limits on distance and imbalance. Raise a limit "
                            "(--max-distance, --max-imbalance)."));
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
    const Verdict verdict = Verdict::of(result, project.choice);
    const std::vector<Layer> layers = layersOf(reader, result.plan(requireChosen(verdict)).solution);
    const MapFrame frame(result.placement);
    const Crs crs = Crs::parse(result.placement.exportCrs);

    StagedFolder staged(folder);
    for (const Layer& layer : layers) {
        writeLayers(staged.path(layer.name + ".shp"), LayerFormat::Shapefile, {&layer, 1}, frame, crs);
    }
    writeLayers(staged.path("plan.gpkg"), LayerFormat::GeoPackage, layers, frame, crs);
    writeFile(staged.path("front.csv"), frontCsv(reader, verdict));
    return staged.commit(exportNames());
}

} // namespace rigroute
