#include "Sites.h"

#include "Deploying.h"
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

/// Those of the wanted rows that can be used. `excuses` picks the problems that do not matter here.
std::vector<const Collar*> usableRows(const Project& project, const Survey& survey, QStringList& warnings,
                                      const std::function<bool(const Collar&)>& isWanted,
                                      const std::function<bool(const Collar&, Kind)>& excuses)
{
    const CollarTable& table = *survey.collars;
    const auto blocks = [&](const Collar& collar, const Problem& problem) {
        return problem.blocks() && isWanted(collar) && !excuses(collar, problem.kind);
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
        if (!collar.isLeftOut && isWanted(collar) &&
            std::ranges::none_of(collar.problems,
                                 [&](const Problem& problem) { return blocks(collar, problem); })) {
            rows.push_back(&collar);
        }
    }
    const bool isDrilled = project.kind == ProjectKind::Drilling;
    if (rows.empty()) {
        const QString text =
            isDrilled ? tr("%1 has no holes to plan. Check the table, its holes' status, and any "
                           "filter on its rows.")
                      : tr("%1 has no sites to plan. Check the table, and any filter on its rows.");
        throw InputError((faults + QStringList{fill(text, table.table->name())}).join('\n'));
    }
    if (std::ssize(rows) > limits::holes) {
        throw InputError(fill(tr("%1 has %2 %3, and the limit is %4. Plan one area at a time (--filter)."),
                              table.table->name(), rows.size(), isDrilled ? tr("holes") : tr("sites"),
                              limits::holes));
    }
    return rows;
}

Point placeOf(const Collar& collar, const Survey& survey)
{
    return survey.placeOf(collar).value_or(Point{});
}

/// Null where the depot is a point.
const Collar* depotRow(const Project& project, const CollarTable& table)
{
    if (project.depot.point) {
        return nullptr;
    }
    const QString& id = project.depot.id;
    if (id.isEmpty()) {
        const auto first = std::ranges::find_if(
            table.collars, [](const Collar& collar) { return !collar.isLeftOut && collar.isPlaced(); });
        return first == table.collars.end() ? nullptr : &*first;
    }
    if (const Collar* row = table.rowNamed(id)) {
        return row;
    }
    throw InputError(
        fill(tr("%1 has no row \"%2\" for the depot. Give the id of a row, or the depot's x,y (--depot)."),
             table.table->name(), id));
}

/// The rows that are named as the depot or as a rig's start. They need no depth.
std::vector<const Collar*> namedPlaces(const Project& project, const CollarTable& table, const Collar* camp)
{
    // A first row that stands in for the depot may just as well be a hole whose depth was forgotten.
    std::vector rows{project.depot.id.isEmpty() ? nullptr : camp};
    for (const Rig& rig : project.fleet) {
        rows.push_back(table.rowNamed(rig.start.id));
    }
    return rows;
}

QStringList describeClosedHoles(const Project& project, const CollarTable& table)
{
    const auto count = [&](Status status) {
        return std::ranges::count_if(table.collars, [status](const Collar& collar) {
            return !collar.isLeftOut && collar.status == status;
        });
    };
    // A planner who is following a plan, or has marked the holes one by one, knows of them.
    if (project.earlier || table.columns[Role::Status] == CollarColumns::none ||
        count(Status::Done) + count(Status::Cancelled) == 0) {
        return {};
    }
    return {fill(tr("By their status, %1 done and %2 cancelled holes of %3 are not planned."),
                 count(Status::Done), count(Status::Cancelled), table.table->name())};
}

void requireSearchable(const Project& project, const Sites& sites, int holes, const QString& tableName)
{
    if (holes == 0 && !sites.deployment.done.empty()) {
        throw InputError(
            fill(tr("Every hole of %1 is done or cancelled, so nothing is left to plan."), tableName));
    }
    if (holes == 0 || (project.fleet.empty() && sites.deployment.done.empty() && project.rigs > holes)) {
        throw InputError(fill(tr("There are more rigs (%1) than holes to drill in %2 (%3), and every rig "
                                 "drills at least one. Use fewer rigs (--rigs)."),
                              sites.deployment.rigs.size(), tableName, holes));
    }
    if (project.search.algorithm == Algorithm::Exact && holes > mostExactHoles) {
        throw InputError(fill(tr("The exact search takes at most %1 holes, and %2 has %3. Use the default "
                                 "search (--algorithm memetic)."),
                              mostExactHoles, tableName, holes));
    }
}

} // namespace

Campaign Sites::campaign(DistanceMatrix distances, const Project& project) const
{
    Campaign made{.distances = std::move(distances),
                  .rigs = static_cast<int>(deployment.rigs.size()),
                  .balance = project.balance,
                  .yards = deployment.yards,
                  .ends = deployment.ends,
                  .pads = pads,
                  .rules = rules};
    std::ranges::transform(all, std::back_inserter(made.depths), &Site::depth);
    const Calendar calendar = project.workCalendar(deployment.firstDay);
    std::ranges::transform(deployment.rigs, std::back_inserter(made.paces),
                           [&](const Rig& rig) { return rig.pace(calendar); });
    return made;
}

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
    const std::vector<const Collar*> places = namedPlaces(project, table, camp);
    const Collar* const namedCamp = places.front();
    const auto isPlace = [&](const Collar& collar) { return std::ranges::count(places, &collar) > 0; };
    Sites sites;
    std::vector<const Collar*> rows = usableRows(
        project, survey, sites.warnings,
        [&](const Collar& collar) { return collar.status == Status::Planned || &collar == camp; },
        [&](const Collar& collar, Kind kind) {
            return kind == Kind::NoDepth &&
                   (defaultDepth || isPlace(collar) || collar.status != Status::Planned);
        });
    sites.warnings += describeClosedHoles(project, table);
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

    const auto metresOf = [&](const Collar* row) {
        return table.metresOf(*row).value_or(isPlace(*row) ? 0 : defaultDepth.value_or(0));
    };
    std::erase_if(rows, [&](const Collar* row) {
        return row->status != Status::Planned || ((row == camp || isPlace(*row)) && metresOf(row) == 0);
    });
    QStringList defaulted;
    for (const Collar* collar : rows) {
        sites.all.push_back({collar->id, placeOf(*collar, survey), toMillimetres(metresOf(collar))});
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
    deploy(sites, rows, project, survey);
    requireSearchable(project, sites, static_cast<int>(rows.size()), table.table->name());
    return sites;
}

Sites rowSites(const Project& project, const Survey& survey, std::vector<const Collar*>* rows)
{
    requireCollars(survey);
    Sites sites;
    const auto excuses = [](const Collar&, Kind kind) {
        return kind == Kind::NoDepth || kind == Kind::BadDepth;
    };
    for (const Collar* collar :
         usableRows(project, survey, sites.warnings, [](const Collar&) { return true; }, excuses)) {
        sites.all.push_back({collar->id, placeOf(*collar, survey)});
        if (rows) {
            rows->push_back(collar);
        }
    }
    return sites;
}

} // namespace rigroute
