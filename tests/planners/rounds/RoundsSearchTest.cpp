#include "planners/rounds/search/RoundsSearch.h"

#include "support/Checks.h"
#include "support/Shapes.h"

#include <numbers>
#include <set>

using namespace rigroute;
using namespace rigroute::rounds;

namespace {

/// Whether each site has its visits, far enough apart, and each crew its number of visits.
bool keepsCounts(const std::vector<std::multiset<int>>& daysOfSite, const std::vector<int>& visitsOfCrew,
                 const Problem& problem)
{
    bool keeps = true;
    for (int site = 0; site < problem.siteCount(); ++site) {
        const auto isTooSoon = [&](int a, int b) { return b - a < problem.needs[site].gap; };
        keeps = keeps && std::ssize(daysOfSite[site]) == problem.needs[site].visits &&
                std::ranges::adjacent_find(daysOfSite[site], isTooSoon) == daysOfSite[site].end();
    }
    for (int crew = 0; crew < problem.crewCount(); ++crew) {
        const int visits = visitsOfCrew[crew];
        keeps = keeps && (visits == 0 || (visits >= problem.crews[crew].leastVisits &&
                                          visits <= problem.crews[crew].mostVisits.value_or(visits)));
    }
    return keeps;
}

/// The cost of a plan, or none if it breaks a rule. It shares no code with the search.
std::optional<Millimetres> checkedCost(const DayTours& dayTours, const Problem& problem)
{
    std::vector<std::multiset<int>> daysOfSite(problem.needs.size());
    std::vector<std::set<int>> crewsOfSite(problem.needs.size());
    std::vector<int> visitsOfCrew(problem.crews.size());
    std::set<std::pair<int, int>> worked;
    Millimetres cost = 0;
    for (const auto& [crew, day, sites] : dayTours) {
        int at = problem.siteCount() + crew;
        Millimetres length = problem.distances(sites.back(), at);
        double service = 0;
        for (const int site : sites) {
            length += problem.distances(std::exchange(at, site), site);
            service += static_cast<double>(problem.needs[site].service);
            daysOfSite[site].insert(day);
            cost +=
                crewsOfSite[site].insert(crew).second && crewsOfSite[site].size() > 1 ? problem.splitCost : 0;
            cost += visitsOfCrew[crew]++ == 0 ? problem.crews[crew].fixedCost : 0;
        }
        cost += length;
        if (day < 0 || day >= problem.days || !worked.emplace(crew, day).second ||
            service + static_cast<double>(length) / problem.speed >
                static_cast<double>(problem.dayLength + 1)) {
            return std::nullopt;
        }
    }
    return keepsCounts(daysOfSite, visitsOfCrew, problem) ? std::optional(cost) : std::nullopt;
}

/// Puts each visit in every place of every crew's every day.
// NOLINTNEXTLINE(misc-no-recursion)
void enumerate(DayTours& all, std::span<const int> visits, const Problem& problem,
               std::optional<Millimetres>& least)
{
    if (visits.empty()) {
        DayTours plan = all;
        std::erase_if(plan, [](const DayTour& dayTour) { return dayTour.sites.empty(); });
        const std::optional<Millimetres> cost = checkedCost(plan, problem);
        if (cost && (!least || cost < least)) {
            least = cost;
        }
        return;
    }
    for (DayTour& dayTour : all) {
        for (int place = 0; place <= std::ssize(dayTour.sites); ++place) {
            dayTour.sites.insert(dayTour.sites.begin() + place, visits.front());
            enumerate(all, visits.subspan(1), problem, least);
            dayTour.sites.erase(dayTour.sites.begin() + place);
        }
    }
}

std::optional<Millimetres> cheapestOfAll(const Problem& problem)
{
    DayTours all;
    for (int slot = 0; slot < problem.crewCount() * problem.days; ++slot) {
        all.push_back({slot / problem.days, slot % problem.days});
    }
    std::vector<int> visits;
    for (int site = 0; site < problem.siteCount(); ++site) {
        visits.insert(visits.end(), problem.needs[site].visits, site);
    }
    std::optional<Millimetres> least;
    enumerate(all, visits, problem, least);
    return least;
}

constexpr Milliseconds hour = 3'600'000;

Problem randomRounds(int sites, int crews, int days, std::uint64_t seed)
{
    Random random(seed);
    Problem problem{.distances = DistanceMatrix::straightLines(
                        randomPoints(sites + crews, {{0, 0}, {10'000, 10'000}}, random)),
                    .days = days,
                    .dayLength = 4 * hour,
                    .speed = 4,
                    .splitCost = 500'000};
    for (int site = 0; site < sites; ++site) {
        problem.needs.push_back(
            {site % 3 == 0 ? 2 : 1, random.inRange(1, 2), random.inRange(1, 4) * hour / 4});
    }
    for (int crew = 0; crew < crews; ++crew) {
        problem.crews.push_back(
            {random.below(4), random.inRange(sites - 1, 2 * sites), random.below(5'000'000)});
    }
    return problem;
}

} // namespace

class RoundsSearchTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void tinyCasesEqualEnumeration()
    {
        for (int seed = 0; seed < 8; ++seed) {
            const Problem problem = randomRounds(seed < 2 ? 4 : 3, 2, 3, seed);
            QCOMPARE(checkedCost(search(problem, Method::Auto, 1, {}, {}), problem), cheapestOfAll(problem));
        }
    }

    void bothMethodsKeepEveryRuleOnAnyThreads()
    {
        const Problem problem = randomRounds(12, 3, 6, 5);
        for (const Method method : {Method::Auto, Method::Evolutionary}) {
            const DayTours plan = search(problem, method, 2, {}, {.threads = 1});
            QCOMPARE(checkedCost(plan, problem), std::optional(Evaluation::of(plan, problem).cost));
            QVERIFY(plan == search(problem, method, 2, {}, {.threads = 3}));
        }
    }

    /// Four visits fill a day, so each day drives out, along three sides of the ring, and back.
    /// No day is to spare.
    void ringsOfSitesAreVisitedInArcs()
    {
        constexpr int count = 20;
        const Line bases{{0, 0}, {30'000, 0}, {15'000, 26'000}};
        Line places;
        for (int site = 0; site < 3 * count; ++site) {
            const double angle = 2 * std::numbers::pi * site / count;
            places.push_back(bases[site / count] + Point{std::cos(angle), std::sin(angle)} * 5000);
        }
        places.insert(places.end(), bases.begin(), bases.end());
        const Problem problem{DistanceMatrix::straightLines(places),
                              std::vector(3 * count, Need{2, 3, 7 * hour / 4}),
                              std::vector<Crew>(3),
                              10,
                              8 * hour,
                              40 / 3.6,
                              5'000'000};
        VERIFY_NEAR(toMetres(checkedCost(search(problem, Method::Auto, 2, {}, {}), problem).value_or(0)),
                    30 * 10'000 * (1 + 3 * std::sin(std::numbers::pi / count)), 0.1);
    }

    void whereNoPlanMeetsTheRulesEachViolationIsListed()
    {
        const Problem problem{DistanceMatrix::straightLines(Line{{1000, 0}, {0, 1000}, {0, 0}}),
                              {{2, 5, 0}, {1, 1, 9 * hour}},
                              {Crew()},
                              3,
                              8 * hour,
                              10};
        for (const Method method : {Method::Auto, Method::Evolutionary}) {
            const DayTours plan = search(problem, method, 1, {}, {});
            QVERIFY(!checkedCost(plan, problem));
            QCOMPARE(Evaluation::of(plan, problem).violations.size(), 2);
        }
    }
};

QTEST_GUILESS_MAIN(RoundsSearchTest)
#include "RoundsSearchTest.moc"
