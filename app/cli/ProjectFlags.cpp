#include "ProjectFlags.h"

#include "Files.h"
#include "FlagValues.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace rigroute {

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

namespace {

void setFilter(Project& project, const QString& text)
{
    if (!text.contains('=')) {
        throw InputError(
            fill(tr("--filter takes a column and its values, such as Status=Planned,Approved; not \"%1\"."),
                 text));
    }
    project.collars.filterColumn = text.section('=', 0, 0).trimmed();
    project.collars.filterValues = text.section('=', 1).split(QRegularExpression(R"(\s*,\s*)"));
}

} // namespace

void declareTableFormat(Flags& flags, const std::function<void(std::function<void(TableFormat&)>)>& schedule)
{
    const auto bind = [&]<class T>(const char* name, const QString& valueName, const QString& help,
                                   T TableFormat::* member) {
        flags.text(name, valueName, help, [=](const QString& text) {
            schedule(
                [value = parsed<T>(text, name), member](TableFormat& format) { format.*member = value; });
        });
    };
    bind("--sheet", "NAME", "The sheet of a workbook, or the layer of a GIS file", &TableFormat::sheet);
    bind("--encoding", "NAME", "Such as UTF-8 or Windows-1251", &TableFormat::encoding);
    bind("--delimiter", "NAME", choices<Delimiter>(), &TableFormat::delimiter);
    bind("--decimal", choices<DecimalMark>(), "Settles numbers like 1,234", &TableFormat::decimalMark);
}

void ProjectFlags::change(Flags& flags, const char* name, const QString& valueName, const QString& help,
                          const std::function<void(Project&, const QString&)>& apply)
{
    flags.text(name, valueName, help, [this, apply](const QString& text) {
        m_changes.emplace_back([apply, text](Project& project) { apply(project, text); });
    });
}

void ProjectFlags::bindFiles(Flags& flags, const char* name, const QString& help,
                             const std::function<QStringList&(Project&)>& select)
{
    flags.texts(name, "FILE", help, [this, select](QStringList paths) {
        // In "--dem a.tif b.tif my.rigroute", the last is no tile.
        if (paths.size() > 1 && paths.last().endsWith(".rigroute")) {
            m_projectPath = paths.takeLast();
        }
        m_changes.emplace_back([select, paths](Project& project) { select(project) = paths; });
    });
}

void ProjectFlags::declareProjectFile(Flags& flags)
{
    flags.text("project", "FILE", "A *.rigroute file, whose values the flags override",
               [this](const QString& path) { m_projectPath = path; });
    declareThreads(flags);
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

void ProjectFlags::declareCollars(Flags& flags, const char* name)
{
    flags.group("Holes (whatever is not given is found from the file)");
    change(flags, name, "FILE", "The collar table: text, a workbook, or GIS points",
           [](Project& p, const QString& path) {
               // Mends and column choices belong to the table that they were made for.
               p.collars = QFileInfo(path) == QFileInfo(p.collars.path) || p.collars.path.isEmpty()
                               ? p.collars
                               : CollarSource{.crs = p.collars.crs};
               p.collars.path = path;
           });
    bind(flags, "--crs", "CRS", "That of the holes, such as EPSG:32611. Default: the file's, else the DEM's",
         [](Project& p) { return &p.collars.crs; });
    for (const QString& role : namesOf<Role>) {
        change(flags, qPrintable(fill("--%1-column", role)), "NAME",
               fill("The %1 column, by name or by number from 1", role),
               [role](Project& p, const QString& column) { p.collars.columns[*named<Role>(role)] = column; });
    }
    bind(flags, "--coordinate-unit", choices<LengthUnit>(), "The unit of x and y",
         [](Project& p) { return &p.collars.coordinateUnit; });
    bind(flags, "--depth-unit", choices<LengthUnit>(), "The unit of the depths",
         [](Project& p) { return &p.collars.depthUnit; });
    declareTableFormat(flags, [this](const auto& apply) {
        m_changes.emplace_back([apply](Project& p) { apply(p.collars.format); });
    });
    change(flags, "--filter", "COLUMN=VALUE[,...]", "Read only the rows that have one of these values",
           setFilter);
    bind(flags, "--default-depth", "METRES", "The depth of holes that have none",
         [](Project& p) { return &p.collars.defaultDepth; });
    flags.toggle("--skip-bad-rows", "Leave out, with a warning, the rows that cannot be planned",
                 [this] { m_changes.emplace_back([](Project& p) { p.collars.skipsBadRows = true; }); });
}

void ProjectFlags::declareTerrain(Flags& flags)
{
    flags.group("Terrain");
    bindFiles(flags, "--dem", "The DEM, or its tiles. Without one, distances are straight lines",
              [](Project& p) -> QStringList& {
                  p.matrixPath.clear();
                  return p.terrain.paths;
              });
    bind(flags, "--dem-crs", "CRS", "Overrides the DEM's own", [](Project& p) { return &p.terrain.crs; });
    bind(flags, "--height-unit", choices<LengthUnit>(), "The unit of the DEM's heights",
         [](Project& p) { return &p.terrain.heightUnit; });
    bind(flags, "--cell", "METRES", "The working grid's cell size. Default: from the DEM",
         [](Project& p) { return &p.terrain.cellSize; });
}

void ProjectFlags::declareRoads(Flags& flags)
{
    flags.group("Roads");
    bind(flags, "--max-grade", "10deg|17.6%", "The limit along the road. Default: 10deg",
         [](Project& p) { return &p.roads.maxGrade; });
    bind(flags, "--roads", choices<RoadLayout>(), "A road for each leg, or one network for all",
         [](Project& p) { return &p.roads.layout; });
    bindFiles(flags, "--existing-roads", "Lines that are preferred, and free to build",
              [](Project& p) -> QStringList& { return p.constraints.existingRoads; });
    bindFiles(flags, "--no-go", "Areas and lines that no road enters",
              [](Project& p) -> QStringList& { return p.constraints.noGo; });
    bind(flags, "--no-go-buffer", "METRES", "The distance kept from them. Default: 0",
         [](Project& p) { return &p.constraints.noGoBuffer; });
    bindFiles(flags, "--watercourses", "Lines that cost to cross",
              [](Project& p) -> QStringList& { return p.constraints.watercourses; });
    bind(flags, "--crossing-cost", "METRES", "The road that one crossing is worth. Default: 200",
         [](Project& p) { return &p.roads.crossingCost; });
    bind(flags, "--grade-cap", "GRADE", "No new road is ever steeper",
         [](Project& p) { return &p.roads.gradeCap; });
    bind(flags, "--max-side-slope", "GRADE", "No new road crosses a steeper slope",
         [](Project& p) { return &p.roads.maxSideSlope; });
    bind(flags, "--side-slope-cost", "FACTOR", "The extra cost of road across a 100% slope. Default: 0",
         [](Project& p) { return &p.roads.sideSlopeCost; });
    bind(flags, "--turn-cost", "METRES", "The road that a right angle is worth. Default: 44",
         [](Project& p) { return &p.roads.turnCost; });
}

void ProjectFlags::declareMatrix(Flags& flags)
{
    change(flags, "--matrix", "FILE", "Road lengths from the matrix command, in place of a DEM",
           [this](Project& p, const QString& path) {
               if (m_projectPath.isEmpty() && !p.terrain.paths.isEmpty()) {
                   throw InputError(tr("Give either --dem or --matrix, not both."));
               }
               p.terrain = {};
               p.matrixPath = path;
           });
}

void ProjectFlags::declareCampaign(Flags& flags)
{
    flags.group("Campaign");
    declareMatrix(flags);
    change(flags, "--depot", "X,Y|ID", "Where the rigs start and end. Default: the first row",
           [](Project& p, const QString& text) { p.depot = DepotChoice::parse(text); });
    bind(flags, "--road-width", "METRES", "For the disturbed area. Default: 4.3",
         [](Project& p) { return &p.footprint.roadWidth; });
    bind(flags, "--pad-size", "METRES", "The side of a pad. Default: 20",
         [](Project& p) { return &p.footprint.padSize; });
}

void ProjectFlags::declareLimits(Flags& flags)
{
    bindSearch(flags, "--seed", "N", "Default: 1", [](Project& p) { return &p.search.seed; });
    bindSearch(flags, "--seconds", "S", "Default: until it no longer improves",
               [](Project& p) { return &p.search.limits.seconds; });
}

void ProjectFlags::declareSearch(Flags& flags)
{
    flags.group("Search");
    const auto setting = [&](const char* name, const QString& valueName, const QString& help, auto select) {
        bindSearch(flags, name, valueName, help, [select](Project& p) { return select(p.search); });
    };
    setting("--algorithm", "NAME", choices<Algorithm>() + ". Default: memetic",
            [](SearchSettings& s) { return &s.algorithm; });
    declareLimits(flags);
    setting("--generations", "N", "Default for nsga2: 2000",
            [](SearchSettings& s) { return &s.limits.generations; });
    setting("--population", "N", "For nsga2. Default: 100",
            [](SearchSettings& s) { return &s.genetic.population; });
    setting("--crossover", "NAME", choices<Crossover>() + ". Default: pmx",
            [](SearchSettings& s) { return &s.genetic.crossover; });
    setting("--crossover-rate", "SHARE", "Default: 0.75",
            [](SearchSettings& s) { return &s.genetic.crossoverRate; });
    setting("--mutation", "NAME", choices<Mutation>() + ". Default: simple-inversion",
            [](SearchSettings& s) { return &s.genetic.mutation; });
    setting("--mutation-rate", "SHARE", "Default: 0.6",
            [](SearchSettings& s) { return &s.genetic.mutationRate; });
}

void ProjectFlags::declareChoice(Flags& flags)
{
    flags.group("Choice");
    const auto preference = [](Project& p) {
        p.choice.picked.reset();
        return &p.choice.preference;
    };
    change(flags, "--weights", "DISTANCE,BALANCE", "Default: 0.15,0.85",
           [=](Project& p, const QString& text) { preference(p)->weights = weightsFrom(text); });
    bind(flags, "--normalisation", choices<Normalisation>(), "Default: vector",
         [=](Project& p) { return &preference(p)->normalisation; });
    bind(flags, "--max-distance", "METRES", "Longer plans are not ranked",
         [=](Project& p) { return &preference(p)->limits[byDistance]; });
    const auto limit = [&](const char* name, const QString& unit, const QString& help, Balance balance) {
        bind(flags, name, unit, help, [=](Project& p) {
            if (p.balance != balance) {
                throw InputError(fill(tr("%1 goes with --balance %2."), name, nameOf(balance)));
            }
            return &preference(p)->limits[byImbalance];
        });
    };
    limit("--max-imbalance", "METRES", "Less even plans are not ranked", Balance::Metres);
    limit("--max-finish", "HOURS", "Later plans are not ranked", Balance::Finish);
    const QStringList criteria{"the total cost", "the finish date", "the new road"};
    for (const Criterion criterion : {Criterion::Cost, Criterion::Finish, Criterion::NewRoad}) {
        const QString flag = fill("--%1-weight", nameOf(criterion));
        change(flags, qPrintable(flag), "W",
               fill("That of %1, against 1 for both --weights", criteria[static_cast<int>(criterion)]),
               [=](Project& p, const QString& text) {
                   p.choice.picked.reset();
                   p.choice.criteria[criterion] = numberFrom(text, flag);
               });
    }
}

void ProjectFlags::declareExport(Flags& flags)
{
    flags.group("Export, with --out");
    change(flags, "--formats", "NAME[,...]",
           choices<ExportFormat>() +
               "|all. Default: " + (m_kind == ProjectKind::Drilling ? "shp,gpkg,csv" : "shp,gpx,xlsx"),
           [](Project& p, const QString& text) {
               p.deliverables.formats =
                   text == "all" ? Deliverables::everyFormat() : std::vector<ExportFormat>();
               for (const QString& name : text == "all" ? QStringList() : text.split(',')) {
                   p.deliverables.formats.push_back(choiceFrom<ExportFormat>(name.trimmed(), "--formats"));
               }
           });
    change(flags, "--export-crs", "CRS", "Default: the DEM's, where that is projected",
           [](Project& p, const QString& text) {
               Crs::parse(text);
               p.deliverables.crs = text;
           });
}

void ProjectFlags::declareAll(Flags& flags)
{
    declareProjectFile(flags);
    declareCollars(flags, "--holes");
    declareTerrain(flags);
    declareCampaign(flags);
    declareCalendar(flags);
    declareFleet(flags);
    declareRoads(flags);
    declareSearch(flags);
    declareChoice(flags);
    declareExport(flags);
}

ProjectFile ProjectFlags::load() const
{
    ProjectFile file =
        m_projectPath.isEmpty() ? ProjectFile{Project::of(m_kind)} : ProjectFile::load(m_projectPath);
    if (file.project.kind != m_kind) {
        throw InputError(
            fill(tr(R"(%1 is a project of the kind "%2". Use the command "%3" on it.)"),
                 fileName(m_projectPath), nameOf(file.project.kind),
                 QStringList{"plan", "tour", "rounds", "haul"}[static_cast<int>(file.project.kind)]));
    }
    for (const auto& apply : m_changes) {
        apply(file.project);
    }
    file.project.validate();
    file.warnings += m_warnings;
    return file;
}

void ProjectFlags::saveIfAsked(const ProjectFile& file) const
{
    if (!m_savePath.isEmpty()) {
        requireApart(m_savePath, {m_minePath});
        file.save(m_savePath);
    }
}

} // namespace rigroute
