#include "Sites.h"

#include "ExactFront.h"
#include "Limits.h"

namespace rigroute {
namespace {

using Kind = Problem::Kind;

const CollarTable& requireCollars(const Survey& survey)
{
    if (!survey.obstacles.isEmpty()) {
        throw InputError(survey.obstacles.join('\n'));
    }
    if (!survey.collars) {
        throw InputError(tr("There are no holes yet. Give a collar table (--holes)."));
    }
    return *survey.collars;
}

/// The rows that can be used. `excuses` picks the problems that do not matter here.
std::vector<const Collar*> usableRows(const Project& project, const Survey& survey, QStringList& warnings,
                                      const std::function<bool(const Collar&, Kind)>& excuses)
{
    const CollarTable& table = *survey.collars;
    const auto blocks = [&](const Collar& collar, const Problem& problem) {
        return problem.blocks() && !excuses(collar, problem.kind);
    };
    const QStringList faults = table.describe(blocks);
    const QStringList suspicions =
        table.describe([](const Collar&, const Problem& problem) { return !problem.blocks(); });
    if (!faults.isEmpty() && !project.collars.skipsBadRows) {
        const bool lacksDepths = !table
                                      .describe([&](const Collar& c, const Problem& p) {
                                          return p.kind == Kind::NoDepth && blocks(c, p);
                                      })
                                      .isEmpty();
        throw InputError((faults + suspicions).join('\n') + '\n' +
                         (lacksDepths ? tr("Mend these rows, give a default depth (--default-depth), or "
                                           "leave them out (--skip-bad-rows).")
                                      : tr("Mend these rows, or leave them out (--skip-bad-rows).")));
    }
    warnings = survey.warnings + suspicions;
    for (const QString& fault : faults) {
        warnings.append(fill(tr("Left out: %1"), fault));
    }
    std::vector<const Collar*> rows;
    for (const Collar& collar : table.collars) {
        if (!collar.isLeftOut && std::ranges::none_of(collar.problems, [&](const Problem& problem) {
                return blocks(collar, problem);
            })) {
            rows.push_back(&collar);
        }
    }
    if (rows.empty()) {
        throw InputError(
            (faults +
             QStringList{fill(tr("%1 has no holes to plan. Check the table, and any filter on its rows."),
                              table.table->name())})
                .join('\n'));
    }
    if (std::ssize(rows) > limits::holes) {
        throw InputError(fill(tr("%1 has %2 holes, and the limit is %3. Plan one area at a time (--filter)."),
                              table.table->name(), rows.size(), limits::holes));
    }
    return rows;
}

Point placeOf(const Collar& collar, const Survey& survey)
{
    return survey.places[&collar - survey.collars->collars.data()].value_or(Point{});
}

/// Null where the depot is a point.
const Collar* depotRow(const Project& project, const CollarTable& table)
{
    if (project.depot.point) {
        return nullptr;
    }
    const QString& id = project.depot.id;
    for (const Qt::CaseSensitivity sensitivity : {Qt::CaseSensitive, Qt::CaseInsensitive}) {
        for (const Collar& collar : table.collars) {
            const bool isPlaced =
                !collar.has(Kind::Position) && !collar.has(Kind::OffTerrain) && !collar.has(Kind::Layout);
            if (!collar.isLeftOut && (id.isEmpty() ? isPlaced : collar.id.compare(id, sensitivity) == 0)) {
                return &collar;
            }
        }
    }
    if (id.isEmpty()) {
        return nullptr;
    }
    throw InputError(
        fill(tr("%1 has no row \"%2\" for the depot. Give the id of a row, or the depot's x,y (--depot)."),
             table.table->name(), id));
}

void requireSearchable(const Project& project, int holes, const QString& tableName)
{
    if (project.rigs > holes) {
        throw InputError(fill(tr("There are more rigs (%1) than holes to drill in %2 (%3), and every rig "
                                 "drills at least one. Use fewer rigs (--rigs)."),
                              project.rigs, tableName, holes));
    }
    if (project.search.algorithm == Algorithm::Exact && holes > mostExactHoles) {
        throw InputError(fill(tr("The exact search takes at most %1 holes, and %2 has %3. Use the default "
                                 "search (--algorithm memetic)."),
                              mostExactHoles, tableName, holes));
    }
}

} // namespace

Line Sites::places() const
{
    Line line;
    std::ranges::transform(all, std::back_inserter(line), &Site::at);
    return line;
}

QStringList Sites::ids() const
{
    QStringList list;
    std::ranges::transform(all, std::back_inserter(list), &Site::id);
    return list;
}

Sites planSites(const Project& project, const Survey& survey)
{
    const CollarTable& table = requireCollars(survey);
    const std::optional<double> defaultDepth = project.collars.defaultDepth;
    if (table.columns[Role::Depth] == CollarColumns::none && !defaultDepth &&
        std::ranges::none_of(table.collars, [](const Collar& collar) { return collar.depth.has_value(); })) {
        throw InputError(table.missing(Role::Depth) + ' ' +
                         tr("Or give all holes one depth (--default-depth)."));
    }
    const Collar* const camp = depotRow(project, table);
    // A first row that stands in for the depot may just as well be a hole whose depth was forgotten.
    const Collar* const namedCamp = project.depot.id.isEmpty() ? nullptr : camp;
    Sites sites;
    const std::vector<const Collar*> rows =
        usableRows(project, survey, sites.warnings, [&](const Collar& collar, Kind kind) {
            return kind == Kind::NoDepth && (defaultDepth || &collar == namedCamp);
        });
    if (namedCamp && std::ranges::count(rows, namedCamp) == 0) {
        throw InputError(fill(tr("%1: the depot, %2, %3. Mend it, or choose another depot."),
                              table.table->name(), table.label(*camp), camp->problems.front().text));
    }
    sites.all.push_back(camp ? Site{camp->id, placeOf(*camp, survey)}
                             : Site{"DEPOT", survey.depotPlace.value_or(Point{})});
    if (camp && !namedCamp) {
        sites.warnings.append(fill(
            tr("No depot was given, so it is at the first row, %1. Place it where the rigs start (--depot)."),
            camp->id));
    }

    QStringList defaulted;
    const double unit = metresIn(table.depthUnit.value_or(LengthUnit::Metre));
    for (const Collar* collar : rows) {
        const double metres = collar->depth ? *collar->depth * unit : defaultDepth.value_or(0);
        if (collar == camp && (metres == 0 || (namedCamp && !collar->depth))) {
            continue;
        }
        sites.all.push_back({collar->id, placeOf(*collar, survey), toMillimetres(metres)});
        defaulted += collar->depth ? QStringList() : QStringList{collar->id};
    }
    if (!defaulted.isEmpty()) {
        sites.warnings.append(
            fill(tr("The default depth of %1 m was given to %2."), *defaultDepth, listOf(defaulted, 25)));
    }
    if (!table.depthUnit && (table.coordinateUnit ? table.coordinateUnit != LengthUnit::Metre
                                                  : survey.collarCrs.metresPerUnit() != 1)) {
        sites.warnings.append(tr("The holes' coordinates are in feet, but their depths name no unit and were "
                                 "read as metres; set the unit if that is wrong (--depth-unit)."));
    }
    requireSearchable(project, static_cast<int>(sites.all.size()) - 1, table.table->name());
    return sites;
}

Sites rowSites(const Project& project, const Survey& survey)
{
    requireCollars(survey);
    Sites sites;
    const auto excuses = [](const Collar&, Kind kind) {
        return kind == Kind::NoDepth || kind == Kind::BadDepth;
    };
    for (const Collar* collar : usableRows(project, survey, sites.warnings, excuses)) {
        sites.all.push_back({collar->id, placeOf(*collar, survey)});
    }
    return sites;
}

} // namespace rigroute
