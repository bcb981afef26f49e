#include "ProjectFile.h"

#include "Files.h"
#include "FindingsJson.h"
#include "FleetJson.h"
#include "Limits.h"
#include "ResultJson.h"
#include "TextDecoding.h"

#include <QDir>
#include <QJsonDocument>

namespace rigroute {

// Inline, so that the reader and the writer find each describe() by its argument.
inline namespace {

void describe(auto& fields, TerrainSource& terrain)
{
    fields("files", terrain.paths);
    fields("crs", terrain.crs);
    fields("height_unit", terrain.heightUnit);
    fields("cell_m", terrain.cellSize);
}

void describe(auto& fields, RowEdit& edit)
{
    fields("id", edit.id);
    fields("occurrence", edit.occurrence);
    fields("values", edit.values);
    fields("left_out", edit.isLeftOut);
    fields("added", edit.isAdded);
}

void describe(auto& fields, CollarSource& collars)
{
    fields("file", collars.path);
    fields("encoding", collars.format.encoding);
    fields("delimiter", collars.format.delimiter);
    fields("decimal", collars.format.decimalMark);
    fields("sheet", collars.format.sheet);
    fields("columns", collars.columns);
    fields("crs", collars.crs);
    fields("coordinate_unit", collars.coordinateUnit);
    fields("depth_unit", collars.depthUnit);
    fields("filter_column", collars.filterColumn);
    fields("filter_values", collars.filterValues);
    fields("default_depth_m", collars.defaultDepth);
    fields("skip_bad_rows", collars.skipsBadRows);
    fields("edits", collars.edits);
}

void describe(auto& fields, ConstraintSources& constraints)
{
    fields("no_go", constraints.noGo);
    fields("no_go_buffer_m", constraints.noGoBuffer);
    fields("existing_roads", constraints.existingRoads);
    fields("watercourses", constraints.watercourses);
    fields("drawn_no_go", constraints.drawnNoGo);
    fields("drawn_crs", constraints.drawnCrs);
}

void describe(auto& fields, Calendar& calendar)
{
    fields("start", calendar.start);
    fields("shifts_per_day", calendar.shiftsPerDay);
    fields("shift_hours", calendar.shiftHours);
    fields("first_shift_hour", calendar.firstShift);
    fields("rest_days", calendar.restDays);
    fields("holidays", calendar.holidays);
}

void describe(auto& fields, Deliverables& deliverables)
{
    fields("formats", deliverables.formats);
    fields("crs", deliverables.crs);
}

void describe(auto& fields, Prices& prices)
{
    fields("currency", prices.currency);
    fields("road_per_m", prices.road);
    fields("pad", prices.pad);
    fields("drilling_per_m", prices.metre);
    fields("move", prices.move);
}

void describe(auto& fields, EarlierPlan& earlier)
{
    describe(fields, earlier.placement);
    fields("holes", earlier.holes);
    fields("finish", earlier.finish);
    fields("resumes_on", earlier.resumesOn);
}

void describe(auto& fields, RoadRules& rules)
{
    fields("layout", rules.layout);
    fields("max_grade_ratio", rules.maxGrade);
    fields("excess_cost", rules.excessCost);
    fields("turn_cost_m", rules.turnCost);
    fields("grade_cap_ratio", rules.gradeCap);
    fields("side_slope_cost", rules.sideSlopeCost);
    fields("max_side_slope_ratio", rules.maxSideSlope);
    fields("crossing_cost_m", rules.crossingCost);
}

void describe(auto& fields, Footprint& footprint)
{
    fields("road_width_m", footprint.roadWidth);
    fields("pad_size_m", footprint.padSize);
}

void describe(auto& fields, SearchSettings& search)
{
    fields("algorithm", search.algorithm);
    fields("seed", search.seed);
    fields("seconds", search.limits.seconds);
    fields("generations", search.limits.generations);
    fields("population", search.genetic.population);
    fields("crossover", search.genetic.crossover);
    fields("crossover_rate", search.genetic.crossoverRate);
    fields("mutation", search.genetic.mutation);
    fields("mutation_rate", search.genetic.mutationRate);
}

void describe(auto& fields, Choice& choice)
{
    fields("weights", choice.preference.weights);
    fields("normalisation", choice.preference.normalisation);
    fields("limits", choice.preference.limits);
    fields("picked", choice.picked);
    fields("criteria", choice.criteria);
}

void describe(auto& fields, FieldSettings& field)
{
    fields("speed_kmh", field.speed);
    fields("service_min", field.minutes);
    fields("tour_method", field.tour.method);
    fields("runs", field.tour.runs);
    fields("greed", field.tour.greed);
    fields("descent", field.tour.descends);
    fields("crews", field.crews);
    fields("days", field.days);
    fields("day_hours", field.dayHours);
    fields("visits", field.visits);
    fields("min_gap_days", field.gap);
    fields("rounds_method", field.method);
}

void describe(auto& fields, HaulSettings& haul)
{
    fields("tables", haul.tables);
    fields("algorithm", haul.algorithm);
    fields("choice", haul.choice);
}

void describe(auto& fields, Project& project)
{
    fields("kind", project.kind);
    fields("fieldwork", project.field);
    fields("haulage", project.haul);
    fields("terrain", project.terrain);
    fields("holes", project.collars);
    fields("matrix_file", project.matrixPath);
    fields("constraints", project.constraints);
    fields("depot", project.depot);
    fields("rigs", project.rigs);
    fields("roads", project.roads);
    fields("grade_unit", project.gradeUnit);
    fields("footprint", project.footprint);
    fields("search", project.search);
    fields("choice", project.choice);
    fields("fleet", project.fleet);
    fields("balance", project.balance);
    fields("keep_pads_together", project.keepsPadsTogether);
    fields("calendar", project.calendar);
    fields("prices", project.prices);
    fields("earlier_plan", project.earlier);
    fields("export", project.deliverables);
    fields("orthophoto", project.orthophoto);
    fields("units", project.units);
}

const QString formatName = QStringLiteral("rigroute");

void refuseLaterVersion(const QJsonObject& json, const QString& path)
{
    if (json["format"] == formatName && json["version"].toDouble() > ProjectFile::version) {
        throw InputError(fill(tr("%1 was saved by a newer RigRoute, in format version %2; this one knows "
                                 "version %3. The file was "
                                 "left untouched. Update RigRoute to use it."),
                              fileName(path), json["version"].toDouble(), ProjectFile::version));
    }
}

/// The keys of `given` that a saved project does not have: in a file that was edited by hand, slips.
QStringList unknownKeys(const QJsonObject& given, const QJsonObject& known)
{
    QStringList unknown;
    for (const QString& key : given.keys()) {
        if (!known.contains(key) &&
            !QStringList{"format", "version", "result", "findings", "scenarios"}.contains(key)) {
            unknown.append(key);
        }
        const QJsonObject section = known[key].toObject();
        for (const QString& inner : section.isEmpty() ? QStringList() : given[key].toObject().keys()) {
            unknown += section.contains(inner) ? QStringList() : QStringList{key + '.' + inner};
        }
    }
    return unknown;
}

/// A project and its result, if it has one. Paths in the file are relative to `folder`.
NamedScenario scenarioFrom(const QJsonObject& json, const QDir& folder)
{
    NamedScenario read{json["name"].toString()};
    read.project = Project::of(named<ProjectKind>(json["kind"].toString()).value_or(ProjectKind::Drilling));
    JsonReader::fromJson(json, read.project, {});
    read.project.validate();
    for (QString* input : read.project.paths()) {
        *input = QDir::cleanPath(folder.absoluteFilePath(input->replace('\\', '/')));
    }
    if (const QJsonValue result = json["result"]; !result.isNull() && !result.isUndefined()) {
        read.result = std::make_shared<Result>(resultFromJson(result));
    }
    return read;
}

QJsonObject scenarioJson(Project project, const Result* result, const QDir& folder)
{
    for (QString* input : project.paths()) {
        *input = folder.relativeFilePath(QFileInfo(*input).absoluteFilePath());
    }
    QJsonObject json = JsonWriter::toJson(project).toObject();
    if (result) {
        json.insert("result", resultToJson(*result));
    }
    return json;
}

/// Runs `read`, and names the file and the remedy in what it throws.
auto inFile(const QString& path, auto read)
{
    try {
        return read();
    } catch (const InputError& error) {
        throw InputError(fill(tr("%1 cannot be opened. %2 Mend it in a text editor, or use an earlier copy."),
                              fileName(path), error.what()));
    }
}

} // namespace

ProjectFile ProjectFile::load(const QString& path)
{
    return parse(readFile(path, limits::projectBytes), path);
}

ProjectFile ProjectFile::parse(const QByteArray& bytes, const QString& path)
{
    // Notepad and PowerShell may save UTF-16.
    const bool isWide = bytes.startsWith("\xff\xfe") || bytes.startsWith("\xfe\xff");
    const QByteArray utf8 = isWide ? decodeText(bytes, {}, path).text.toUtf8() : bytes;
    const QJsonObject json = inFile(path, [&] { return parseJsonObject(utf8); });
    refuseLaterVersion(json, path);
    if (json["format"] != formatName || json["version"].toInt() < 1) {
        throw InputError(
            fill(tr("%1 is not a RigRoute project. Choose a file that RigRoute saved."), fileName(path)));
    }
    return inFile(path, [&] {
        const QDir folder = QFileInfo(path).absoluteDir();
        NamedScenario own = scenarioFrom(json, folder);
        ProjectFile file{.project = std::move(own.project),
                         .result = std::move(own.result),
                         .findings = findingsFromJson(json["findings"].toObject())};
        const ProjectKind kind = file.project.kind;
        JsonReader::require(
            (!file.result || kind == ProjectKind::Drilling) &&
                (!file.findings.haul || kind == ProjectKind::Haulage) &&
                (!file.findings.field ||
                 kind == (file.findings.field->isTour() ? ProjectKind::Tour : ProjectKind::Rounds)),
            "kind", tr("that of the project's result"));
        if (const QStringList unknown = unknownKeys(json, JsonWriter::toJson(file.project).toObject());
            !unknown.isEmpty()) {
            file.warnings.append(fill(
                tr("%1 has settings that RigRoute does not know, and ignores: %2. Check their spelling."),
                fileName(path), listOf(unknown)));
        }
        JsonReader::require(json["scenarios"].isArray() || json["scenarios"].isUndefined(), "scenarios",
                            tr("a list"));
        for (const auto& kept : json["scenarios"].toArray()) {
            file.scenarios.push_back(scenarioFrom(kept.toObject(), folder));
            JsonReader::require(file.scenarios.back().result != nullptr, "scenarios",
                                tr("projects with results"));
        }
        return file;
    });
}

QByteArray ProjectFile::bytes(const QString& path) const
{
    const QDir folder = QFileInfo(path).absoluteDir();
    QJsonArray kept;
    for (const NamedScenario& scenario : scenarios) {
        QJsonObject json = scenarioJson(scenario.project, scenario.result.get(), folder);
        json.insert("name", scenario.name);
        kept.append(json);
    }
    QJsonObject json = scenarioJson(project, result.get(), folder);
    json.insert("format", formatName);
    json.insert("version", version);
    json.insert("scenarios", kept);
    json.insert("findings", findingsToJson(findings));
    return QJsonDocument(json).toJson();
}

void ProjectFile::save(const QString& path) const
{
    if (QFile old(path);
        QFileInfo(path).isFile() && old.size() <= limits::projectBytes && old.open(QIODevice::ReadOnly)) {
        refuseLaterVersion(QJsonDocument::fromJson(old.readAll()).object(), path);
    }
    requireApart(path, project.inputFiles());
    const QByteArray whole = bytes(path);
    requireAtMost(path, whole.size(), limits::projectBytes);
    writeFile(path, whole);
}

} // namespace rigroute
