#include "planners/field/FieldSites.h"

#include "base/Limits.h"
#include "tables/Records.h"

#include <numbers>

namespace rigroute::field {

namespace {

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

FieldSites FieldSites::of(const FieldProject& project, const Inputs& inputs)
{
    if (!project.collars.isGiven()) {
        throw InputError(tr("There are no sites yet. Give a table of them (--sites)."));
    }
    std::vector<const Collar*> rows;
    return {rowSites(project, inputs, &rows), rows};
}

void FieldSites::readNeeds(const CollarTable& table, bool withVisits)
{
    needs.resize(rows.size());
    if (table.columns.headerRow == CollarColumns::none) {
        return;
    }
    const Records in(
        *table.table,
        {{"min_gap_days", "gap|mingap|mingapdays|interval|days (between|apart)|intervalo"},
         {"service_min", "^(service|duration|dwell|time (on|at) site|visit (time|duration))( time)?( min| "
                         "mins| minutes| h| hr| hrs| hours| s| sec| seconds)?$|^minutes$|^servicemin$"},
         {"visits", "^(number of |no of |no |num |n |required )?(visits|visitas|visites|readings)( required| "
                    "needed)?$"}},
        table.columns.headerRow);
    double perUnit = in.headerSays("service_min", "h|hr|hrs|hours") ? 60 : 1;
    if (in.headerSays("service_min", "s|sec|seconds")) {
        perUnit = 1.0 / 60;
    }
    for (std::size_t index = 0; index < rows.size(); ++index) {
        const int row = rows[index] ? rows[index]->row : CollarColumns::none;
        if (row == CollarColumns::none) {
            continue;
        }
        if (const auto time = in.within(row, "service_min", 0, limits::minutesAtSite / perUnit,
                                        perUnit == 1 ? "minutes|mins?" : "")) {
            needs[index].minutes = *time * perUnit;
        }
        if (withVisits) {
            needs[index].visits = in.whole(row, "visits", 0, limits::days);
            needs[index].gap = in.whole(row, "min_gap_days", 0, 10 * limits::days, "days?|d");
        }
    }
}

Readiness FieldSites::readiness(const FieldProject& project, const Inputs& inputs) const
{
    Fingerprint print;
    print.add(roadsKey(project, inputs, *this)).add(ids().join('\n').toUtf8());
    for (const SiteNeed& need : needs) {
        print.add({1.0 * need.visits.value_or(-1), 1.0 * need.gap.value_or(-1), need.minutes.value_or(-1)});
    }
    for (const std::vector<double>& group : terms) {
        print.add(std::span(group));
    }
    project.addLaterSettings(print, Stage::Plans);
    return {print.bytes(), warnings};
}

Roads FieldSites::roads(const FieldProject& project, const Inputs& inputs, Pairs pairs, const Job& job) const
{
    const int size = static_cast<int>(all.size());
    Line points = places();
    Roads made{.key = roadsKey(project, inputs, *this), .lookup = std::make_shared<StraightRoads>(points)};
    if (inputs.ownDistance) {
        made.kind = inputs.collars->hasPositions() ? GroundKind::Matrix : GroundKind::MatrixWithoutPlaces;
        made.distances = std::make_shared<DistanceMatrix>(matrixOf(
            size, job, [&](int from, int to) { return inputs.ownDistance(rows[from]->row, rows[to]->row); }));
    } else if (!inputs.ground && !inputs.matrix && inputs.collarCrs.isGeographic()) {
        MapFrame::Link(inputs.frame, inputs.collarCrs).fromMap(points);
        made.distances = std::make_shared<DistanceMatrix>(matrixOf(size, job, [&](int from, int to) {
            return toMillimetres(haversine(points[std::min(from, to)], points[std::max(from, to)]));
        }));
    } else {
        made = buildRoads(project, inputs, *this, pairs, nullptr, job);
    }
    return made;
}

} // namespace rigroute::field
