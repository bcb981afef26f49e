#include "pareto/Metrics.h"
#include "planners/drilling/search/Study.h"
#include "planners/drilling/search/local/MemeticOperators.h"
#include "support/Checks.h"
#include "support/Shapes.h"

using namespace rigroute;
using namespace rigroute::drilling;

namespace {

constexpr std::array heuristics{Algorithm::Memetic, Algorithm::Nsga2, Algorithm::Movns,
                                Algorithm::TwoPhasePls};

PlanFront enumerate(const Campaign& campaign)
{
    PlanFront front;
    forEachPlan(campaign, [&](const Routes& plan) {
        if (std::ranges::none_of(plan, &Route::empty)) {
            front.offer(campaign.score(plan), plan);
        }
    });
    return front;
}

/// From the routes alone, and with none of the product's arithmetic.
Score recomputed(const Routes& plan, const Campaign& campaign)
{
    Score score{};
    for (Route route : plan) {
        double metres = 0;
        route.push_back(depot);
        for (int from = depot; const int to : route) {
            score[byDistance] += static_cast<double>(campaign.distances(from, to)) / 1000;
            metres += static_cast<double>(campaign.depths[to]) / 1000;
            from = to;
        }
        score[byImbalance] += std::pow(metres - campaign.meanMetres(), 2) / std::max(1, campaign.rigs - 1);
    }
    return {score[byDistance], std::sqrt(score[byImbalance])};
}

PlanFront search(const Campaign& campaign, Algorithm algorithm, int generations, int threads = 2,
                 std::uint64_t seed = 1)
{
    return searchFront(campaign, {algorithm, seed, {.generations = generations}}, {.threads = threads}).front;
}

/// Runs the memetic search itself, where searchFront() would hand a small campaign to the exact one.
PlanFront memeticFront(const Campaign& campaign, int generations)
{
    const SearchContext context(campaign);
    const SearchClock clock({}, {});
    PlanFront front;
    MemeticOperators operators(context, front, Random(1), clock, {.threads = 1});
    nsga2(operators, MemeticOperators::populationSize, [&](const auto&) { return generations-- > 0; });
    return front;
}

} // namespace

class FrontSearchTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void exactEqualsEnumeration()
    {
        for (int seed = 0; seed < 24; ++seed) {
            const Campaign campaign = randomCampaign(4 + seed % 3, 1 + seed % 4, seed, seed >= 12);
            const SearchOutcome outcome = searchFront(campaign, {Algorithm::Exact}, {});
            QVERIFY(outcome.isProven);
            QCOMPARE(outcome.front.points(), enumerate(campaign).points());
        }
    }

    void theMemeticSearchFindsTheExactFrontOfMostSmallCampaigns()
    {
        constexpr int count = 50;
        int whole = 0;
        double covered = 0;
        for (int seed = 0; seed < count; ++seed) {
            const Campaign campaign = randomCampaign(8 + seed % 6, 2 + seed % 3, seed, seed % 5 == 0);
            const std::vector<Score> exact = searchFront(campaign, {Algorithm::Exact}, {}).front.points();
            const std::vector<Score> found = memeticFront(campaign, 10).points();
            QCOMPARE(coverage(exact, found), 1);
            if (found == exact) {
                ++whole;
            }
            covered += coverage(found, exact) / count;
        }
        QVERIFY2(whole >= 43, qPrintable(QString::number(whole)));
        VERIFY_NEAR(covered, 1, 0.01);
    }

    /// The default proves campaigns of up to 14 holes, so these are the smallest that it searches.
    void theMemeticSearchComesCloseToTheExactFront()
    {
        for (int seed = 0; seed < 4; ++seed) {
            const Campaign campaign = randomCampaign(15, 2 + seed / 2, seed, seed % 2 == 0);
            const SearchOutcome found = searchFront(campaign, {}, {.threads = 2});
            const std::vector<Score> exact = searchFront(campaign, {Algorithm::Exact}, {}).front.points();
            QVERIFY(!found.isProven);
            QCOMPARE(coverage(exact, found.front.points()), 1);
            QVERIFY(coverage(found.front.points(), exact) > 0.85);
        }
    }

    void objectivesEqualThoseRecomputedFromTheRoutes()
    {
        for (const Algorithm algorithm : heuristics) {
            for (const auto& [holes, rigs] : {std::pair{1, 1}, {2, 2}, {17, 1}, {17, 17}, {30, 4}}) {
                const Campaign campaign = randomCampaign(holes, rigs, 7, true);
                const PlanFront front = search(campaign, algorithm, 3);
                QVERIFY(!front.isEmpty());
                for (const Plan& plan : front.entries()) {
                    QVERIFY(isWhole(plan.solution, campaign));
                    VERIFY_NEAR(plan.objectives[byDistance], recomputed(plan.solution, campaign)[byDistance],
                                1e-6);
                    VERIFY_NEAR(plan.objectives[byImbalance],
                                recomputed(plan.solution, campaign)[byImbalance], 1e-3);
                }
            }
        }
    }

    void holesOnOneSpotOrWithoutDepthAreSearchedToo()
    {
        const Campaign campaign{DistanceMatrix(21), std::vector<Millimetres>(21), 3};
        for (const Algorithm algorithm : heuristics) {
            QCOMPARE(searchFront(campaign, {.algorithm = algorithm, .genetic = {.population = 4}}, {})
                         .front.points(),
                     (std::vector<Score>{{0, 0}}));
        }
    }

    void aOneWayRingIsDrivenTheRightWay()
    {
        Campaign campaign = randomCampaign(25, 1, 1);
        for (int site = 0; site <= 25; ++site) {
            campaign.distances.set(site * 7 % 26, (site + 1) * 7 % 26, 1000);
        }
        QCOMPARE(searchFront(campaign, {}, {}).front.points(), (std::vector<Score>{{26, 0}}));
    }

    void oneSeedGivesOneFrontOnAnyNumberOfThreads()
    {
        const Campaign campaign = randomCampaign(40, 3, 2);
        for (const Algorithm algorithm : heuristics) {
            const PlanFront alone = search(campaign, algorithm, 4, 1);
            for (const int threads : {2, 5}) {
                QVERIFY(std::ranges::equal(alone.entries(), search(campaign, algorithm, 4, threads).entries(),
                                           {}, &Plan::solution, &Plan::solution));
            }
            QVERIFY(alone.points() != search(campaign, algorithm, 4, 1, 2).points());
        }
    }

    void aStoppedSearchKeepsWhatItHasShown()
    {
        const Campaign campaign = randomCampaign(60, 3, 3);
        for (const Algorithm algorithm : heuristics) {
            std::stop_source source;
            std::vector<Score> shown;
            const SearchOutcome outcome =
                searchFront(campaign, {.algorithm = algorithm, .limits = {.seconds = 1e6}},
                            {.stop = source.get_token()}, {}, [&](const PlanFront& front) {
                                shown = front.points();
                                source.request_stop();
                            });
            QCOMPARE(coverage(outcome.front.points(), shown), 1);
        }
    }

    void searchingOnLosesNothingAndGains()
    {
        const Campaign campaign = randomCampaign(60, 3, 4);
        const PlanFront first = search(campaign, Algorithm::Nsga2, 20);
        for (const Algorithm algorithm : heuristics) {
            const PlanFront second =
                searchFront(campaign, {algorithm, 2, {.generations = 5}}, {}, first).front;
            QCOMPARE(coverage(second.points(), first.points()), 1);
            QVERIFY(coverage(first.points(), second.points()) < 1);
        }
    }

    void aStudyMergesItsTwentyScenarios()
    {
        const Study study =
            runStudy(randomCampaign(20, 3, 5), {.limits = {.generations = 15}}, {.threads = 2});
        QCOMPARE(study.scenarios.size(), 20);
        int contributed = 0;
        for (const Scenario& scenario : study.scenarios) {
            QCOMPARE(coverage(study.front.points(), scenario.front), 1);
            QVERIFY(scenario.hypervolume > 0 && scenario.hypervolume <= 1);
            contributed += scenario.contributed;
        }
        QCOMPARE(contributed, study.front.size());
        for (int index = 0; index < study.front.size(); ++index) {
            QCOMPARE(std::ranges::count(study.scenarios[study.foundBy[index]].front,
                                        study.front.entries()[index].objectives),
                     1);
        }
    }
};

QTEST_GUILESS_MAIN(FrontSearchTest)
#include "FrontSearchTest.moc"
