#include "Deploying.h"

#include "HoleRules.h"

namespace rigroute {
namespace {

void moveInto(const MapFrame& frame, const Placement& from, Road& road)
{
    Line places;
    std::ranges::transform(road.points, std::back_inserter(places),
                           [&](const RoadPoint& point) { return point.at * (1 / from.metresPerUnit); });
    MapFrame::Link(frame, Crs::parse(from.crs)).toMap(places);
    for (std::size_t i = 0; i < places.size(); ++i) {
        road.points[i].at = places[i];
    }
    std::erase_if(road.points, [](const RoadPoint& point) { return !point.at.isFinite(); });
}

/// Those that the earlier plan booked come last, in its order.
std::vector<Booking> finishedWork(const Project& project, const Survey& survey)
{
    const CollarTable& table = *survey.collars;
    const EarlierPlan earlier = project.earlier.value_or(EarlierPlan());
    QHash<QString, std::size_t> order;
    for (const Booking& booking : earlier.holes) {
        order.insert(booking.site.id, order.size() + 1);
    }
    std::vector<Booking> done;
    for (const Collar& collar : table.collars) {
        if (const std::optional<Point> place = survey.placeOf(collar);
            collar.status == Status::Done && !collar.isLeftOut && place) {
            const std::size_t index = order.value(collar.id);
            Booking& booking =
                done.emplace_back(index > 0 ? earlier.holes[index - 1] : Booking{.rig = collar.rig});
            booking.site = {
                collar.id, *place,
                toMillimetres(std::clamp(table.metresOf(collar).value_or(0), 0.0, limits::depthMetres))};
            if (index > 0 && earlier.placement != survey.placement()) {
                moveInto(survey.frame, earlier.placement, booking.road);
            }
        }
    }
    std::ranges::stable_sort(done, {}, [&](const Booking& booking) { return order.value(booking.site.id); });
    return done;
}

int yardAt(Sites& sites, const Site& place)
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

Site homeOf(const Rig& rig, const Sites& sites, const Survey& survey)
{
    if (rig.start.point) {
        if (survey.matrix) {
            throw InputError(fill(tr("%1 has no lengths to the start of %2, which is given as x,y. Name one "
                                     "of its rows as the start."),
                                  survey.matrix->name(), rig.name));
        }
        return {fill(tr("Start of %1"), rig.name),
                survey.startPlaces.at({rig.start.point->x, rig.start.point->y})};
    }
    const Collar* row = survey.collars->rowNamed(rig.start.id);
    if (rig.start.id.isEmpty() || (!row && rig.start.id.compare("depot", Qt::CaseInsensitive) == 0)) {
        return sites.all.front();
    }
    if (!row || !row->isPlaced()) {
        throw InputError(fill(tr("%1 starts at \"%2\", but %3 has no such row with a usable position. Give "
                                 "the id of a row, or x,y."),
                              rig.name, rig.start.id, survey.collars->table->name()));
    }
    return {row->id, survey.placeOf(*row).value_or(Point{})};
}

void placeRigs(Sites& sites, const Survey& survey)
{
    Deployment& deployment = sites.deployment;
    for (const Rig& rig : deployment.rigs) {
        const Site home = homeOf(rig, sites, survey);
        Site start = home;
        for (const Booking& booking : deployment.done) {
            if (booking.rig == rig.name && booking.end.isValid() &&
                survey.collars->rowNamed(booking.site.id)->isPlaced()) {
                start = {booking.site.id, booking.site.at, 0, true};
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

void deploy(Sites& sites, std::span<const Collar* const> rows, const Project& project, const Survey& survey)
{
    Deployment& deployment = sites.deployment;
    deployment = {.rigs = project.activeRigs(),
                  .firstDay = project.workCalendar(QDate::currentDate()).start,
                  .done = finishedWork(project, survey)};
    if (deployment.rigs.empty()) {
        throw InputError(tr("Every rig of the fleet is taken out. Put one back in use."));
    }
    placeRigs(sites, survey);

    QStringList unreached;
    for (const Booking& booking : deployment.done) {
        unreached += booking.end.isValid() && booking.road.points.empty() && survey.ground
                         ? QStringList{booking.site.id}
                         : QStringList();
    }
    if (!unreached.isEmpty()) {
        sites.warnings.append(
            fill(tr("The road to %1 is not counted as built, since the hole was not drilled in its planned "
                    "turn. Add what was built as existing roads (--existing-roads)."),
                 listOf(unreached)));
    }

    if (project.balance == Balance::Finish || project.keepsPadsTogether) {
        sites.pads =
            padsOf(sites.all,
                   survey.collars->hasPositions() ? std::optional(project.footprint.padSize) : std::nullopt);
    }
    setRules(sites, rows, project, *survey.collars);
}

} // namespace rigroute
