#include "planners/tour/TourPlanner.h"

#include "base/Random.h"

namespace rigroute::tour {

namespace {

/// A proof needs the road between every two sites. Past this many, those would take too much memory.
constexpr int mostSitesToProve = 1000;

Pairs pairsFor(const TourProject& project, const Inputs& inputs)
{
    const bool proves =
        project.search.method >= Method::Exact && std::ssize(project.sites(inputs).all) <= mostSitesToProve;
    return proves ? Pairs::All : Pairs::Likely;
}

/// Half the sum of each site's two shortest legs, where a pair without a road of its own counts as a straight
/// line.
Millimetres nearestLegsBound(const Roads& roads, std::span<const Site> sites)
{
    Millimetres sum = 0;
    for (int from = 0; from < std::ssize(sites); ++from) {
        std::vector<Millimetres> legs;
        legs.reserve(sites.size());
        for (int to = 0; to < std::ssize(sites); ++to) {
            legs.push_back(roads.network->isDirect(sitePair(from, to))
                               ? (*roads.distances)(from, to)
                               : toMillimetres(distance(sites[from].at, sites[to].at)));
        }
        legs.erase(legs.begin() + from);
        std::ranges::partial_sort(legs, legs.begin() + 2);
        sum += legs[0] + legs[1];
    }
    return sum / 2;
}

} // namespace

TourPlanner::TourPlanner(const TourProject& project, const Inputs& inputs, const Job& job, const Roads* known)
    : FieldPlanner(project, inputs, project.sites(inputs), pairsFor(project, inputs), job, known),
      m_project(project)
{
    if (roads().distances->size() > mostAsymmetricPoints && !roads().distances->isSymmetric()) {
        throw InputError(fill(tr("Where distances differ by direction, a tour takes at most %1 points. Plan "
                                 "one area at a time (--filter)."),
                              mostAsymmetricPoints));
    }
    if (roads().hasJoinedPairs) {
        m_lowerBound = nearestLegsBound(roads(), blank().sites);
    }
}

field::FieldPlan TourPlanner::planOf(const Outcome& outcome, const Roads& on)
{
    field::FieldPlan plan = blank();
    plan.trips = {tripAlong(outcome.order.front(), std::span(outcome.order).subspan(1), on)};
    plan.lowerBound = m_lowerBound.value_or(outcome.lowerBound);
    return plan;
}

field::FieldPlan TourPlanner::search(const Job& job, const Listener& listener)
{
    const tour::Listener show = [&](const Outcome& best) {
        listener(std::make_shared<field::FieldPlan>(withProgress(planOf(best, roads()))));
    };
    const Outcome best = tour::search(*roads().distances, m_project.search, m_project.seed, m_project.seconds,
                                      job, listener ? show : nullptr);
    return withProgress(planOf(best, refinedFor(planOf(best, roads()), job)));
}

Sheet TourPlanner::compareMethods(const Job& job) const
{
    constexpr double proofSeconds = 10;
    Sheet sheet{"methods", {"method", "length", "excess_percent", "seconds", "proven_optimal"}};
    Settings settings = m_project.search;
    const int count =
        static_cast<int>(namesOf<Method>.size()) - (roads().distances->size() > mostFlowPoints ? 1 : 0);
    double best = std::numeric_limits<double>::infinity();
    for (int index = 0; index < count; ++index) {
        settings.method = static_cast<Method>(index);
        const std::optional<double> limit = m_project.seconds;
        QElapsedTimer clock;
        clock.start();
        const Outcome found =
            tour::search(*roads().distances, settings, m_project.seed,
                         settings.method >= Method::Exact ? limit.value_or(proofSeconds) : limit,
                         job.part(1.0 * index / count, (index + 1.0) / count));
        job.throwIfStopped();
        best = std::min(best, toMetres(found.length));
        sheet.rows.append({nameOf(settings.method), toMetres(found.length), 0,
                           static_cast<double>(clock.elapsed()) / 1000, !m_lowerBound && found.isProven()});
    }
    for (QVariantList& row : sheet.rows) {
        row[2] = best > 0 ? std::round(1e4 * (row[1].toDouble() / best - 1)) / 100 : 0;
    }
    return sheet;
}

Sheet clusteredPoints(int points, int clusters, double side, double spread, std::uint64_t seed)
{
    Random random(seed);
    Line centres(clusters);
    std::ranges::generate(centres, [&] { return Point{random.unit(), random.unit()} * side; });
    Sheet sheet{"points", {"id", "x", "y"}};
    for (int index = 0; index < points; ++index) {
        const Point at =
            centres[index % clusters] + Point{2 * random.unit() - 1, 2 * random.unit() - 1} * spread;
        sheet.rows.append({fill("P%1", index + 1), roundToMillimetre(at.x), roundToMillimetre(at.y)});
    }
    return sheet;
}

} // namespace rigroute::tour
