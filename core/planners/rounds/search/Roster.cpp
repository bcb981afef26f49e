#include "planners/rounds/search/Roster.h"

#include <algorithm>

namespace rigroute::rounds {

Roster::Roster(const Problem& problem)
    : m_problem(&problem),
      m_tours(static_cast<std::size_t>(problem.crewCount()) * problem.days),
      m_toursAt(problem.siteCount()),
      m_visitsBy(problem.crewCount())
{
}

Milliseconds Roster::overtimeOf(Millimetres length, Milliseconds service) const
{
    return std::max<Milliseconds>(0, m_problem->driving(length) + service - m_problem->dayLength);
}

/// For a site that is not in the tour.
Millimetres Roster::detour(int site, int tour, int place) const
{
    const Route& sites = sitesOf(tour);
    const int base = m_problem->endsOf(crewOf(tour)).start;
    const int before = place == 0 ? base : sites[place - 1];
    const int after = place == std::ssize(sites) ? base : sites[place];
    const DistanceMatrix& distances = m_problem->distances;
    return distances(before, site) + distances(site, after) - distances(before, after);
}

Roster::Insertion Roster::bestInsertion(int site, int tour) const
{
    const Tour& own = m_tours[tour];
    Insertion best{0, detour(site, tour, 0), 0};
    for (int place = 1; place <= std::ssize(own.sites); ++place) {
        if (const Millimetres longer = detour(site, tour, place); longer < best.detour) {
            best = {place, longer, 0};
        }
    }
    best.overtime = overtimeOf(own.length + best.detour, own.service + m_problem->needs[site].service) -
                    overtimeOf(own.length, own.service);
    return best;
}

bool Roster::wouldSplit(int site, int crew) const
{
    return !toursAt(site).empty() &&
           std::ranges::none_of(toursAt(site), [&](int tour) { return crewOf(tour) == crew; });
}

void Roster::apply(const Change& change)
{
    const auto [site, number, place, isAdded] = change;
    Tour& tour = m_tours[number];
    const int crew = crewOf(number);
    const int sign = isAdded ? 1 : -1;
    m_overtime -= overtimeOf(tour.length, tour.service);
    m_visitsOutsideLimits -= m_problem->visitsOutsideLimits(crew, m_visitsBy[crew]);
    // Either way, what the visit costs is measured while it is out.
    if (!isAdded) {
        tour.sites.erase(tour.sites.begin() + place);
        std::erase(m_toursAt[site], number);
        --m_visitsBy[crew];
    }
    const Millimetres longer = detour(site, number, place);
    tour.length += sign * longer;
    tour.service += sign * m_problem->needs[site].service;
    m_cost += sign * (longer + (wouldSplit(site, crew) ? m_problem->splitCost : 0) +
                      (m_visitsBy[crew] == 0 ? m_problem->crews[crew].fixedCost : 0));
    if (isAdded) {
        tour.sites.insert(tour.sites.begin() + place, site);
        m_toursAt[site].push_back(number);
        ++m_visitsBy[crew];
    }
    m_overtime += overtimeOf(tour.length, tour.service);
    m_visitsOutsideLimits += m_problem->visitsOutsideLimits(crew, m_visitsBy[crew]);
}

void Roster::add(int site, int tour, int place)
{
    apply(m_log.emplace_back(Change{site, tour, place, true}));
}

void Roster::remove(int site, int tour)
{
    apply(m_log.emplace_back(
        Change{site, tour, static_cast<int>(std::ranges::find(sitesOf(tour), site) - sitesOf(tour).begin()),
               false}));
}

void Roster::undo()
{
    for (; !m_log.empty(); m_log.pop_back()) {
        m_log.back().isAdded = !m_log.back().isAdded;
        apply(m_log.back());
    }
}

void Roster::swapDays(int tour, int other)
{
    for (const int number : {tour, other}) {
        for (const int site : sitesOf(number)) {
            std::erase(m_toursAt[site], number);
        }
    }
    std::swap(m_tours[tour], m_tours[other]);
    for (const int number : {tour, other}) {
        for (const int site : sitesOf(number)) {
            m_toursAt[site].push_back(number);
        }
    }
}

DayTours Roster::dayTours() const
{
    DayTours all;
    for (int tour = 0; tour < std::ssize(m_tours); ++tour) {
        if (!sitesOf(tour).empty()) {
            all.push_back({crewOf(tour), dayOf(tour), sitesOf(tour)});
        }
    }
    return all;
}

} // namespace rigroute::rounds
