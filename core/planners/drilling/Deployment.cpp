#include "planners/drilling/Deployment.h"

#include "base/Collect.h"
#include "base/Limits.h"
#include "gis/SameMap.h"
#include "planners/drilling/DateRules.h"
#include "planners/drilling/HoleRules.h"

#include <QSet>

namespace rigroute::drilling {
namespace {

void moveInto(const MapFrame& frame, const Georeference& from, Road& road)
{
    Line places =
        collect(road.points, [&](const RoadPoint& point) { return point.at * (1 / from.metresPerUnit); });
    MapFrame::Link(frame, Crs::parse(from.crs)).toMap(places);
    for (std::size_t i = 0; i < places.size(); ++i) {
        road.points[i].at = places[i];
    }
    std::erase_if(road.points, [](const RoadPoint& point) { return !point.at.isFinite(); });
}

/// What finished holes needed, and what the dozers were to have built before work resumes.
std::vector<EarlierWork> builtWork(const DrillProject& project, const Inputs& inputs,
                                   std::span<const ScheduledHole> done)
{
    if (!project.earlier || done.empty()) {
        return {};
    }
    QSet<QString> doneIds;
    std::ranges::for_each(done, [&](const ScheduledHole& hole) { doneIds.insert(hole.site.id); });
    std::vector<EarlierWork> built;
    for (EarlierWork work : project.earlier->works) {
        if (doneIds.contains(work.neededBy) ||
            (work.ends.isValid() && work.ends < project.earlier->resumesOn)) {
            if (!isSameMap(project.earlier->georeference, inputs.georeference())) {
                moveInto(inputs.frame, project.earlier->georeference, work.road);
            }
            built.push_back(std::move(work));
        }
    }
    return built;
}

int yardAt(CampaignSites& sites, const Site& place)
{
    if (!place.isSetUp && place.at == sites.all.front().at && place.id == sites.all.front().id) {
        return depot;
    }
    int& yards = sites.deployment.yards;
    const auto known = std::find(sites.all.end() - yards, sites.all.end(), place) - sites.all.begin();
    if (known == std::ssize(sites.all)) {
        sites.all.push_back(place);
        ++yards;
    }
    return static_cast<int>(known);
}

Site homeOf(const Rig& rig, const CampaignSites& sites, const Inputs& inputs)
{
    if (rig.start.point) {
        if (inputs.matrix) {
            throw InputError(fill(tr("%1 has no lengths to the start of %2, which is given as x,y. Name one "
                                     "of its rows as the start."),
                                  inputs.matrix->name(), rig.name));
        }
        return {fill(tr("Start of %1"), rig.name),
                inputs.startPlaces.at({rig.start.point->x, rig.start.point->y})};
    }
    const Collar* row = inputs.collars->rowNamed(rig.start.id);
    if (rig.start.id.isEmpty() || (!row && rig.start.id.compare("depot", Qt::CaseInsensitive) == 0)) {
        return sites.all.front();
    }
    if (!row || !row->isPlaced()) {
        throw InputError(fill(tr("%1 starts at \"%2\", but %3 has no such row with a usable position. Give "
                                 "the id of a row, or x,y."),
                              rig.name, rig.start.id, inputs.collars->table->name()));
    }
    return {row->id, inputs.placeOf(*row).value_or(Point{})};
}

void placeRigs(CampaignSites& sites, const Inputs& inputs)
{
    Deployment& deployment = sites.deployment;
    for (const Rig& rig : deployment.rigs) {
        const Site home = homeOf(rig, sites, inputs);
        Site start = home;
        for (const ScheduledHole& scheduled : deployment.done) {
            if (scheduled.rig == rig.name && scheduled.end.isValid() &&
                inputs.collars->rowNamed(scheduled.site.id)->isPlaced()) {
                start = {scheduled.site.id, scheduled.site.at, 0, true};
                // A designed collar may have moved.
                if (!scheduled.road.points.empty() &&
                    distance(scheduled.road.points.back().at, start.at) > 0.01) {
                    start.at = scheduled.road.points.back().at;
                }
            }
        }
        deployment.ends.listed.push_back(
            {yardAt(sites, start), rig.returns ? yardAt(sites, home) : anywhere});
    }
    if (std::ranges::count(deployment.ends.listed, Ends()) == std::ssize(deployment.rigs)) {
        deployment.ends = {};
    }
}

} // namespace

std::vector<ScheduledHole> finishedWork(const DrillProject& project, const Inputs& inputs)
{
    const CollarTable& table = *inputs.collars;
    const EarlierPlan earlier = project.earlier.value_or(EarlierPlan());
    QHash<QString, std::size_t> order;
    for (const ScheduledHole& scheduled : earlier.holes) {
        order.insert(scheduled.site.id, order.size() + 1);
    }
    std::vector<ScheduledHole> done;
    for (const Collar& collar : table.collars) {
        if (const std::optional<Point> place = inputs.placeOf(collar);
            collar.status == Status::Done && !collar.isLeftOut && place) {
            const std::size_t index = order.value(collar.id);
            ScheduledHole& scheduled =
                done.emplace_back(index > 0 ? earlier.holes[index - 1] : ScheduledHole{.rig = collar.rig});
            scheduled.site = {
                collar.id, *place,
                toMillimetres(std::clamp(table.metresOf(collar).value_or(0), 0.0, limits::depthMetres))};
            if (index > 0 && !isSameMap(earlier.georeference, inputs.georeference())) {
                moveInto(inputs.frame, earlier.georeference, scheduled.road);
            }
        }
    }
    std::ranges::stable_sort(done, {},
                             [&](const ScheduledHole& scheduled) { return order.value(scheduled.site.id); });
    return done;
}

void deploy(CampaignSites& sites, std::span<const Collar* const> rows, const DrillProject& project,
            const Inputs& inputs)
{
    Deployment& deployment = sites.deployment;
    deployment = {.rigs = project.activeRigs(),
                  .firstDay = project.workCalendar(QDate::currentDate()).start,
                  .done = finishedWork(project, inputs),
                  .dozers = project.dozers.count};
    deployment.built = builtWork(project, inputs, deployment.done);
    if (deployment.rigs.empty()) {
        throw InputError(tr("Every rig of the fleet is taken out. Put one back in use."));
    }
    placeRigs(sites, inputs);

    QStringList unreached;
    for (const ScheduledHole& scheduled : deployment.done) {
        sites.builtRoads.push_back(scheduled.road);
        if (scheduled.end.isValid() && scheduled.road.points.empty() && inputs.ground) {
            unreached.append(scheduled.site.id);
        }
    }
    for (const EarlierWork& work : deployment.built) {
        if (!work.road.points.empty()) {
            sites.builtRoads.push_back(work.road);
        }
    }
    if (!unreached.isEmpty()) {
        sites.warnings.append(
            fill(tr("The road to %1 is not counted as built, since the hole was not drilled in its planned "
                    "turn. Add what was built as existing roads (--existing-roads)."),
                 listOf(unreached)));
    }

    if (project.balance != Balance::Metres || project.keepsPadsTogether) {
        sites.pads =
            padsOf(sites.all,
                   inputs.collars->hasPositions() ? std::optional(project.formation.padSize) : std::nullopt);
    }
    setRules(sites, rows, project, *inputs.collars);
    setDates(sites, rows, project, inputs);
}

} // namespace rigroute::drilling
