#include "cli/ProjectFlags.h"

#include "base/Collect.h"
#include "files/Files.h"
#include "inputs/CommonPoints.h"
#include "inputs/MapProject.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace rigroute {

namespace {

Grade gradeFrom(const QString& text, const QString& flag)
{
    static const QRegularExpression pattern(R"(^\s*([\d.]+)\s*(deg|degrees?|°|%|pct|percent)\s*$)",
                                            QRegularExpression::CaseInsensitiveOption);
    const QRegularExpressionMatch match = pattern.match(text);
    const bool isPercent = match.captured(2).startsWith('p', Qt::CaseInsensitive) || match.captured(2) == "%";
    const double number = match.hasMatch() ? numberFrom(match.captured(1), flag) : 0;
    if (number <= 0 || (!isPercent && number >= 90)) {
        throw InputError(fill(tr("%1 takes a grade with its unit, such as 10deg or 17.6%, above 0 and under "
                                 "90 degrees; not \"%2\"."),
                              flag, text));
    }
    return isPercent ? Grade::fromPercent(number) : Grade::fromDegrees(number);
}

void setFilter(MapProject& project, const QString& text)
{
    if (!text.contains('=')) {
        throw InputError(
            fill(tr("--filter takes a column and its values, such as Status=Planned,Approved; not \"%1\"."),
                 text));
    }
    project.collars.filterColumn = text.section('=', 0, 0).trimmed();
    project.collars.filterValues = text.section('=', 1).split(QRegularExpression(R"(\s*,\s*)"));
}

/// Each text is a common point, or a file of them.
Cells commonPointsFrom(const QStringList& texts)
{
    if (texts == QStringList{"none"}) {
        return {};
    }
    Cells points{GridTie::header()};
    for (const QString& text : texts) {
        if (texts.size() == 1 && !text.contains('=') && QFileInfo::exists(text)) {
            return readCommonPoints(text);
        }
        const QStringList onGrid = text.section('=', 0, 0).split(',');
        const QStringList onMap = text.section('=', 1).split(',');
        if (onGrid.size() != 2 || onMap.size() != 2) {
            throw InputError(
                fill(tr("--tie takes one file of common points, or each point's x,y on the grid and "
                        "on the map, such as 1000,5000=357450.4,6603398.2; not \"%1\"."),
                     text));
        }
        points.append(QStringList{QString::number(points.size())} + onGrid + onMap);
    }
    return points;
}

/// A flag's text as the setting is stored.
QJsonValue storedForm(const Setting& setting, const QString& text, const QJsonValue& usual)
{
    if (setting.isOptional && text == "none") {
        return {};
    }
    bool isLongWhole = false;
    text.toULongLong(&isLongWhole);
    switch (setting.type) {
    case Setting::Type::Whole:
        // A seed may be too large for a JSON number, and is stored as text.
        return usual.isString() && isLongWhole ? QJsonValue(text) : wholeFrom(text, setting.flag);
    case Setting::Type::Number:
        return numberFrom(text, setting.flag);
    case Setting::Type::Grade:
        return gradeFrom(text, setting.flag).ratio();
    case Setting::Type::Choice:
        return choiceFrom(text, setting.names, setting.flag);
    default:
        return text;
    }
}

QString placeholderOf(const Setting& setting)
{
    constexpr int longestList = 20;
    if (setting.type == Setting::Type::Choice && setting.names.join('|').size() <= longestList) {
        return setting.names.join('|');
    }
    return setting.type == Setting::Type::Choice || setting.type == Setting::Type::Text
               ? "NAME"
               : setting.unit.placeholder;
}

QString helpOn(const Setting& setting, const Project& blank)
{
    QStringList parts{setting.help.isEmpty() ? setting.label : setting.help};
    if (setting.type == Setting::Type::Choice && placeholderOf(setting) == "NAME") {
        parts.append(setting.names.join('|'));
    }
    const std::optional<double> number =
        setting.assumption ? setting.assumption(blank) : setting.numberIn(blank);
    const QString usual = number ? plainNumber(*number) + (setting.type == Setting::Type::Grade ? "deg" : "")
                                 : setting.get(blank).toString() + setting.whenUnset;
    if (!usual.isEmpty()) {
        parts.append(fill(tr("Default: %1"), usual));
    }
    return parts.join(". ");
}

} // namespace

void ProjectFlags::change(Flags& flags, const QString& name, const QString& valueName, const QString& help,
                          const Change& apply)
{
    flags.text(qPrintable(name), valueName, help, [this, apply](const QString& text) {
        m_changes.emplace_back([apply, text](Project& project) { apply(project, text); });
    });
}

void ProjectFlags::after(const QString& flag, const ProjectFunction<void(Project&, const Project&)>& effect)
{
    m_effects[flag] = effect;
}

void ProjectFlags::schedule(const Setting& setting, const QJsonValue& value)
{
    m_asksForSearch = m_asksForSearch || setting.stage == Stage::NextSearch;
    m_changes.emplace_back([this, &setting, value](Project& project) {
        const std::unique_ptr<Project> before = project.clone();
        setting.set(project, value);
        if (setting.stage == Stage::Choice) {
            project.choice.picked.reset();
        }
        if (m_effects.contains(setting.flag)) {
            m_effects[setting.flag](project, *before);
        }
    });
}

void ProjectFlags::takeProjectFrom(QStringList& values)
{
    // In "--dem a.tif b.tif my.rigroute", the last is no tile.
    if (values.size() > 1 && values.last().endsWith(".rigroute")) {
        m_projectPath = values.takeLast();
    }
}

void ProjectFlags::declareSetting(Flags& flags, const Setting& setting)
{
    const QJsonValue usual = setting.get(*m_blank);
    const QString help = helpOn(setting, *m_blank);
    if (setting.type == Setting::Type::Toggle) {
        flags.toggle(qPrintable(setting.flag), help,
                     [this, &setting, usual] { schedule(setting, !usual.toBool()); });
    } else if (setting.type == Setting::Type::Files) {
        flags.texts(qPrintable(setting.flag), "FILE", help, [this, &setting](QStringList paths) {
            takeProjectFrom(paths);
            schedule(setting, QJsonArray::fromStringList(paths));
        });
    } else {
        flags.text(qPrintable(setting.flag), placeholderOf(setting), help,
                   [this, &setting, usual](const QString& text) {
                       schedule(setting, storedForm(setting, text, usual));
                   });
    }
}

void ProjectFlags::declare(Flags& flags, Group group, const char* heading)
{
    if (heading) {
        flags.group(heading);
    }
    for (const Setting& setting : m_blank->settings()) {
        if (setting.group == group && !setting.flag.isEmpty()) {
            declareSetting(flags, setting);
        }
    }
}

void ProjectFlags::declareProjectFile(Flags& flags)
{
    flags.text("project", "FILE", "A *.rigroute file, whose values the flags override",
               [this](const QString& path) { m_projectPath = path; });
    declareThreads(flags);
}

void ProjectFlags::declareInput(Flags& flags, const QString& help, const Change& apply)
{
    flags.text("file", "FILE", help, [this, apply](const QString& path) {
        if (path.endsWith(".rigroute", Qt::CaseInsensitive)) {
            m_projectPath = path;
        } else {
            m_changes.emplace_back([apply, path](Project& project) { apply(project, path); });
        }
    });
    declareThreads(flags);
    declareOutput(flags);
}

void ProjectFlags::declareOutput(Flags& flags)
{
    flags.text("--out", "DIR", "Export the plan there", [this](const QString& path) { m_outFolder = path; });
    flags.text("--save", "PROJECT", "Save the project, with its result",
               [this](const QString& path) { m_savePath = path; });
}

void ProjectFlags::declareThreads(Flags& flags)
{
    flags.text("--threads", "N", "Default: one per core",
               [this](const QString& text) { m_threads = std::min(wholeFrom(text, "--threads"), 256); });
}

void ProjectFlags::declareTable(Flags& flags, const char* name)
{
    flags.group("Table (whatever is not given is found from the file)");
    change(flags, name, "FILE", "The table: text, a workbook, or GIS points",
           [](MapProject& p, const QString& path) {
               // Mends and column choices belong to the table that they were made for.
               if (!p.collars.path.isEmpty() && QFileInfo(path) != QFileInfo(p.collars.path)) {
                   p.collars = {.crs = p.collars.crs};
               }
               p.collars.path = path;
           });
    declare(flags, Group::Table);
    flags.texts("--tie", "X,Y=X,Y",
                "Ties a mine grid to the map: two or more points on both, or a file of them",
                [this](QStringList texts) {
                    takeProjectFrom(texts);
                    m_changes.emplace_back([this, texts](Project& project) {
                        as<MapProject>(project).tie.points = commonPointsFrom(texts);
                        protect(texts.first());
                    });
                });
    for (const QString& role : namesOf<Role>) {
        change(
            flags, fill("--%1-column", role), "NAME",
            fill("The %1 column, by name or by number from 1", role),
            [role](MapProject& p, const QString& column) { p.collars.columns[*named<Role>(role)] = column; });
    }
    declare(flags, Group::TableFormat);
    change(flags, "--filter", "COLUMN=VALUE[,...]", "Read only the rows that have one of these values",
           setFilter);
}

void ProjectFlags::declareTerrain(Flags& flags)
{
    declare(flags, Group::Terrain, "Terrain");
    after("--dem", [](MapProject& p, const Project&) { p.matrixPath.clear(); });
    after("--matrix", [this](MapProject& p, const Project&) {
        if (m_projectPath.isEmpty() && !p.terrain.paths.isEmpty()) {
            throw InputError(tr("Give either --dem or --matrix, not both."));
        }
        p.terrain = {};
    });
}

void ProjectFlags::declareChoice(Flags& flags, const QString& weightNames)
{
    QStringList usual;
    for (const double weight : m_blank->choice.preference.weights) {
        usual.append(plainNumber(weight));
    }
    flags.group("Choice");
    change(flags, "--weights", weightNames, "Default: " + usual.join(','),
           [](Project& p, const QString& text) {
               p.choice.picked.reset();
               p.choice.preference.weights = weightsFrom(text);
           });
    declare(flags, Group::Choice);
}

void ProjectFlags::declareLimit(Flags& flags, const QString& name, const QString& valueName,
                                const QString& help, std::size_t objective, const ProjectChange& check)
{
    change(flags, name, valueName, help, [=](Project& p, const QString& text) {
        if (check) {
            check(p);
        }
        p.choice.picked.reset();
        p.choice.preference.limits[objective] =
            text == "none" ? std::nullopt : std::optional(numberFrom(text, name));
    });
}

void ProjectFlags::declareExport(Flags& flags)
{
    const auto known = collect<QStringList>(as<MapProject>(*m_blank).exportFormats(), nameOf<ExportFormat>);
    const auto usual =
        collect<QStringList>(as<MapProject>(*m_blank).deliverables.formats, nameOf<ExportFormat>);
    flags.group("Export, with --out");
    change(flags, "--formats", "NAME[,...]", known.join('|') + "|all. Default: " + usual.join(','),
           [known](MapProject& p, const QString& text) {
               p.deliverables.formats.clear();
               for (const QString& name : text == "all" ? known : text.split(',')) {
                   p.deliverables.formats.push_back(
                       *named<ExportFormat>(choiceFrom(name.trimmed(), known, "--formats")));
               }
               if (text == "all" && !p.designRules()) {
                   std::erase_if(p.deliverables.formats, [](ExportFormat format) {
                       return format == ExportFormat::GeoTiff || format == ExportFormat::LandXml;
                   });
               }
           });
    declare(flags, Group::Export);
    after("--export-crs", [](MapProject& p, const Project&) {
        if (p.deliverables.crs.compare(mineGridWord, Qt::CaseInsensitive) != 0) {
            Crs::parse(p.deliverables.crs);
        }
    });
}

ProjectFile ProjectFlags::load()
{
    ProjectFile file =
        m_projectPath.isEmpty() ? ProjectFile{m_blank->clone()} : ProjectFile::load(m_projectPath);
    if (const QString kind = file.project->kind(); kind != m_blank->kind()) {
        throw InputError(fill(tr(R"(%1 is a project of the kind "%2". Use the command "%3" on it.)"),
                              fileName(m_projectPath), kind, commandFor(kind)));
    }
    for (const auto& apply : m_changes) {
        apply(*file.project);
    }
    file.project->validate();
    file.warnings += m_warnings;
    return file;
}

void ProjectFlags::saveIfAsked(const Project& project) const
{
    if (!m_savePath.isEmpty()) {
        requireApart(m_savePath, m_furtherInputs);
        saveProject(project, m_savePath);
    }
}

void ProjectFlags::writeOut(const ExportSet& files, const Project& project, Report& report) const
{
    files.writeTo(m_outFolder, project.inputFiles() + m_furtherInputs);
    report.addNotes(files.notes);
    report.warnings += files.warnings;
    if (const QStringList left = files.leftIn(m_outFolder); !left.isEmpty()) {
        report.warnings.append(fill(tr("%1 in that folder was not written anew, and may show an earlier "
                                       "plan. Delete it, or export its format too (--formats)."),
                                    listOf(left)));
    }
}

} // namespace rigroute
