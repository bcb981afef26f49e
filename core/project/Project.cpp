#include "Project.h"

namespace rigroute {
namespace {

void requireWithin(const QString& what, std::optional<double> value, double least, double most)
{
    if (value && (std::isnan(*value) || *value < least || *value > most)) {
        throw InputError(
            fill(tr("%1 must be from %2 to %3, not %4."), what, least, most, QString::number(*value)));
    }
}

void requireGrade(const QString& what, std::optional<Grade> grade)
{
    requireWithin(what, grade ? std::optional(grade->degrees()) : std::nullopt, 0.1, 89.9);
}

} // namespace

RowEdit& CollarSource::editOf(const QString& id, int occurrence)
{
    const auto found = std::ranges::find_if(
        edits, [&](const RowEdit& edit) { return edit.id == id && edit.occurrence == occurrence; });
    return found != edits.end() ? *found : edits.emplace_back(RowEdit{id, occurrence});
}

std::vector<QString*> Project::paths()
{
    std::vector all{&collars.path, &matrixPath};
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
    const Preference& preference = choice.preference;
    if (preference.weights.size() != 2 || preference.limits.size() != 2) {
        throw InputError(tr("Give two weights, for distance and for balance, such as 0.15,0.85."));
    }
    for (const double weight : preference.weights) {
        requireWithin(tr("A weight"), weight, 0, 1e9);
    }
    for (const std::optional<double>& limit : preference.limits) {
        requireWithin(tr("A limit on the plans"), limit, 0, 1e12);
    }
}

} // namespace rigroute
