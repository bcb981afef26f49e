#include "planners/drilling/export/PlanExport.h"

#include "base/Collect.h"
#include "planners/drilling/DesignNotes.h"
#include "planners/drilling/export/DesignSheets.h"
#include "planners/drilling/export/PlanLayers.h"
#include "planners/drilling/export/PlanSheets.h"

namespace rigroute::drilling {

namespace {

/// A shapefile is named after its layer, and a CSV file after its sheet.
QStringList namesIn(ExportFormat format)
{
    switch (format) {
    case ExportFormat::Shapefile:
        return {"routes.shp", "roads.shp", "holes.shp", "done.shp", "left_out.shp"};
    case ExportFormat::Gpx:
        return {"drillers.gpx", "dozer.gpx"};
    case ExportFormat::Workbook:
        return {"schedule.xlsx"};
    case ExportFormat::Csv:
        return {"front.csv", "schedule.csv", "road_works.csv", "left_out.csv"};
    case ExportFormat::GeoTiff:
        return {"surface.tif"};
    case ExportFormat::LandXml:
        return {"roads.xml"};
    case ExportFormat::Permit:
        return {"permit.xlsx"};
    default:
        return {"plan." + nameOf(format)};
    }
}

/// Those that only a design adds.
QStringList designNamesIn(ExportFormat format)
{
    if (format == ExportFormat::Shapefile) {
        return {"pads.shp", "footprint.shp", "crossings.shp"};
    }
    return format == ExportFormat::Csv ? QStringList{"collar_moves.csv", "attention.csv"} : QStringList();
}

void addEarthworks(ExportSet& files, ExportFormat format, PlanEvaluator& evaluator, const Routes& plan,
                   UnitSystem units)
{
    const Result& result = evaluator.result();
    const QString name = namesIn(format).first();
    if (format == ExportFormat::Permit) {
        files.addWorkbook(name, permitSheets(evaluator, plan, units));
    } else if (result.design()) {
        files.addDesign(name, format, result.cache->design);
    } else {
        files.leaves({name});
        files.warnings.append(
            fill(tr("%1 was not written, since only designed roads have one (--roads designed)."), name));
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
        std::vector forDozer{layers.holes, layers.roads};
        forDozer.insert(forDozer.end(), layers.designed.begin(), layers.designed.end());
        files.addLayers(namesIn(format).last(), format, forDozer);
    } else {
        files.addLayers(namesIn(format).first(), format, layers.all());
    }
}

void addSheets(ExportSet& files, PlanEvaluator& evaluator, const RankedFront& ranked,
               const Schedule& schedule, const DrillProject& project, const Job& job)
{
    const Deliverables& wanted = project.deliverables;
    std::vector sheets{scheduleSheet(evaluator, schedule), roadOrderSheet(evaluator, schedule),
                       frontSheet(evaluator, ranked, job)};
    const Result& result = evaluator.result();
    if (result.design()) {
        sheets.insert(sheets.end(), {collarMoveSheet(result), attentionSheet(result, project.deepEarthwork)});
    }
    if (result.selection) {
        sheets.push_back(leftOutSheet(result));
    }
    if (wanted.has(ExportFormat::Csv)) {
        for (const Sheet& sheet : sheets) {
            files.addBytes(sheet.name + ".csv", sheet.csv());
        }
    }
    if (wanted.has(ExportFormat::Workbook)) {
        const PlanFigures figures = evaluator.figures(schedule);
        sheets.insert(sheets.end(), {rigSheet(evaluator, figures), costSheet(evaluator, figures)});
        if (result.design()) {
            sheets.push_back(crossingSheet(result));
        }
        if (result.deployment.dozers > 0) {
            sheets.push_back(dozerTotalSheet(evaluator, figures));
        }
        if (result.selection) {
            sheets.push_back(valueCurveSheet(result));
        }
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

ExportSet exportOf(PlanEvaluator& evaluator, const DrillProject& project, const Job& job)
{
    const Result& result = evaluator.result();
    const Deliverables& wanted = project.deliverables;
    requireWritable(result, wanted);
    const RankedFront ranked = evaluator.ranked(project.choice);
    const int chosen = requireChosen(ranked);
    const Schedule schedule = evaluator.schedule(result.plan(chosen).solution);
    const PlanLayers layers = PlanLayers::of(evaluator, schedule);

    ExportSet files(result.georeference, project.exportCrs(result.georeference));
    files.brokenRules = chosen < result.front.size() ? QStringList() : result.brokenRules;
    for (const DesignNote& note : unmetRules(result, project.units)) {
        files.brokenRules.append(fill(tr("%1, near %2."), note.what, note.nearest));
    }
    for (const ExportFormat format : Deliverables::everyFormat()) {
        job.throwIfStopped();
        if (!wanted.has(format) || !result.design()) {
            files.leaves(designNamesIn(format));
        }
        if (!wanted.has(format)) {
            files.leaves(namesIn(format));
            continue;
        }
        if (traitsOf(format).isOfEarthworks) {
            addEarthworks(files, format, evaluator, result.plan(chosen).solution, project.units);
            continue;
        }
        files.removes(namesIn(format));
        if (traitsOf(format).writeLayers) {
            addLayers(files, format, layers);
        }
    }
    if (wanted.has(ExportFormat::Csv) || wanted.has(ExportFormat::Workbook)) {
        addSheets(files, evaluator, ranked, schedule, project, job);
    }
    return files;
}

} // namespace rigroute::drilling
