#include "planners/rounds/search/Rounds.h"

#include <algorithm>
#include <set>

namespace rigroute::rounds {
namespace {

void evaluateSite(int site, std::vector<std::pair<int, int>>& visits, const Problem& problem, Evaluation& sum)
{
    const Need& need = problem.needs[site];
    std::ranges::sort(visits);
    std::set<int> crews;
    for (std::size_t i = 0; i < visits.size(); ++i) {
        crews.insert(visits[i].second);
        if (const int gap = i > 0 ? visits[i].first - visits[i - 1].first : need.gap; gap < need.gap) {
            sum.violations.push_back({Violation::Kind::VisitsTooClose, site, visits[i].first, gap});
            sum.infeasibility += infeasibilityOfAVisit * (need.gap - gap) / need.gap;
        }
    }
    if (std::ssize(visits) < need.visits) {
        sum.violations.push_back({Violation::Kind::VisitsMissing, site, 0, std::ssize(visits)});
        sum.infeasibility += infeasibilityOfAVisit * static_cast<double>(need.visits - std::ssize(visits));
    }
    if (crews.size() > 1) {
        ++sum.splitSites;
        sum.cost += problem.splitCost * (std::ssize(crews) - 1);
    }
}

} // namespace

int Problem::visitsOutsideLimits(int crew, int visits) const
{
    const Crew& own = crews[crew];
    return visits == 0 ? 0
                       : std::max(0, own.leastVisits - visits) +
                             std::max(0, visits - own.mostVisits.value_or(visits));
}

Millimetres Problem::meanDistanceToBase() const
{
    Millimetres sum = 0;
    for (int site = 0; site < siteCount(); ++site) {
        Millimetres nearest = distances(endsOf(0).start, site);
        for (int crew = 1; crew < crewCount(); ++crew) {
            nearest = std::min(nearest, distances(endsOf(crew).start, site));
        }
        sum += nearest;
    }
    return std::max<Millimetres>(1, sum / siteCount());
}

Evaluation Evaluation::of(const DayTours& dayTours, const Problem& problem)
{
    Evaluation sum;
    std::vector<int> visitsByCrew(problem.crewCount());
    std::vector<std::vector<std::pair<int, int>>> visitsBySite(problem.siteCount());
    for (const auto& [crew, day, sites] : dayTours) {
        const Millimetres length = routeLength(sites, problem.distances, problem.endsOf(crew));
        Milliseconds time = problem.driving(length);
        for (const int site : sites) {
            time += problem.needs[site].service;
            visitsBySite[site].emplace_back(day, crew);
        }
        sum.distance += length;
        visitsByCrew[crew] += static_cast<int>(sites.size());
        if (time > problem.dayLength) {
            sum.violations.push_back({Violation::Kind::LongDay, crew, day, time});
            sum.infeasibility +=
                static_cast<double>(time - problem.dayLength) / static_cast<double>(problem.dayLength);
        }
    }
    sum.cost = sum.distance;
    for (int crew = 0; const int visits : visitsByCrew) {
        if (visits > 0) {
            ++sum.crews;
            sum.cost += problem.crews[crew].fixedCost;
        }
        if (const int outside = problem.visitsOutsideLimits(crew, visits)) {
            sum.violations.push_back({visits < problem.crews[crew].leastVisits
                                          ? Violation::Kind::TooFewVisits
                                          : Violation::Kind::TooManyVisits,
                                      crew, 0, visits});
            sum.infeasibility += infeasibilityOfAVisit * outside;
        }
        ++crew;
    }
    for (int site = 0; site < problem.siteCount(); ++site) {
        evaluateSite(site, visitsBySite[site], problem, sum);
    }
    return sum;
}

} // namespace rigroute::rounds
