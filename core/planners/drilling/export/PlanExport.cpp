#include "planners/drilling/export/PlanExport.h"

#include "planners/drilling/export/PlanLayers.h"
#include "planners/drilling/export/PlanSheets.h"

namespace rigroute::drilling {

namespace {

/// A shapefile is named after its layer, and a CSV file after its sheet.
QStringList namesIn(ExportFormat format)
{
    switch (format) {
    case ExportFormat::Shapefile:
        return {"routes.shp", "roads.shp", "holes.shp", "done.shp"};
    case ExportFormat::Gpx:
        return {"drillers.gpx", "dozer.gpx"};
    case ExportFormat::Workbook:
        return {"schedule.xlsx"};
    case ExportFormat::Csv:
        return {"front.csv", "schedule.csv", "road_works.csv"};
    default:
        return {"plan." + nameOf(format)};
    }
}

void addLayers(ExportSet& files, ExportFormat format, const PlanLayers& layers)
{
    if (format == ExportFormat::Shapefile) {
        for (const Layer& layer : layers.all()) {
            files.addLayers(layer.name + ".shp", format, {layer});
        }
    } else if (format == ExportFormat::Gpx) {
        files.addLayers(namesIn(format).first(), format, {layers.holes, layers.wholeRoutes()});
        files.addLayers(namesIn(format).last(), format, {layers.holes, layers.roads});
    } else {
        files.addLayers(namesIn(format).first(), format, layers.all());
    }
}

void addSheets(ExportSet& files, PlanEvaluator& evaluator, const RankedFront& ranked,
               const Deliverables& wanted)
{
    const Routes& plan = evaluator.result().plan(requireChosen(ranked)).solution;
    std::vector sheets{scheduleSheet(evaluator, plan), roadOrderSheet(evaluator, plan),
                       frontSheet(evaluator, ranked)};
    if (wanted.has(ExportFormat::Csv)) {
        for (const Sheet& sheet : sheets) {
            files.addBytes(sheet.name + ".csv", sheet.csv());
        }
    }
    if (wanted.has(ExportFormat::Workbook)) {
        sheets.insert(sheets.end(), {rigSheet(evaluator, plan), costSheet(evaluator, plan)});
        files.addWorkbook(namesIn(ExportFormat::Workbook).first(), sheets);
    }
}

void requireWritable(const Result& result, const Deliverables& wanted)
{
    const bool isOnEarth = !result.georeference.crs.isEmpty();
    for (const ExportFormat format : wanted.formats) {
        if (traitsOf(format).writeLayers && result.ground == GroundKind::MatrixWithoutPlaces) {
            throw InputError(tr("The holes have no coordinates, so there is nothing to draw. Add x and y "
                                "columns to the collar table."));
        }
        if (traitsOf(format).needsEarth && !isOnEarth) {
            throw InputError(
                fill(tr("The plan is on a local grid, and %1 needs a place on the Earth. Give the holes' "
                        "coordinate system (--crs), or leave that format out (--formats)."),
                     nameOf(format).toUpper()));
        }
    }
}

} // namespace

ExportSet exportOf(PlanEvaluator& evaluator, const DrillProject& project)
{
    const Result& result = evaluator.result();
    const Deliverables& wanted = project.deliverables;
    requireWritable(result, wanted);
    const RankedFront ranked = evaluator.ranked(project.choice);
    const int chosen = requireChosen(ranked);
    const PlanLayers layers = PlanLayers::of(evaluator, result.plan(chosen).solution);

    ExportSet files(result.georeference, wanted.crs);
    files.brokenRules = chosen < result.front.size() ? QStringList() : result.brokenRules;
    for (const ExportFormat format : Deliverables::everyFormat()) {
        if (!wanted.has(format)) {
            files.leaves(namesIn(format));
            continue;
        }
        files.removes(namesIn(format));
        if (traitsOf(format).writeLayers) {
            addLayers(files, format, layers);
        }
    }
    if (wanted.has(ExportFormat::Csv) || wanted.has(ExportFormat::Workbook)) {
        addSheets(files, evaluator, ranked, wanted);
    }
    return files;
}

} // namespace rigroute::drilling
