#include "planners/rounds/search/RuinAndRecreate.h"

#include <algorithm>

namespace rigroute::rounds {
namespace {

constexpr int noTour = -1;

constexpr double startWeight = 1000;      // In reaches: high, so that a first roster keeps the rules.
constexpr double mostCrewChanges = 0.05;  // A share of the steps, since each rebuilds much of the roster.
constexpr double layOffChance = 0.7;      // Other crew changes only hire.
constexpr double siteRuinChance = 0.4;    // Removing whole sites lets their visits change days together.
constexpr int mostRuinedSites = 6;        // A small ruin is quick to recreate, and more often accepted.
constexpr int mostStrings = 4;            // For the same reason.
constexpr int longestString = 10;         // For the same reason.
constexpr double neighbourChance = 0.8;   // Some are skipped, so that one seed gives varied ruins.
constexpr double allVisitsChance = 0.25;  // Rare, since it makes a ruin of strings much larger.
constexpr int nearDays = 3;               // A tour that moves so few days is likelier to keep its gaps.
constexpr double remoteFirstEnd = 0.25;   // Up to this draw, remote sites are inserted first,
constexpr double tightFirstEnd = 0.45;    // and up to this, those with the fewest days to choose from.
constexpr double blinkChance = 0.02;      // Of skipping a better place, so that one ruin has varied results.
constexpr double distantCrewChance = 0.1; // Scanning all the days of every crew would be slow.

} // namespace

SearchContext::SearchContext(const Problem& given)
    : problem(given), needs(given.needs), reach(static_cast<double>(given.meanDistanceToBase()))
{
    constexpr int mostNearSites = 40; // Bounds the work of a ruin and of an insertion.
    for (int site = 0; Need & need : needs) {
        need.visits = std::min(need.visits, problem.days);
        need.gap = need.visits > 1 ? std::min(need.gap, (problem.days - 1) / (need.visits - 1)) : 1;
        visitCount += need.visits;
        nearSites.push_back(nearestFirst(indexList(problem.siteCount()), mostNearSites, [&](int other) {
            return other == site ? -1 : problem.distances(site, other);
        }));
        nearCrews.push_back(nearestFirst(indexList(problem.crewCount()), problem.crewCount(), [&](int crew) {
            return problem.distances(problem.endsOf(crew).start, site);
        }));
        ++site;
    }
}

RuinAndRecreate::RuinAndRecreate(const SearchContext& context, Random random)
    : m_context(context),
      m_problem(context.problem),
      m_random(random),
      m_roster(m_problem),
      m_penaltyWeight(startWeight * context.reach),
      m_isOpen(m_problem.days),
      m_isBarred(m_problem.crewCount()),
      m_isHired(m_problem.crewCount()),
      m_lastSeen(static_cast<std::size_t>(m_problem.crewCount()) * m_problem.days)
{
}

double RuinAndRecreate::infeasibility() const
{
    return static_cast<double>(m_roster.overtime()) / static_cast<double>(m_problem.dayLength) +
           infeasibilityOfAVisit * m_roster.visitsOutsideLimits();
}

void RuinAndRecreate::construct(const std::vector<bool>& crews)
{
    m_roster = Roster(m_problem);
    m_isHired = m_isBarred = crews;
    m_isBarred.flip();
    m_taken = indexList(m_problem.siteCount());
    recreate(infinity);
    m_roster.keep();
}

void RuinAndRecreate::step(double tolerance)
{
    constexpr double crewChangesPerVisit = 0.2; // Rarer in a large roster, where each takes longer.
    trySwappingDays();
    const double bound = penalised() + tolerance;
    const int seed = m_random.below(m_problem.siteCount());
    m_isBarred.assign(m_isBarred.size(), false);
    m_isHired = m_isBarred;
    m_taken.clear();
    if (m_problem.crewCount() > 1 &&
        m_random.chance(std::min(mostCrewChanges, crewChangesPerVisit / m_context.visitCount))) {
        changeCrews();
    } else if (m_random.chance(siteRuinChance)) {
        takeNearSites(seed, m_random.inRange(1, mostRuinedSites));
    } else {
        takeStrings(seed);
    }
    if (recreate(bound) && penalised() <= bound) {
        m_roster.keep();
    } else {
        m_roster.undo();
    }
}

void RuinAndRecreate::takeVisit(int site, int tour)
{
    m_roster.remove(site, tour);
    if (std::ssize(m_roster.toursAt(site)) + 1 == m_context.needs[site].visits) {
        m_taken.push_back(site);
    }
}

void RuinAndRecreate::takeSite(int site)
{
    while (!m_roster.toursAt(site).empty()) {
        takeVisit(site, m_roster.toursAt(site).back());
    }
}

void RuinAndRecreate::takeNearSites(int seed, int count)
{
    for (const int site : m_context.nearSites[seed]) {
        if (count > 0 && (site == seed || m_random.chance(neighbourChance))) {
            takeSite(site);
            --count;
        }
    }
}

/// A string from each of a few tours near the seed. Sometimes its sites lose their other visits too, which
/// alone frees them to take other days.
void RuinAndRecreate::takeStrings(int seed)
{
    int strings = m_random.inRange(1, mostStrings);
    const bool takesAllVisits = m_random.chance(allVisitsChance);
    for (const int site : m_context.nearSites[seed]) {
        if (strings > 0 && !m_roster.toursAt(site).empty()) {
            const int tour = m_random.pick(m_roster.toursAt(site));
            const Route& sites = m_roster.sitesOf(tour);
            const int size = static_cast<int>(sites.size());
            const int count = m_random.inRange(1, std::min(size, longestString));
            const int first = std::clamp(static_cast<int>(std::ranges::find(sites, site) - sites.begin()) -
                                             m_random.below(count),
                                         0, size - count);
            for (int taken = 0; taken < count; ++taken) {
                if (takesAllVisits) {
                    takeSite(sites[first]);
                } else {
                    takeVisit(sites[first], tour);
                }
            }
            strings -= takesAllVisits ? 2 : 1;
        }
    }
}

/// Lays one crew off, or hires one for the sites round its base, or both.
void RuinAndRecreate::changeCrews()
{
    const int leaving = m_random.below(m_problem.crewCount());
    const int coming = m_random.below(m_problem.crewCount());
    if (m_random.chance(layOffChance)) {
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
        for (const int site : nearestFirst(indexList(m_problem.siteCount()), most, [&](int each) {
                 return m_problem.distances(m_problem.endsOf(coming).start, each);
             })) {
            takeSite(site);
        }
    }
}

/// It changes no cost, but opens other days to the visits that move next.
void RuinAndRecreate::trySwappingDays()
{
    const int crew = m_random.below(m_problem.crewCount());
    const int day = m_random.below(m_problem.days);
    const int otherDay = m_random.chance(0.5)
                             ? m_random.below(m_problem.days)
                             : std::clamp(day + m_random.inRange(-nearDays, nearDays), 0, m_problem.days - 1);
    const auto mayMove = [&](int from, int to) {
        return std::ranges::all_of(m_roster.sitesOf(from), [&](int site) {
            return std::ranges::all_of(m_roster.toursAt(site), [&](int other) {
                return other == from || other == to ||
                       std::abs(m_roster.dayOf(other) - m_roster.dayOf(to)) >= m_context.needs[site].gap;
            });
        });
    };
    if (const int a = m_roster.tourOf(crew, day), b = m_roster.tourOf(crew, otherDay);
        a != b && mayMove(a, b) && mayMove(b, a)) {
        m_roster.swapDays(a, b);
    }
}

/// False once the cost alone is over the bound.
bool RuinAndRecreate::recreate(double bound)
{
    const auto remoteness = [this](int site) {
        return m_problem.distances(m_problem.endsOf(m_context.nearCrews[site].front()).start, site);
    };
    const auto tightness = [this](int site) {
        return (m_context.needs[site].visits - 1) * m_context.needs[site].gap;
    };
    m_random.shuffle(m_taken);
    if (const double draw = m_random.unit(); draw < remoteFirstEnd) {
        std::ranges::stable_sort(m_taken, std::greater<>(), remoteness);
    } else if (draw < tightFirstEnd) {
        std::ranges::stable_sort(m_taken, std::greater<>(), tightness);
    }
    return std::ranges::all_of(m_taken, [&](int site) {
        while (std::ssize(m_roster.toursAt(site)) < m_context.needs[site].visits) {
            const Place best = bestPlace(site);
            m_roster.add(site, best.tour, best.place);
        }
        return static_cast<double>(m_roster.cost()) <= bound;
    });
}

/// The days on which a visit keeps its gaps, and leaves room for those that the site still lacks.
void RuinAndRecreate::markOpenDays(int site)
{
    const int gap = m_context.needs[site].gap;
    m_days = {-gap, m_problem.days - 1 + gap};
    for (const int tour : m_roster.toursAt(site)) {
        m_days.push_back(m_roster.dayOf(tour));
    }
    std::ranges::sort(m_days);
    int spare = static_cast<int>(m_roster.toursAt(site).size()) - m_context.needs[site].visits;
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

void RuinAndRecreate::consider(int site, int tour, Place& best)
{
    const int crew = m_roster.crewOf(tour);
    if (!m_isOpen[m_roster.dayOf(tour)] || m_isBarred[crew] ||
        std::exchange(m_lastSeen[tour], m_scan) == m_scan) {
        return;
    }
    const int visits = m_roster.visitsBy(crew);
    const bool isNew = visits == 0 && !m_isHired[crew];
    const int outsideBefore = visits == 0 && !isNew ? m_problem.crews[crew].leastVisits
                                                    : m_problem.visitsOutsideLimits(crew, visits);
    const Roster::Insertion insertion = m_roster.bestInsertion(site, tour);
    const double infeasibility =
        static_cast<double>(insertion.overtime) / static_cast<double>(m_problem.dayLength) +
        infeasibilityOfAVisit * (m_problem.visitsOutsideLimits(crew, visits + 1) - outsideBefore);
    const Millimetres cost = insertion.detour + (isNew ? m_problem.crews[crew].fixedCost : 0) +
                             (m_roster.wouldSplit(site, crew) ? m_problem.splitCost : 0);
    if (const double whole = static_cast<double>(cost) + m_penaltyWeight * infeasibility;
        whole < best.cost && (best.tour == noTour || !m_random.chance(blinkChance))) {
        best = {whole, tour, insertion.place};
    }
}

void RuinAndRecreate::considerFreeDay(int site, int crew, Place& best)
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

/// Tries the tours that pass near the site, and a new one for each near crew; all tours only if those fail.
RuinAndRecreate::Place RuinAndRecreate::bestPlace(int site)
{
    constexpr int toursWanted = 40;        // Bounds the work of an insertion.
    constexpr std::size_t crewsWanted = 3; // The nearest crews, all of whose days may be scanned.
    markOpenDays(site);
    ++m_scan;
    Place best{infinity, noTour, 0};
    int looked = 0;
    for (const int other : m_context.nearSites[site]) {
        if (looked >= toursWanted) {
            break;
        }
        for (const int tour : m_roster.toursAt(other)) {
            consider(site, tour, best);
            ++looked;
        }
    }
    const std::vector<int>& crews = m_context.nearCrews[site];
    for (std::size_t rank = 0; rank < crews.size(); ++rank) {
        const int crew = crews[rank];
        const bool isShort = m_roster.visitsBy(crew) < m_problem.crews[crew].leastVisits;
        const auto isCostly = [&] {
            return best.cost >
                   static_cast<double>(2 * m_problem.distances(m_problem.endsOf(crew).start, site));
        };
        if (isShort || m_isHired[crew] || isCostly()) {
            considerFreeDay(site, crew, best);
        }
        const bool isStuck =
            best.tour == noTour || (isCostly() && (rank < crewsWanted || m_random.chance(distantCrewChance)));
        for (int day = 0; (isStuck || isShort) && day < m_problem.days; ++day) {
            consider(site, m_roster.tourOf(crew, day), best);
        }
    }
    return best;
}

} // namespace rigroute::rounds
