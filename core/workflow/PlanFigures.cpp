#include "PlanFigures.h"

namespace rigroute {
namespace {

int countPads(const Result& result, double padSize)
{
    Line collars;
    std::transform(result.sites.begin() + 1, result.sites.end(), std::back_inserter(collars),
                   [](const Site& site) { return site.at; });
    return result.ground == Result::Ground::MatrixWithoutPlaces
               ? static_cast<int>(collars.size())
               : std::ranges::max(assignPads(collars, padSize)) + 1;
}

/// A matrix says nothing of where its roads run, so each pair of sites counts as a road of its own.
double lengthOfDistinctLegs(const Routes& plan, const DistanceMatrix& distances)
{
    Millimetres sum = 0;
    for (const Route& route : plan) {
        sum += route.size() == 1 ? std::max(distances(depot, route[0]), distances(route[0], depot))
                                 : routeLength(route, distances);
    }
    return toMetres(sum);
}

} // namespace

PlanReader::PlanReader(std::shared_ptr<const Result> result, const Footprint& footprint)
    : m_result(std::move(result)),
      m_footprint(footprint),
      m_surveyor(*m_result->roads, m_result->maxGrade),
      m_pads(countPads(*m_result, footprint.padSize))
{
}

PlanFigures PlanReader::figures(const Routes& plan)
{
    const bool hasLines =
        m_result->ground == Result::Ground::Terrain || m_result->ground == Result::Ground::StraightLines;
    PlanFigures figures{hasLines ? m_surveyor.works(plan)
                                 : RoadWorks{lengthOfDistinctLegs(plan, *m_result->distances)}};
    figures.hectares = figures.works.hectares(m_pads, m_footprint);
    for (const Route& route : plan) {
        figures.rigs.push_back({static_cast<int>(route.size()), toMetres(m_result->drilled(route)),
                                toMetres(routeLength(route, *m_result->distances))});
    }
    return figures;
}

Road PlanReader::leg(int from, int to)
{
    const Road& road = m_surveyor.road(sitePair(from, to));
    return from <= to ? road : road.reversed();
}

} // namespace rigroute
