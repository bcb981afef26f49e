#include "planners/drilling/search/local/EdgeAssembly.h"
#include "planners/drilling/search/local/FirstPlans.h"
#include "planners/drilling/search/local/Rebalancing.h"
#include "planners/drilling/search/local/Transfers.h"
#include "support/Checks.h"
#include "support/Shapes.h"

#include <numbers>
#include <set>

using namespace rigroute;
using namespace rigroute::drilling;

namespace {

/// An asymmetric matrix, pads of three holes, and rigs that start and end at the depot, a yard or anywhere.
Campaign awkwardCampaign(Random& random)
{
    const int holes = random.inRange(6, 30);
    Campaign campaign = randomCampaign(holes + 1, random.inRange(1, 5), random.next(), true);
    campaign.yards = 1;
    campaign.balance = Balance::Finish;
    for (int site = 0; site <= holes + 1; ++site) {
        campaign.pads.ofSite.push_back(site == depot ? Pads::none : site / 3);
    }
    for (int rig = 0; rig < campaign.rigs; ++rig) {
        const int start = random.pick(std::array{depot, holes + 1});
        campaign.ends.listed.push_back({start, random.pick(std::array{depot, holes + 1, anywhere})});
        campaign.paces.push_back({0, 0.01, 0.1 * random.unit(), 2});
    }
    return campaign;
}

Routes randomPlan(const Campaign& campaign, Random& random)
{
    Route holes = indexList(campaign.holeCount(), 1);
    random.shuffle(holes);
    Routes plan(campaign.rigs);
    for (int i = 0; i < std::ssize(holes); ++i) {
        plan[i < campaign.rigs ? i : random.below(campaign.rigs)].push_back(holes[i]);
    }
    return plan;
}

RewiredRoutes rewired(const Campaign& campaign, const Routes& plan)
{
    RewiredRoutes routes(campaign.distances, campaign.depths, campaign.ends, campaign.pads);
    routes.assign(plan);
    return routes;
}

using Legs = std::multiset<std::pair<int, int>>;

Legs legsOf(const Routes& plan)
{
    Legs legs;
    forEachLeg(plan, {}, [&](int from, int to) { legs.insert(std::minmax(from, to)); });
    return legs;
}

/// Holes on a circle of 1 km around the depot, each 100 m deep.
Campaign ringAroundDepot(int holes, int rigs)
{
    Line sites{{0, 0}};
    for (int hole = 0; hole < holes; ++hole) {
        const double angle = 2 * std::numbers::pi * hole / holes;
        sites.push_back({1000 * std::cos(angle), 1000 * std::sin(angle)});
    }
    return {DistanceMatrix::straightLines(sites), std::vector<Millimetres>(holes + 1, 100'000), rigs};
}

} // namespace

class BreedingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void anyRejoiningOfLegsIsMeasuredAsItsRoutesAre()
    {
        Random random(1);
        int withLoops = 0;
        for (int trial = 0; trial < 2000; ++trial) {
            const Campaign campaign = awkwardCampaign(random);
            const Routes plan = randomPlan(campaign, random);
            RewiredRoutes routes = rewired(campaign, plan);
            std::vector<int> legEnds;
            for (int leg = 0; leg + 1 < routes.positionCount(); ++leg) {
                if (routes.routeAt(leg) == routes.routeAt(leg + 1) && random.chance(0.2)) {
                    legEnds.insert(legEnds.end(), {2 * leg, 2 * leg + 1});
                }
            }
            random.shuffle(legEnds);
            for (std::size_t i = 0; i < legEnds.size(); i += 2) {
                routes.join(legEnds[i], legEnds[i + 1]);
            }
            const std::span chains = routes.trace();
            if (std::ranges::count(chains, RewiredRoutes::noRoute, &RewiredRoutes::Chain::route) > 0) {
                ++withLoops;
                continue;
            }
            Routes made = plan;
            routes.writeTraced(made);
            Route visited;
            for (const Route& route : made) {
                visited.insert(visited.end(), route.begin(), route.end());
            }
            QVERIFY(std::ranges::is_permutation(visited, indexList(campaign.holeCount(), 1)));
            for (const RewiredRoutes::Chain& chain : chains) {
                QVERIFY(chain.work == campaign.work(made[chain.route], chain.route));
            }
            routes.restore();
            QVERIFY(routes.trace().empty());
        }
        QVERIFY(withLoops > 200 && withLoops < 1500);
    }

    void allAlternatingCyclesTogetherTurnAPlanIntoTheDonor()
    {
        Random random(2);
        for (int trial = 0; trial < 300; ++trial) {
            const Campaign campaign = randomCampaign(random.inRange(5, 30), random.inRange(1, 5), trial);
            Routes plan = randomPlan(campaign, random);
            const Routes donor = randomPlan(campaign, random);
            RewiredRoutes routes = rewired(campaign, plan);
            AlternatingCycles cycles(campaign.distances.size());
            cycles.find(routes, donor, random);
            for (int cycle = 0; cycle < cycles.size(); ++cycle) {
                for (int previous = cycles[cycle].back(); const int legEnd : cycles[cycle]) {
                    routes.join(std::exchange(previous, legEnd) ^ 1, legEnd);
                }
            }
            routes.trace();
            routes.writeTraced(plan);
            QVERIFY(legsOf(plan) == legsOf(donor));
        }
    }

    void crossoverTakesTheBetterPartOfEachParent()
    {
        const Campaign campaign = ringAroundDepot(13, 1);
        const SearchContext context(campaign);
        const PlanFront known;
        LocalArchive archive(campaign, known);
        Random random(3);
        const SearchClock clock({}, {});
        EdgeAssembly crossover(context, archive, random, clock);
        crossover.assign({{1, 3, 2, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13}});
        crossover.takeGainsOf({{13, 12, 10, 11, 9, 8, 7, 6, 5, 4, 3, 2, 1}}, {});
        QCOMPARE(crossover.plan(), Routes{indexList(13, 1)});
    }

    void crossoverGivesWholePlansThatAreNoWorse()
    {
        Random random(4);
        const SearchClock clock({}, {});
        int gains = 0;
        for (int trial = 0; trial < 100; ++trial) {
            const Campaign campaign = awkwardCampaign(random);
            const SearchContext context(campaign);
            const PlanFront known;
            LocalArchive archive(campaign, known);
            const std::vector plans{randomPlan(campaign, random), randomPlan(campaign, random)};
            const double before = std::min(campaign.score(plans[0]), campaign.score(plans[1]))[byDistance];
            EdgeAssembly crossover(context, archive, random, clock);
            crossover.combine(plans, {});
            QVERIFY(isWhole(crossover.plan(), campaign));
            QVERIFY(campaign.score(crossover.plan())[byDistance] <= before);
            gains += campaign.score(crossover.plan())[byDistance] < before ? 1 : 0;
            const PlanFront found = archive.take();
            QVERIFY(std::ranges::all_of(found.entries(),
                                        [&](const Plan& plan) { return isWhole(plan.solution, campaign); }));
        }
        QVERIFY(gains > 80);
    }

    void transfersThatDoNotOverlapAddUp()
    {
        Random random(5);
        int pairs = 0;
        for (int trial = 0; trial < 100; ++trial) {
            const Campaign campaign = awkwardCampaign(random);
            const Routes plan = randomPlan(campaign, random);
            RewiredRoutes routes = rewired(campaign, plan);
            const std::vector transfers = cheapestTransfers(SearchContext(campaign), routes, 50);
            for (int draw = 0; draw < 20 && !transfers.empty(); ++draw) {
                const std::array both{random.pick(transfers), random.pick(transfers)};
                if (both[0].overlaps(both[1])) {
                    continue;
                }
                std::vector expected(routes.works().begin(), routes.works().end());
                for (const Transfer& transfer : both) {
                    transfer.make(routes);
                    for (const Transfer::Side& side : transfer.sides) {
                        expected[side.rig] = expected[side.rig] + side.change;
                    }
                }
                Routes made = plan;
                routes.trace();
                routes.writeTraced(made);
                routes.restore();
                for (int rig = 0; rig < campaign.rigs; ++rig) {
                    QVERIFY(campaign.work(made[rig], rig) == expected[rig]);
                }
                ++pairs;
            }
        }
        QVERIFY(pairs > 200);
    }

    /// No single transfer evens these rigs without a longer plan.
    void rebalancingCombinesTransfers()
    {
        const Campaign campaign = ringAroundDepot(12, 3);
        const SearchContext context(campaign);
        const PlanFront known;
        LocalArchive archive(campaign, known);
        const Routes uneven{{1, 2, 3, 4, 5, 6}, {7, 8, 9}, {10, 11, 12}};
        rebalance(context, uneven, {.ceiling = 0, .weight = 5}, archive);
        const Score even = archive.take().entries().back().objectives;
        QCOMPARE(even[byImbalance], 0);
        QVERIFY(std::abs(even[byDistance] - (6000 + 9 * 2000 * std::sin(std::numbers::pi / 12))) < 0.01);
    }

    void sectorsOfARingAreArcsOfEqualMetres()
    {
        const Campaign campaign = ringAroundDepot(40, 5);
        const SearchContext context(campaign);
        for (int seed = 0; seed < 10; ++seed) {
            Random random(seed);
            const Score score = campaign.score(sectorPlan(context, 1, random));
            QCOMPARE(score[byImbalance], 0);
            QVERIFY(std::abs(score[byDistance] - (10'000 + 35 * 2000 * std::sin(std::numbers::pi / 40))) <
                    0.1);
        }
    }

    void everyFirstPlanIsWhole()
    {
        Random random(6);
        for (int trial = 0; trial < 200; ++trial) {
            const Campaign campaign = awkwardCampaign(random);
            const SearchContext context(campaign);
            const double stretch = random.logUniform({1, 10});
            QVERIFY(isWhole(sectorPlan(context, stretch, random), campaign));
            QVERIFY(isWhole(splitTourPlan(context, stretch, random), campaign));
            QVERIFY(isWhole(seededPlan(context, std::array{1}, {1000, 1}, random), campaign));
        }
    }

    /// At a kilometre an hour, two holes take 3 hours if they are neighbours, and 3.73 or 4 if they are not.
    void holesAreIncompatibleIfARigCannotReachBothInTime()
    {
        Campaign campaign = ringAroundDepot(6, 6);
        campaign.balance = Balance::Finish;
        campaign.paces.assign(6, {.perMetreDriven = 0.001});
        QCOMPARE(std::ssize(incompatibleHoles(campaign, 2.9)), 6);
        QCOMPARE(std::ssize(incompatibleHoles(campaign, 3.9)), 2);
        QCOMPARE(std::ssize(incompatibleHoles(campaign, 4.1)), 1);
    }
};

QTEST_GUILESS_MAIN(BreedingTest)
#include "BreedingTest.moc"
