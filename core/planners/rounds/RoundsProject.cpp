#include "planners/rounds/RoundsProject.h"

#include "base/Limits.h"
#include "planners/rounds/RoundsPlanner.h"
#include "settings/Setting.h"

namespace rigroute::rounds {

// Inline, so that the reader and the writer find describe() by its argument.
inline namespace {

void describe(auto& fields, SiteEdit& edit)
{
    fields("id", edit.id);
    fields("occurrence", edit.occurrence);
    fields("visits", edit.need.visits);
    fields("min_gap_days", edit.need.gap);
    fields("service_min", edit.need.minutes);
}

/// A project file may hold anything. Throws InputError.
void takeTyped(field::SiteNeed& need, const field::SiteNeed& typed, const QString& id)
{
    const auto take = [&](auto& value, const auto& given, double most) {
        if (given && (*given < 0 || *given > most)) {
            throw InputError(fill(tr("The project gives site %1 a figure of %2. Type one from 0 to %3 in the "
                                     "Sites tab."),
                                  id, *given, most));
        }
        value = given ? given : value;
    };
    take(need.visits, typed.visits, limits::days);
    take(need.gap, typed.gap, limits::days);
    take(need.minutes, typed.minutes, limits::minutesAtSite);
}

} // namespace

RoundsProject::RoundsProject(const MapProject& source, const Inputs& inputs)
{
    const Site base = takeHolesOf(source, inputs);
    // A matrix knows a base only by the name of a row.
    crews =
        CrewTable{{{matrixPath.isEmpty() || base.id.isEmpty() ? "Crew 1" : base.id, inputs.toTable(base.at)}}}
            .cells();
}

const SettingList& RoundsProject::settings() const
{
    static const SettingList all = [] {
        SettingList list;
        using enum Stage;
        list.openDialog(Group::Search);
        list.add("fieldwork.rounds_method", member(&RoundsProject::method), NextSearch, "--method",
                 tr("Method"))
            .among({tr("Ruin and recreate (default)"), tr("Evolutionary programming")});
        FieldProject::describeSettings(list);
        list.openGroup(Group::Work);
        list.add("fieldwork.crews", member(&RoundsProject::crews), Roads);
        list.add("fieldwork.site_edits", member(&RoundsProject::siteEdits), Roads);
        list.add("fieldwork.days", member(&RoundsProject::days), Plans, "--days", tr("Days"),
                 tr("The length of the period"))
            .within(1, limits::days, unit::days);
        list.add("fieldwork.day_hours", member(&RoundsProject::dayHours), Plans, "--day-hours",
                 tr("Hours a day"))
            .within(0.01, 24, unit::hours, 1);
        list.add("fieldwork.visits", member(&RoundsProject::visits), Plans, "--visits", tr("Visits"),
                 tr("For the sites that have none in a column \"visits\""))
            .within(1, limits::days);
        list.add("fieldwork.min_gap_days", member(&RoundsProject::gap), Plans, "--min-gap-days",
                 tr("Least gap"), tr("For the sites that have none in a column \"min_gap_days\""))
            .within(0, limits::days, {"N", "d apart"});
        return list;
    }();
    return all;
}

std::vector<field::SiteNeed> RoundsProject::typedNeeds(std::span<const Collar* const> rows) const
{
    QHash<std::pair<QString, int>, field::SiteNeed> byRow;
    for (const SiteEdit& edit : siteEdits) {
        byRow.insert({edit.id, edit.occurrence}, edit.need);
    }
    std::vector<field::SiteNeed> needs;
    for (const Collar* row : rows) {
        needs.push_back(row ? byRow.value({row->fileId, row->occurrence}) : field::SiteNeed());
    }
    return needs;
}

void RoundsProject::setTypedNeed(const Collar& row, const field::SiteNeed& need)
{
    std::erase_if(siteEdits, [&](const SiteEdit& edit) { return edit.isFor(row); });
    if (need != field::SiteNeed()) {
        siteEdits.push_back({row.fileId, row.occurrence, need});
    }
}

CrewTable RoundsProject::readableCrews() const
{
    try {
        return CrewTable::read(crews);
    } catch (const InputError&) {
        return {};
    }
}

std::vector<Start> RoundsProject::starts() const
{
    std::vector<Start> bases;
    for (const CrewTable::Row& crew : readableCrews().crews) {
        bases.push_back({fill(tr("The base of crew \"%1\""), crew.name), {.point = crew.base}});
    }
    return bases;
}

field::FieldSites RoundsProject::sites(const Inputs& inputs) const
{
    auto found = field::FieldSites::of(*this, inputs);
    found.readNeeds(*inputs.collars, true);
    const std::vector<field::SiteNeed> typed = typedNeeds(found.rows);
    for (std::size_t index = 0; index < typed.size(); ++index) {
        takeTyped(found.needs[index], typed[index], found.all[index].id);
    }
    QStringList& warnings = found.warnings;
    QStringList defaulted;
    std::int64_t total = 0;
    for (auto index = std::ssize(found.needs) - 1; index >= 0; --index) {
        total += found.needs[index].visits.value_or(visits);
        if (!found.needs[index].visits) {
            defaulted.prepend(found.all[index].id);
        } else if (found.needs[index].visits == 0) {
            found.needs.erase(found.needs.begin() + index);
            found.all.erase(found.all.begin() + index);
            found.rows.erase(found.rows.begin() + index);
        }
    }
    if (total == 0 || total > limits::visits) {
        throw InputError(fill(tr("The sites of %1 need %2 visits in all. Ask for 1 to %3."),
                              inputs.collars->table->name(), total, limits::visits));
    }
    if (!defaulted.isEmpty()) {
        warnings.append(fill(tr("%1 gives no number of visits for %2, so each gets %3 (--visits)."),
                             inputs.collars->table->name(), listOf(defaulted, 3), visits));
    }
    const CrewTable table = CrewTable::read(crews);

    warnings += table.warnings;
    for (const CrewTable::Row& crew : table.crews) {
        found.all.push_back({crew.name, inputs.startPlaces.at({crew.base.x, crew.base.y})});
        found.needs.push_back({.minutes = 0});
        found.crews.append(crew.name);
        found.terms.push_back({1.0 * crew.terms.leastVisits, 1.0 * crew.terms.mostVisits.value_or(-1),
                               toMetres(crew.terms.fixedCost), speed, minutes, 1.0 * days, dayHours,
                               1.0 * visits, 1.0 * gap});
    }
    return found;
}

std::unique_ptr<field::FieldPlanner> RoundsProject::planner(const Inputs& inputs, const Job& job,
                                                            const Roads* known) const
{
    return std::make_unique<RoundsPlanner>(*this, inputs, sites(inputs), job, known);
}

} // namespace rigroute::rounds
