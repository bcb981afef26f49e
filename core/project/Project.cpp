#include "Project.h"

#include <QSet>

#include <numeric>

namespace rigroute {
namespace {

void requireGrade(const QString& what, std::optional<Grade> grade)
{
    requireWithin(what, grade ? std::optional(grade->degrees()) : std::nullopt, 0.1, 89.9);
}

void validateFleet(const std::vector<Rig>& fleet)
{
    requireWithin(tr("The number of rigs"), fleet.size(), 0, limits::rigs);
    for (const Rig& rig : fleet) {
        if (rig.name.isEmpty() || findRig(fleet, rig.name) != &rig) {
            throw InputError(fill(tr("Each rig needs a name of its own, and \"%1\" is not one."), rig.name));
        }
        rig.validate();
    }
}

void validateCalendar(const Calendar& calendar)
{
    requireWithin(tr("The number of shifts a day"), calendar.shiftsPerDay, 1, 24);
    requireWithin(tr("The length of a shift, in hours,"), calendar.shiftHours, 1,
                  24.0 / calendar.shiftsPerDay);
    requireWithin(tr("The hour at which the first shift starts"), calendar.firstShift, 0, 23.99);
    requireWithin(tr("The number of holidays"), calendar.holidays.size(), 0, limits::holidays);
    for (const int day : calendar.restDays) {
        requireWithin(tr("A rest day, from Monday as 1,"), day, 1, 7);
    }
    if (QSet(calendar.restDays.begin(), calendar.restDays.end()).size() == 7) {
        throw InputError(tr("Every day is a rest day. Leave one to work on (--rest-days)."));
    }
}

/// `remedy` says how many weights are wanted.
void validateChoice(const Choice& choice, std::size_t objectives, const QString& remedy)
{
    for (const auto& [criterion, weight] : choice.criteria) {
        requireWithin(tr("A weight"), weight, 0, 1e9);
    }
    const Preference& preference = choice.preference;
    if (preference.weights.size() != objectives || preference.limits.size() != objectives) {
        throw InputError(remedy);
    }
    for (const double weight : preference.weights) {
        requireWithin(tr("A weight"), weight, 0, 1e9);
    }
    for (const std::optional<double>& limit : preference.limits) {
        requireWithin(tr("A limit on the plans"), limit, 0, 1e12);
    }
}

} // namespace

Project Project::of(ProjectKind kind)
{
    Project project{.kind = kind};
    if (kind == ProjectKind::Tour || kind == ProjectKind::Rounds) {
        project.deliverables.formats = {ExportFormat::Shapefile, ExportFormat::Gpx, ExportFormat::Workbook};
    }
    return project;
}

Preference Choice::usual()
{
    return {.weights = {0.15, 0.85}, .limits = {std::nullopt, std::nullopt}};
}

Preference Choice::fullPreference() const
{
    Preference full = preference;
    const double sum = std::reduce(full.weights.begin(), full.weights.end());
    for (double& weight : full.weights) {
        weight /= criteria.empty() || sum == 0 ? 1 : sum;
    }
    for (const auto& [criterion, weight] : criteria) {
        full.weights.push_back(weight);
    }
    return full;
}

std::vector<ExportFormat> Deliverables::everyFormat()
{
    using enum ExportFormat;
    return {Shapefile, GeoPackage, Dxf, Kml, Gpx, Workbook, Csv};
}

QString defaultRigName(int index)
{
    return fill("Rig %1", index + 1);
}

const Rig* findRig(const std::vector<Rig>& rigs, const QString& name)
{
    const auto found = std::ranges::find_if(
        rigs, [&](const Rig& rig) { return rig.name.compare(name, Qt::CaseInsensitive) == 0; });
    return found == rigs.end() ? nullptr : &*found;
}

void Project::setBalance(Balance wanted)
{
    if (std::exchange(balance, wanted) != wanted) {
        choice.preference.limits.at(byImbalance).reset();
    }
}

Rig& Project::rigNamed(const QString& name)
{
    fleet = fleet.empty() ? activeRigs() : fleet;
    if (const Rig* rig = findRig(fleet, name)) {
        return fleet[rig - fleet.data()];
    }
    QStringList known;
    std::ranges::transform(fleet, std::back_inserter(known), &Rig::name);
    throw InputError(fill(tr("There is no rig \"%1\". The rigs are %2."), name, listOf(known, 30)));
}

void Project::renameRig(
    QString old, const QString& name) // NOLINT(performance-unnecessary-value-param): may be the rig's own
{
    rigNamed(old).name = name;
    for (RowEdit& edit : collars.edits) {
        if (const auto pin = edit.values.find(Role::Rig); pin != edit.values.end() && pin->second == old) {
            pin->second = name;
        }
    }
    for (Booking& booking : earlier ? std::span(earlier->holes) : std::span<Booking>()) {
        booking.rig = booking.rig == old ? name : booking.rig;
    }
}

std::vector<Rig> Project::activeRigs() const
{
    std::vector<Rig> active = fleet;
    for (int index = 0; fleet.empty() && index < rigs; ++index) {
        active.push_back({defaultRigName(index)});
    }
    std::erase_if(active, [](const Rig& rig) { return rig.isOut; });
    return active;
}

Calendar Project::workCalendar(QDate otherwise) const
{
    const std::vector<Rig> active = fleet.empty() ? fleet : activeRigs();
    const QDate firstAvailable =
        active.empty() ? QDate() : std::ranges::min(active, {}, &Rig::available).available;
    Calendar found = calendar;
    for (const QDate day :
         {otherwise, firstAvailable, calendar.start, earlier ? earlier->resumesOn : QDate()}) {
        found.start = day.isValid() ? day : found.start;
    }
    return found;
}

RowEdit& CollarSource::editOf(const QString& id, int occurrence)
{
    const auto found = std::ranges::find_if(
        edits, [&](const RowEdit& edit) { return edit.id == id && edit.occurrence == occurrence; });
    return found != edits.end() ? *found : edits.emplace_back(RowEdit{id, occurrence});
}

std::vector<QString*> Project::paths()
{
    std::vector all{&collars.path, &matrixPath, &orthophoto};
    for (QStringList* list :
         {&terrain.paths, &constraints.noGo, &constraints.existingRoads, &constraints.watercourses}) {
        for (QString& path : *list) {
            all.push_back(&path);
        }
    }
    std::erase_if(all, [](const QString* path) { return path->isEmpty(); });
    return all;
}

QStringList Project::inputFiles() const
{
    Project copy = *this;
    QStringList files;
    for (const QString* path : copy.paths()) {
        files.append(*path);
    }
    return files;
}

void Project::validate() const
{
    requireWithin(tr("The number of rigs"), rigs, 1, limits::rigs);
    requireWithin(tr("The cell size, in metres,"), terrain.cellSize, 0.1, 5000);
    requireWithin(tr("The default depth, in metres,"), collars.defaultDepth, 0, limits::depthMetres);
    requireWithin(tr("The no-go buffer, in metres,"), constraints.noGoBuffer, 0, 10'000);
    requireGrade(tr("The grade limit, in degrees,"), roads.maxGrade);
    requireGrade(tr("The grade cap, in degrees,"), roads.gradeCap);
    requireGrade(tr("The largest side slope, in degrees,"), roads.maxSideSlope);
    requireWithin(tr("The cost of excess height"), roads.excessCost, 0, 1000);
    requireWithin(tr("The cost of a turn"), roads.turnCost, 0, 1000);
    requireWithin(tr("The cost of side slope"), roads.sideSlopeCost, 0, 100);
    requireWithin(tr("The cost of a crossing"), roads.crossingCost, 0, 5000);
    requireWithin(tr("The road width, in metres,"), footprint.roadWidth, 0, 100);
    requireWithin(tr("The pad size, in metres,"), footprint.padSize, 0, 500);
    requireWithin(tr("The search time, in seconds,"), search.limits.seconds, 0.001, 1e6);
    requireWithin(tr("The number of generations"), search.limits.generations, 0, 1e9);
    requireWithin(tr("The population"), search.genetic.population, 2, 10'000);
    requireWithin(tr("The crossover rate"), search.genetic.crossoverRate, 0, 1);
    requireWithin(tr("The mutation rate"), search.genetic.mutationRate, 0, 1);
    for (const double coordinate : {depot.point.value_or(Point{}).x, depot.point.value_or(Point{}).y}) {
        requireWithin(tr("A coordinate of the depot"), coordinate, -limits::coordinate, limits::coordinate);
    }
    validateFleet(fleet);
    validateCalendar(calendar);
    for (const std::optional<double>& price : {prices.road, prices.pad, prices.metre, prices.move}) {
        requireWithin(tr("A price"), price, 0, limits::price);
    }
    for (const Line& outline : constraints.drawnNoGo) {
        requireWithin(tr("The number of corners of a drawn no-go area"), outline.size(), 3, 10'000);
    }
    if (earlier) {
        requireWithin(tr("The unit of the earlier plan, in metres,"), earlier->placement.metresPerUnit, 0.001,
                      1000);
    }
    validateChoice(choice, 2, tr("Give two weights, for distance and for balance, such as 0.15,0.85."));
    validateChoice(haul.choice, 3,
                   tr("Give three weights, for production, grade and trucks, such as 0.5,0.3,0.2."));
    field.validate();
}

} // namespace rigroute
