#include "planners/drilling/CampaignSites.h"

#include "inputs/RowRules.h"
#include "planners/drilling/Deployment.h"
#include "planners/drilling/search/ExactFront.h"

#include <set>

namespace rigroute::drilling {

namespace {

QStringList describeClosedHoles(const DrillProject& project, const CollarTable& table)
{
    const auto count = [&](Status status) {
        return std::ranges::count_if(table.collars, [status](const Collar& collar) {
            return !collar.isLeftOut && collar.status == status;
        });
    };
    // A user who is following a plan, or has marked the holes one by one, knows of them.
    if (project.earlier || table.columns[Role::Status] == CollarColumns::none ||
        count(Status::Done) + count(Status::Cancelled) == 0) {
        return {};
    }
    return {fill(tr("By their status, %1 done and %2 cancelled holes of %3 are not planned."),
                 count(Status::Done), count(Status::Cancelled), table.table->name())};
}

void requireSearchable(const DrillProject& project, const CampaignSites& sites, int holes,
                       const QString& tableName)
{
    if (holes == 0 && !sites.deployment.done.empty()) {
        throw InputError(
            fill(tr("Every hole of %1 is done or cancelled, so nothing is left to plan."), tableName));
    }
    const bool isForCost = project.balance == Balance::Cost;
    if (holes == 0 ||
        (project.fleet.empty() && sites.deployment.done.empty() && project.rigs > holes && !isForCost)) {
        throw InputError(fill(tr("There are more rigs (%1) than holes to drill in %2 (%3), and every rig "
                                 "drills at least one. Use fewer rigs (--rigs)."),
                              sites.deployment.rigs.size(), tableName, holes));
    }
    if (project.algorithm == Algorithm::Exact && isForCost) {
        throw InputError(tr("The exact search does not trade cost against finish. Use the default search "
                            "(--algorithm memetic), or another aim (--balance finish)."));
    }
    if (project.algorithm == Algorithm::Exact && holes > mostExactHoles) {
        throw InputError(fill(tr("The exact search takes at most %1 holes, and %2 has %3. Use the default "
                                 "search (--algorithm memetic)."),
                              mostExactHoles, tableName, holes));
    }
}

/// The last priority is worth 1, and each before it 1 more.
void setValues(CampaignSites& sites, std::span<const Collar* const> rows, const CollarTable& table)
{
    std::set<int, std::greater<>> priorities;
    QStringList blank;
    for (const Collar* row : rows) {
        priorities.insert(row->priority);
        if (!row->value) {
            blank.append(row->id);
        }
    }
    const bool hasValues =
        blank.size() < std::ssize(rows) || table.columns[Role::Value] != CollarColumns::none;
    if (hasValues || priorities.size() > 1) {
        sites.valueSource = hasValues ? ValueSource::Column : ValueSource::Priority;
    }
    const std::vector levels(priorities.begin(), priorities.end());
    sites.values.assign(sites.all.size(), 0);
    for (int hole = 1; const Collar* row : rows) {
        const auto level = std::ranges::lower_bound(levels, row->priority, std::greater()) - levels.begin();
        sites.values[hole++] = hasValues ? row->value.value_or(0) : static_cast<double>(level + 1);
    }
    if (hasValues && !blank.isEmpty()) {
        sites.warnings.append(
            fill(tr("%1 has no value for %2, so that counts as 0."), table.table->name(), listOf(blank)));
    }
}

} // namespace

Campaign CampaignSites::campaign(DistanceMatrix distances, const DrillProject& project) const
{
    Campaign made{.distances = std::move(distances),
                  .rigs = static_cast<int>(deployment.rigs.size()),
                  .balance = project.balance == Balance::Cost ? Balance::Finish : project.balance,
                  .yards = deployment.yards,
                  .ends = deployment.ends,
                  .pads = pads,
                  .rules = rules};
    made.rules.allowsIdleRigs = rules.allowsIdleRigs || project.balance == Balance::Cost;
    std::ranges::transform(all, std::back_inserter(made.depths), &Site::depth);
    const Calendar calendar = project.workCalendar(deployment.firstDay);
    std::ranges::transform(deployment.rigs, std::back_inserter(made.paces),
                           [&](const Rig& rig) { return rig.pace(calendar); });
    return made;
}

CampaignSites planSites(const DrillProject& project, const Inputs& inputs, const QSet<QString>& leftOut)
{
    const CollarTable& table = requireCollars(inputs);
    const std::optional<double> defaultDepth = project.collars.defaultDepth;
    if (table.columns[Role::Depth] == CollarColumns::none && !defaultDepth &&
        std::ranges::none_of(table.collars, [](const Collar& collar) { return collar.depth.has_value(); })) {
        throw InputError(table.missing(Role::Depth) + ' ' +
                         tr("Or give all holes one depth (--default-depth)."));
    }
    const RowRules rules(project, table);
    const Collar* const camp = rules.depot();
    const bool isCampNamed = !project.depot.point && !project.depot.id.isEmpty();
    if (isCampNamed && !camp) {
        throw InputError(fill(
            tr("%1 has no row \"%2\" for the depot. Give the id of a row, or the depot's x,y (--depot)."),
            table.table->name(), project.depot.id));
    }
    CampaignSites sites{{.warnings = inputs.warnings}};
    std::vector<const Collar*> rows = rules.usableRows(sites.warnings);
    sites.warnings += describeClosedHoles(project, table);
    if (isCampNamed && !rules.isUsable(*camp)) {
        throw InputError(fill(tr("%1: the depot, %2, %3. Mend it, or choose another depot."),
                              table.table->name(), table.label(*camp), camp->problems.front().text));
    }
    sites.all.push_back(camp ? Site{camp->id, inputs.placeOf(*camp).value_or(Point{})}
                             : Site{"DEPOT", inputs.depotPlace.value_or(Point{})});
    if (camp && !isCampNamed) {
        sites.warnings.append(fill(
            tr("No depot was given, so it is at the first row, %1. Place it where the rigs start (--depot)."),
            camp->id));
    }

    std::erase_if(rows, [&](const Collar* row) {
        return row->status != Status::Planned || leftOut.contains(row->id) ||
               ((row == camp || rules.isNamedPlace(*row)) && rules.metresToDrill(*row) == 0);
    });
    QStringList defaulted;
    for (const Collar* collar : rows) {
        sites.all.push_back({collar->id, inputs.placeOf(*collar).value_or(Point{}),
                             toMillimetres(rules.metresToDrill(*collar)), false, collar->dip,
                             collar->azimuth});
        if (!collar->depth) {
            defaulted.append(collar->id);
        }
    }
    if (!defaulted.isEmpty()) {
        sites.warnings.append(
            fill(tr("The default depth of %1 m was given to %2."), *defaultDepth, listOf(defaulted, 25)));
    }
    if (!table.depthUnit && (table.coordinateUnit ? table.coordinateUnit != LengthUnit::Metre
                                                  : inputs.collarCrs.metresPerUnit() != 1)) {
        sites.warnings.append(tr("The holes' coordinates are in feet, but their depths name no unit and were "
                                 "read as metres; set the unit if that is wrong (--depth-unit)."));
    }
    deploy(sites, rows, project, inputs);
    if (leftOut.isEmpty()) {
        requireSearchable(project, sites, static_cast<int>(rows.size()), table.table->name());
    }
    if (project.allowance.isSet()) {
        setValues(sites, rows, table);
    }
    return sites;
}

} // namespace rigroute::drilling
