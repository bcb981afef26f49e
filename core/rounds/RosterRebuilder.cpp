#include "RosterRebuilder.h"

#include <algorithm>
#include <numeric>

namespace rigroute::rounds {
namespace {

constexpr int noTour = -1;

std::vector<int> nearest(int count, int most, const std::function<Millimetres(int)>& gap)
{
    std::vector<int> all(count);
    std::iota(all.begin(), all.end(), 0);
    most = std::min(most, count);
    std::ranges::partial_sort(all, all.begin() + most, {},
                              [&](int other) { return std::pair(gap(other), other); });
    return {all.begin(), all.begin() + most};
}

} // namespace

Briefing::Briefing(const Problem& given)
    : problem(given), needs(given.needs), reach(static_cast<double>(given.meanReach()))
{
    constexpr int mostNearSites = 40;
    for (int site = 0; Need & need : needs) {
        need.visits = std::min(need.visits, problem.days);
        need.gap = need.visits > 1 ? std::min(need.gap, (problem.days - 1) / (need.visits - 1)) : 1;
        visitCount += need.visits;
        nearSites.push_back(nearest(problem.siteCount(), mostNearSites, [&](int other) {
            return other == site ? -1 : problem.distances(site, other);
        }));
        nearCrews.push_back(nearest(problem.crewCount(), problem.crewCount(), [&](int crew) {
            return problem.distances(problem.endsOf(crew).start, site);
        }));
        ++site;
    }
}

RosterRebuilder::RosterRebuilder(const Briefing& briefing, Random random)
    : m_briefing(briefing),
      m_problem(briefing.problem),
      m_random(random),
      m_roster(m_problem),
      m_price(1000 * briefing.reach),
      m_isOpen(m_problem.days),
      m_isBarred(m_problem.crewCount()),
      m_isHired(m_problem.crewCount()),
      m_lastSeen(static_cast<std::size_t>(m_problem.crewCount()) * m_problem.days)
{
}

double RosterRebuilder::harm() const
{
    return static_cast<double>(m_roster.overtime()) / static_cast<double>(m_problem.dayLength) +
           harmOfAVisit * m_roster.visitsAmiss();
}

void RosterRebuilder::construct(const std::vector<bool>& crews)
{
    m_roster = Roster(m_problem);
    m_isHired = m_isBarred = crews;
    m_isBarred.flip();
    m_taken.resize(m_problem.siteCount());
    std::iota(m_taken.begin(), m_taken.end(), 0);
    recreate(Box::far);
    m_roster.keep();
}

void RosterRebuilder::step(double tolerance)
{
    constexpr double crewChangesPerVisit = 0.2;
    trySwappingDays();
    const double bound = penalised() + tolerance;
    const int seed = m_random.below(m_problem.siteCount());
    m_isBarred.assign(m_isBarred.size(), false);
    m_isHired = m_isBarred;
    m_taken.clear();
    if (m_problem.crewCount() > 1 &&
        m_random.chance(std::min(0.05, crewChangesPerVisit / m_briefing.visitCount))) {
        changeCrews();
    } else if (m_random.chance(0.4)) {
        takeNearSites(seed, m_random.inRange(1, 6));
    } else {
        takeStrings(seed);
    }
    recreate(bound) && penalised() <= bound ? m_roster.keep() : m_roster.takeBack();
}

void RosterRebuilder::takeVisit(int site, int tour)
{
    m_roster.remove(site, tour);
    if (std::ssize(m_roster.toursAt(site)) + 1 == m_briefing.needs[site].visits) {
        m_taken.push_back(site);
    }
}

void RosterRebuilder::takeSite(int site)
{
    while (!m_roster.toursAt(site).empty()) {
        takeVisit(site, m_roster.toursAt(site).back());
    }
}

void RosterRebuilder::takeNearSites(int seed, int count)
{
    for (const int site : m_briefing.nearSites[seed]) {
        if (count > 0 && (site == seed || m_random.chance(0.8))) {
            takeSite(site);
            --count;
        }
    }
}

/// A string from each of a few tours near the seed. Sometimes its sites lose their other visits too, which
/// alone frees them to take other days.
void RosterRebuilder::takeStrings(int seed)
{
    int strings = m_random.inRange(1, 4);
    const bool takesAllVisits = m_random.chance(0.25);
    for (const int site : m_briefing.nearSites[seed]) {
        if (strings > 0 && !m_roster.toursAt(site).empty()) {
            const int tour = m_random.pick(m_roster.toursAt(site));
            const Route& sites = m_roster.sitesOf(tour);
            const int size = static_cast<int>(sites.size());
            const int count = m_random.inRange(1, std::min(size, 10));
            const int first = std::clamp(static_cast<int>(std::ranges::find(sites, site) - sites.begin()) -
                                             m_random.below(count),
                                         0, size - count);
            for (int taken = 0; taken < count; ++taken) {
                takesAllVisits ? takeSite(sites[first]) : takeVisit(sites[first], tour);
            }
            strings -= takesAllVisits ? 2 : 1;
        }
    }
}

/// Lays one crew off, or hires one for the sites round its base, or both.
void RosterRebuilder::changeCrews()
{
    const int leaving = m_random.below(m_problem.crewCount());
    const int coming = m_random.below(m_problem.crewCount());
    if (m_random.chance(0.7)) {
        m_isBarred[leaving] = true;
        for (int tour = m_roster.tourOf(leaving, 0); tour < m_roster.tourOf(leaving + 1, 0); ++tour) {
            while (!m_roster.sitesOf(tour).empty()) {
                takeSite(m_roster.sitesOf(tour).back());
            }
        }
    }
    if (coming != leaving && m_roster.visitsBy(coming) == 0) {
        m_isHired[coming] = true;
        const int most = m_random.inRange(1, m_problem.siteCount());
        for (const int site : nearest(m_problem.siteCount(), most, [&](int each) {
                 return m_problem.distances(m_problem.endsOf(coming).start, each);
             })) {
            takeSite(site);
        }
    }
}

/// It changes no cost, but opens other days to the visits that move next.
void RosterRebuilder::trySwappingDays()
{
    const int crew = m_random.below(m_problem.crewCount());
    const int day = m_random.below(m_problem.days);
    const int otherDay = m_random.chance(0.5)
                             ? m_random.below(m_problem.days)
                             : std::clamp(day + m_random.inRange(-3, 3), 0, m_problem.days - 1);
    const auto mayMove = [&](int from, int to) {
        return std::ranges::all_of(m_roster.sitesOf(from), [&](int site) {
            return std::ranges::all_of(m_roster.toursAt(site), [&](int other) {
                return other == from || other == to ||
                       std::abs(m_roster.dayOf(other) - m_roster.dayOf(to)) >= m_briefing.needs[site].gap;
            });
        });
    };
    if (const int a = m_roster.tourOf(crew, day), b = m_roster.tourOf(crew, otherDay);
        a != b && mayMove(a, b) && mayMove(b, a)) {
        m_roster.swapDays(a, b);
    }
}

/// False once the cost alone is over the bound.
bool RosterRebuilder::recreate(double bound)
{
    const auto remoteness = [this](int site) {
        return m_problem.distances(m_problem.endsOf(m_briefing.nearCrews[site].front()).start, site);
    };
    const auto tightness = [this](int site) {
        return (m_briefing.needs[site].visits - 1) * m_briefing.needs[site].gap;
    };
    m_random.shuffle(m_taken);
    if (const double draw = m_random.unit(); draw < 0.25) {
        std::ranges::stable_sort(m_taken, std::greater<>(), remoteness);
    } else if (draw < 0.45) {
        std::ranges::stable_sort(m_taken, std::greater<>(), tightness);
    }
    return std::ranges::all_of(m_taken, [&](int site) {
        while (std::ssize(m_roster.toursAt(site)) < m_briefing.needs[site].visits) {
            const Place best = bestPlace(site);
            m_roster.add(site, best.tour, best.place);
        }
        return static_cast<double>(m_roster.cost()) <= bound;
    });
}

/// The days on which a visit keeps its gaps, and leaves room for those that the site still lacks.
void RosterRebuilder::markOpenDays(int site)
{
    const int gap = m_briefing.needs[site].gap;
    m_days = {-gap, m_problem.days - 1 + gap};
    for (const int tour : m_roster.toursAt(site)) {
        m_days.push_back(m_roster.dayOf(tour));
    }
    std::ranges::sort(m_days);
    int spare = static_cast<int>(m_roster.toursAt(site).size()) - m_briefing.needs[site].visits;
    for (std::size_t i = 1; i < m_days.size(); ++i) {
        spare += (m_days[i] - m_days[i - 1]) / gap - 1;
    }
    std::ranges::fill(m_isOpen, 0);
    for (std::size_t i = 1; i < m_days.size(); ++i) {
        // A day that lies more than the slack past a whole number of gaps uses up the room of two visits.
        const int slack = spare > 0 ? gap : (m_days[i] - m_days[i - 1]) % gap;
        for (int day = m_days[i - 1] + gap, past = 0; day <= m_days[i] - gap; ++day) {
            m_isOpen[day] = past <= slack ? 1 : 0;
            past = past + 1 == gap ? 0 : past + 1;
        }
    }
}

void RosterRebuilder::consider(int site, int tour, Place& best)
{
    const int crew = m_roster.crewOf(tour);
    if (!m_isOpen[m_roster.dayOf(tour)] || m_isBarred[crew] ||
        std::exchange(m_lastSeen[tour], m_looks) == m_looks) {
        return;
    }
    const int visits = m_roster.visitsBy(crew);
    const bool isNew = visits == 0 && !m_isHired[crew];
    const int amissBefore =
        visits == 0 && !isNew ? m_problem.crews[crew].leastVisits : m_problem.visitsAmiss(crew, visits);
    const Roster::Opening opening = m_roster.bestOpening(site, tour);
    const double harm = static_cast<double>(opening.overtime) / static_cast<double>(m_problem.dayLength) +
                        harmOfAVisit * (m_problem.visitsAmiss(crew, visits + 1) - amissBefore);
    const Millimetres cost = opening.detour + (isNew ? m_problem.crews[crew].fixedCost : 0) +
                             (m_roster.wouldSplit(site, crew) ? m_problem.splitCost : 0);
    // Now and then the better place is overlooked, so that the same ruin is not always rebuilt alike.
    if (const double whole = static_cast<double>(cost) + m_price * harm;
        whole < best.cost && (best.tour == noTour || !m_random.chance(0.02))) {
        best = {whole, tour, opening.place};
    }
}

void RosterRebuilder::considerFreeDay(int site, int crew, Place& best)
{
    const int start = m_random.below(m_problem.days);
    for (int step = 0; step < m_problem.days; ++step) {
        const int day = start + step - (start + step < m_problem.days ? 0 : m_problem.days);
        if (m_isOpen[day] && m_roster.sitesOf(m_roster.tourOf(crew, day)).empty()) {
            consider(site, m_roster.tourOf(crew, day), best);
            return;
        }
    }
}

/// Among the tours that pass near the site, and a new one for each near crew. Only if those all do harm,
/// among all.
RosterRebuilder::Place RosterRebuilder::bestPlace(int site)
{
    constexpr int toursWanted = 40;
    constexpr std::size_t crewsWanted = 3;
    markOpenDays(site);
    ++m_looks;
    Place best{Box::far, noTour, 0};
    int looked = 0;
    for (const int other : m_briefing.nearSites[site]) {
        for (const int tour :
             looked < toursWanted ? std::span(m_roster.toursAt(other)) : std::span<const int>()) {
            consider(site, tour, best);
            ++looked;
        }
    }
    const std::vector<int>& crews = m_briefing.nearCrews[site];
    for (std::size_t rank = 0; rank < crews.size(); ++rank) {
        const int crew = crews[rank];
        const bool isShort = m_roster.visitsBy(crew) < m_problem.crews[crew].leastVisits;
        const auto isDear = [&] {
            return best.cost >
                   static_cast<double>(2 * m_problem.distances(m_problem.endsOf(crew).start, site));
        };
        if (isShort || m_isHired[crew] || isDear()) {
            considerFreeDay(site, crew, best);
        }
        const bool isStuck =
            best.tour == noTour || (isDear() && (rank < crewsWanted || m_random.chance(0.1)));
        for (int day = 0; (isStuck || isShort) && day < m_problem.days; ++day) {
            consider(site, m_roster.tourOf(crew, day), best);
        }
    }
    return best;
}

} // namespace rigroute::rounds
