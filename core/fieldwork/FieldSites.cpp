#include "FieldSites.h"

#include "Fingerprint.h"
#include "Limits.h"
#include "Tsplib.h"

#include <numbers>

namespace rigroute {
namespace {

void startTour(FieldSites& found, std::vector<const Collar*>& rows, const Project& project,
               const Survey& survey)
{
    std::vector<Site>& all = found.sites.all;
    if (survey.depotPlace && !survey.tsplib) {
        all.insert(all.begin(), {"START", *survey.depotPlace});
        rows.insert(rows.begin(), nullptr);
    } else if (!project.depot.id.isEmpty()) {
        const auto start = std::ranges::find(rows, survey.collars->rowNamed(project.depot.id));
        if (start == rows.end()) {
            throw InputError(
                fill(tr("%1 has no usable row \"%2\" to start from. Give the id of a row (--start)."),
                     survey.collars->table->name(), project.depot.id));
        }
        std::ranges::rotate(all, all.begin() + (start - rows.begin()));
        std::ranges::rotate(rows, start);
    }
}

/// Leaves out the sites that need no visit, and adds the bases.
void completeRounds(FieldSites& found, const Project& project, const Survey& survey)
{
    QStringList& warnings = found.sites.warnings;
    QStringList defaulted;
    std::int64_t visits = 0;
    for (auto index = std::ssize(found.needs) - 1; index >= 0; --index) {
        visits += found.needs[index].visits.value_or(project.field.visits);
        if (!found.needs[index].visits) {
            defaulted.prepend(found.sites.all[index].id);
        } else if (found.needs[index].visits == 0) {
            found.needs.erase(found.needs.begin() + index);
            found.sites.all.erase(found.sites.all.begin() + index);
        }
    }
    if (visits == 0 || visits > limits::visits) {
        throw InputError(fill(tr("The sites of %1 need %2 visits in all. Ask for 1 to %3."),
                              survey.collars->table->name(), visits, limits::visits));
    }
    if (!defaulted.isEmpty()) {
        warnings.append(fill(tr("%1 gives no number of visits for %2, so each gets %3 (--visits)."),
                             survey.collars->table->name(), listOf(defaulted, 3), project.field.visits));
    }
    const CrewTable table = CrewTable::read(project.field.crews);
    found.crews = table.crews;
    warnings += table.warnings;
    for (const CrewTable::Row& crew : found.crews) {
        found.sites.all.push_back({crew.name, survey.startPlaces.at({crew.base.x, crew.base.y})});
        found.needs.push_back({.minutes = 0});
    }
}

DistanceMatrix matrixOf(int size, const Job& job, const std::function<Millimetres(int, int)>& length)
{
    DistanceMatrix matrix(size);
    job.forEach(size, [&](int from, int) {
        for (int to = 0; to < size; ++to) {
            matrix.set(from, to, length(from, to));
        }
    });
    return matrix;
}

} // namespace

double haversine(Point a, Point b)
{
    constexpr double radius = 6'371'000;
    constexpr double radian = std::numbers::pi / 180;
    const auto squaredSine = [](double degrees) { return std::pow(std::sin(degrees * radian / 2), 2); };
    return 2 * radius *
           std::asin(std::sqrt(
               std::min(1.0, squaredSine(b.y - a.y) +
                                 std::cos(a.y * radian) * std::cos(b.y * radian) * squaredSine(b.x - a.x))));
}

FieldSites FieldSites::of(const Project& project, const Survey& survey)
{
    if (!project.collars.isGiven()) {
        throw InputError(tr("There are no sites yet. Give a table of them (--sites)."));
    }
    std::vector<const Collar*> rows;
    FieldSites found{rowSites(project, survey, &rows)};
    const bool isTour = project.kind == ProjectKind::Tour;
    if (isTour) {
        startTour(found, rows, project, survey);
    }
    found.needs = readNeeds(*survey.collars, rows, isTour);
    for (const Collar* row : rows) {
        found.rows.push_back(row ? row->row : CollarColumns::none);
    }
    if (!isTour) {
        completeRounds(found, project, survey);
    } else if (project.field.tour.method == tour::Method::ExactFlow &&
               std::ssize(rows) > tour::mostFlowPoints) {
        throw InputError(fill(
            tr("The flow model takes at most %1 points, and %2 has %3. Use branch and cut (--method exact)."),
            tour::mostFlowPoints, survey.collars->table->name(), rows.size()));
    }
    return found;
}

QByteArray FieldSites::key(const Project& project, const Survey& survey) const
{
    Fingerprint print;
    print.add(roadsKey(survey, sites, project.roads)).add(sites.ids().join('\n').toUtf8());
    for (const SiteNeed& need : needs) {
        print.add({1.0 * need.visits.value_or(-1), 1.0 * need.gap.value_or(-1), need.minutes.value_or(-1)});
    }
    const FieldSettings& field = project.field;
    for (const CrewTable::Row& crew : crews) {
        print.add({1.0 * crew.terms.leastVisits, 1.0 * crew.terms.mostVisits.value_or(-1),
                   toMetres(crew.terms.fixedCost), field.speed, field.minutes, 1.0 * field.days,
                   field.dayHours, 1.0 * field.visits, 1.0 * field.gap});
    }
    return print.bytes();
}

Roads FieldSites::roads(const Project& project, const Survey& survey, const Job& job) const
{
    const int size = static_cast<int>(sites.all.size());
    Line places = sites.places();
    Roads made{.key = roadsKey(survey, sites, project.roads),
               .atlas = std::make_shared<StraightRoads>(places)};
    if (survey.tsplib) {
        made.kind =
            survey.collars->hasPositions() ? Result::Ground::Matrix : Result::Ground::MatrixWithoutPlaces;
        made.distances = std::make_shared<DistanceMatrix>(matrixOf(size, job, [&](int from, int to) {
            return 1000 * survey.tsplib->distance(rows[from] - 1, rows[to] - 1);
        }));
    } else if (!survey.ground && !survey.matrix && survey.collarCrs.isGeographic()) {
        MapFrame::Link(survey.frame, survey.collarCrs).fromMap(places);
        made.distances = std::make_shared<DistanceMatrix>(matrixOf(size, job, [&](int from, int to) {
            return toMillimetres(haversine(places[std::min(from, to)], places[std::max(from, to)]));
        }));
    } else {
        made = buildRoads(survey, sites, project.roads, Pairs::Likely, nullptr, job);
    }
    if (crews.empty() && size > tour::mostAsymmetricPoints && !made.distances->isSymmetric()) {
        throw InputError(fill(tr("Where distances differ by direction, a tour takes at most %1 points. Plan "
                                 "one area at a time (--filter)."),
                              tour::mostAsymmetricPoints));
    }
    return made;
}

Project sentTo(ProjectKind kind, const Project& campaign, const Survey& survey)
{
    const Site camp = planSites(campaign, survey).all.front();
    Project project = Project::of(kind);
    project.terrain = campaign.terrain;
    project.collars = campaign.collars;
    project.matrixPath = campaign.matrixPath;
    project.constraints = campaign.constraints;
    project.roads = campaign.roads;
    project.gradeUnit = campaign.gradeUnit;
    project.orthophoto = campaign.orthophoto;
    project.units = campaign.units;
    for (const Collar& collar : survey.collars->collars) {
        const bool isCamp = collar.id == camp.id;
        const bool isNoHole = isCamp && kind == ProjectKind::Rounds && collar.depth.value_or(0) == 0;
        if (isNoHole || (collar.status == Status::Cancelled && !isCamp)) {
            project.collars.editOf(collar.fileId, collar.occurrence).isLeftOut = true;
        }
    }
    if (kind == ProjectKind::Tour) {
        project.depot = campaign.depot;
    } else {
        project.field.crews =
            CrewTable{{{campaign.matrixPath.isEmpty() ? "Crew 1" : camp.id, survey.toTable(camp.at)}}}
                .cells();
    }
    return project;
}

} // namespace rigroute
