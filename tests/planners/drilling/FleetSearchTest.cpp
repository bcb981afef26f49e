#include "pareto/Metrics.h"
#include "planners/drilling/model/RigMatching.h"
#include "planners/drilling/search/FrontSearch.h"
#include "planners/drilling/search/local/CampaignMoves.h"
#include "support/Checks.h"
#include "support/Shapes.h"

#include <numeric>

using namespace rigroute;
using namespace rigroute::drilling;

namespace {

constexpr std::array heuristics{Algorithm::Memetic, Algorithm::Nsga2, Algorithm::Movns,
                                Algorithm::TwoPhasePls};

/// Rigs of every pace, two yards, twin holes, a hole without depth, and rules that the seed picks.
Campaign mixedFleet(int holes, int rigs, std::uint64_t seed)
{
    Random random(seed);
    Line places = randomPoints(holes + 3, {{0, 0}, {3000, 2000}}, random);
    Campaign campaign = randomCampaign(holes + 2, rigs, seed);
    campaign.yards = 2;
    campaign.balance = seed % 3 == 0 ? Balance::Metres : Balance::Finish;
    campaign.depths[holes] = campaign.depths[holes + 1] = campaign.depths[holes + 2] = 0;
    campaign.pads.ofSite.assign(holes + 3, Pads::none);
    for (int hole = 1; hole < holes; ++hole) {
        const bool isTwin = hole > 1 && random.chance(0.3);
        campaign.pads.ofSite[hole] = isTwin ? campaign.pads[hole - 1] : hole;
        if (isTwin) {
            places[hole] = places[hole - 1];
        }
    }
    campaign.pads.ofSite[holes + 1] = 1;
    campaign.distances = DistanceMatrix::straightLines(places);

    for (int rig = 0; rig < rigs; ++rig) {
        const int start = random.pick(std::array{depot, holes + 1, holes + 2});
        campaign.ends.listed.push_back({start, random.pick(std::array{start, depot, anywhere})});
        campaign.paces.push_back({random.below(2) * 24.0, 0.01 * random.unit(), 0.05 + 0.1 * random.unit(),
                                  1.0 * random.below(9)});
    }
    DrillRules& rules = campaign.rules;
    rules.keepsPadsTogether = seed % 4 == 1;
    const bool bars = random.chance(0.7);
    const bool ranks = random.chance(0.6);
    for (int site = 0; site < holes + 3; ++site) {
        const bool followsTwin =
            rules.keepsPadsTogether && site > 1 && site < holes && campaign.pads[site] != site;
        std::vector may(rigs, true);
        may[random.below(rigs)] = rigs == 1 || random.chance(0.5);
        if (bars) {
            rules.mayDrill.push_back(followsTwin ? rules.mayDrill.back() : may);
        }
        if (ranks) {
            rules.ranks.push_back(followsTwin ? rules.ranks.back() : random.below(3));
        }
    }
    std::vector<int> padLeaders;
    for (int hole = 1; hole <= holes; ++hole) {
        padLeaders.push_back(campaign.pads[hole] == Pads::none ? hole : campaign.pads[hole]);
    }
    rules.allowsIdleRigs = seed % 5 == 2 || std::ranges::count(oneHoleEach(campaign, padLeaders), depot) > 0;
    return campaign;
}

/// Checks the rules with none of the product's code.
bool keepsRules(const Routes& plan, const Campaign& campaign)
{
    const DrillRules& rules = campaign.rules;
    std::vector<int> visits(campaign.holeCount() + 1);
    std::vector<int> padVisits(campaign.holeCount() + 1);
    for (int rig = 0; rig < campaign.rigs; ++rig) {
        if (plan[rig].empty() && !rules.allowsIdleRigs) {
            return false;
        }
        for (int last = 0; const int hole : plan[rig]) {
            const int pad = campaign.pads.ofSite[hole];
            const bool isBarred = !rules.mayDrill.empty() && !rules.mayDrill[hole][rig];
            const bool isLate = !rules.ranks.empty() && last > 0 && rules.ranks[hole] < rules.ranks[last];
            const bool comesBack = pad >= 0 && pad != campaign.pads.ofSite[last] && ++padVisits[pad] > 1;
            if (isBarred || isLate || (comesBack && rules.keepsPadsTogether)) {
                return false;
            }
            ++visits.at(last = hole);
        }
    }
    return std::ranges::count(visits, 1) == campaign.holeCount();
}

Score scoreByHand(const Routes& plan, const Campaign& campaign)
{
    double distance = 0;
    double finish = 0;
    double squares = 0;
    for (int rig = 0; rig < campaign.rigs; ++rig) {
        const auto [start, end] = campaign.ends.listed[rig];
        const Pace& pace = campaign.paces[rig];
        double driven = 0;
        double drilled = 0;
        double hours = pace.ready;
        int at = start;
        for (const int hole : plan[rig]) {
            driven += toMetres(campaign.distances(at, hole));
            drilled += toMetres(campaign.depths[hole]);
            hours += campaign.depths[hole] > 0 && campaign.pads.ofSite[hole] != campaign.pads.ofSite[at]
                         ? pace.perSetUp
                         : 0;
            at = hole;
        }
        driven += end == anywhere ? 0 : toMetres(campaign.distances(at, end));
        distance += driven;
        finish = std::max(finish, plan[rig].empty() ? 0
                                                    : hours + driven * pace.perMetreDriven +
                                                          drilled * pace.perMetreDrilled);
        squares += std::pow(drilled - campaign.meanMetres(), 2) / std::max(1, campaign.rigs - 1);
    }
    return {distance, campaign.balance == Balance::Finish ? finish : std::sqrt(squares)};
}

PlanFront enumerateFeasible(const Campaign& campaign)
{
    PlanFront front;
    forEachPlan(campaign, [&](const Routes& plan) {
        if (keepsRules(plan, campaign)) {
            front.offer(campaign.score(plan), plan);
        }
    });
    return front;
}

} // namespace

class FleetSearchTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void theFrontOfASmallMixedFleetEqualsEnumeration()
    {
        for (int seed = 0; seed < 120; ++seed) {
            const Campaign campaign = mixedFleet(3 + seed % 4, 1 + seed / 7 % 3, seed);
            const SearchOutcome outcome = searchFront(campaign, {}, {});
            QVERIFY(outcome.isProven);
            QCOMPARE(outcome.front.points(), enumerateFeasible(campaign).points());
        }
    }

    /// The default proves fleets with up to 11 holes, so these are among the smallest that it searches.
    void theMemeticSearchComesCloseToTheExactFront()
    {
        double covered = 0;
        constexpr std::array seeds{2, 3, 4, 6, 7, 8};
        for (const int seed : seeds) {
            const Campaign campaign = mixedFleet(12, 3, seed);
            const SearchOutcome found = searchFront(campaign, {}, {.threads = 2});
            const std::vector<Score> exact = searchFront(campaign, {Algorithm::Exact}, {}).front.points();
            QVERIFY(!found.isProven);
            QCOMPARE(coverage(exact, found.front.points()), 1);
            covered += coverage(found.front.points(), exact) / seeds.size();
        }
        VERIFY_NEAR(covered, 1, 0.1);
    }

    void noSearchBreaksARuleOrMisstatesAScore()
    {
        for (int seed = 0; seed < 30; ++seed) {
            const Campaign campaign = mixedFleet(seed < 6 ? 2 + seed : 10 + seed, 1 + seed * 7 % 6, seed);
            for (const Algorithm algorithm : heuristics) {
                const PlanFront front =
                    searchFront(campaign, {algorithm, 1, {.generations = 2}}, {.threads = 2}).front;
                QVERIFY(!front.isEmpty());
                for (const Plan& plan : front.entries()) {
                    QVERIFY(keepsRules(plan.solution, campaign));
                    const Score expected = scoreByHand(plan.solution, campaign);
                    VERIFY_NEAR(plan.objectives[byDistance], expected[byDistance], 1e-6);
                    VERIFY_NEAR(plan.objectives[byImbalance], expected[byImbalance], 1e-3);
                }
            }
        }
    }

    void aMoveChangesTheFinishAsPredicted()
    {
        Random random(1);
        int applied = 0;
        for (int seed = 1; seed < 30; seed += 3) {
            const Campaign campaign = mixedFleet(20, 3, seed);
            const SearchContext context(campaign);
            CampaignMoves moves(context);
            moves.assign(moves.construct(random));
            for (int step = 0; step < 500; ++step) {
                if (const auto move =
                        moves.draw(random.inRange(1, 20), random.below(CampaignMoves::kindCount), random)) {
                    const Score predicted =
                        moves.loads().score(moves.routes().lengthAfter(*move), moves.balanceAfter(*move, 0));
                    moves.apply(*move);
                    const Score reached = scoreByHand(moves.routes().routes(), campaign);
                    VERIFY_NEAR(predicted[byDistance], reached[byDistance], 1e-6);
                    VERIFY_NEAR(predicted[byImbalance], reached[byImbalance], 1e-6);
                    ++applied;
                }
            }
        }
        QVERIFY(applied > 2000);
    }

    /// Round a circle, the best that four rigs can do is a quarter each: two radii and five chords.
    void theEarliestFinishOnACircleIsThatOfGeometry()
    {
        Line places{{0, 0}};
        for (int hole = 0; hole < 24; ++hole) {
            places.push_back(
                Point{std::cos(hole * std::numbers::pi / 12), std::sin(hole * std::numbers::pi / 12)} * 1000);
        }
        const Campaign campaign{.distances = DistanceMatrix::straightLines(places),
                                .depths = std::vector<Millimetres>(25),
                                .rigs = 4,
                                .balance = Balance::Finish,
                                .paces = std::vector(4, Pace{.perMetreDriven = 0.001})};
        VERIFY_NEAR(searchFront(campaign, {}, {}).front.points().back()[byImbalance],
                    2 + 10 * std::sin(std::numbers::pi / 24), 1e-5);
    }

    void oneSeedGivesOneFrontOnAnyNumberOfThreads()
    {
        const Campaign campaign = mixedFleet(40, 3, 1);
        const SearchSettings settings{.limits = {.generations = 4}};
        QCOMPARE(searchFront(campaign, settings, {.threads = 1}).front.points(),
                 searchFront(campaign, settings, {.threads = 3}).front.points());
    }

    void aStoppedProofStillGivesAFeasiblePlan()
    {
        const std::stop_source source;
        source.request_stop();
        const Campaign campaign = mixedFleet(9, 3, 4);
        const SearchOutcome outcome = searchFront(campaign, {Algorithm::Exact}, {.stop = source.get_token()});
        QVERIFY(!outcome.isProven && keepsRules(outcome.front.entries().at(0).solution, campaign));
    }
};

QTEST_GUILESS_MAIN(FleetSearchTest)
#include "FleetSearchTest.moc"
