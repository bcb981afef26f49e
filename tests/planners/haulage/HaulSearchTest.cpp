#include "planners/haulage/search/HaulSearch.h"

#include "planners/haulage/search/AggregateMoves.h"
#include "planners/haulage/search/IncrementalDispatch.h"
#include "support/Checks.h"

using namespace rigroute;
using namespace rigroute::haulage;

namespace {

/// Two ore faces and one of waste, two or three shovels, and trucks of two sizes that make up to three trips.
Mine tinyMine(std::uint64_t seed)
{
    Random random(seed);
    Mine mine{.ore = {100, 330, 500, 1, 2},
              .waste = {0, 100, 200, 1, 1},
              .grades = {{0.35, 0.5, 0.65, 5, 8}, {0, 0.3, 1}}};
    for (int face = 0; face < 3; ++face) {
        mine.faces.push_back({face < 2,
                              random.inRange(14, 22) * ticksPerMinute,
                              400,
                              {0.3 + 0.35 * face + random.unit() / 20, random.unit()}});
    }
    mine.shovels = {{50, 200}, {80, 320}, {0, 110}};
    mine.shovels.resize(2 + seed % 2);
    mine.trucks = {{50, 45'000, {true, true, true}},
                   {50, 45'000, {true, true, true}},
                   {80, 50'000, {false, true, true}}};
    return mine;
}

/// Counts through every number whose digits are these, each from `low` to `high`. False after the last.
bool countOn(std::span<int> digits, int low, int high)
{
    const auto open = std::ranges::find_if(digits, [high](int digit) { return digit < high; });
    std::fill(digits.begin(), open, low);
    return open != digits.end() && ++*open >= low;
}

Front frontOfAll(const Mine& mine)
{
    Front front;
    Dispatch dispatch = Dispatch::idle(mine);
    std::array<int, 9> trips{};
    do {
        bool fits = true;
        for (int cell = 0; cell < 9; ++cell) {
            dispatch.trips[cell / 3][cell % 3] = trips[cell];
            fits = fits && trips[cell % 3] + trips[cell % 3 + 3] + trips[cell % 3 + 6] <= 3;
        }
        std::array places{0, 1, 2};
        while (fits) {
            std::ranges::transform(places, dispatch.shovelAt.begin(),
                                   [&](int shovel) { return shovel < mine.shovelCount() ? shovel : none; });
            if (const Evaluation evaluation = Evaluation::of(dispatch, mine); evaluation.violations.empty()) {
                front.offer(evaluation.score, dispatch);
            }
            fits = std::ranges::next_permutation(places).found;
        }
    } while (countOn(trips, 0, 3));
    return front;
}

/// By trying the trips in every order, each in the last truck or else in a new one.
int fewestOfAll(std::span<const Batch> batches, Ticks time)
{
    std::vector<Ticks> trips;
    for (const Batch& batch : batches) {
        trips.insert(trips.end(), batch.count, batch.cycle);
    }
    auto fewest = static_cast<int>(trips.size());
    do {
        int trucks = 0;
        for (Ticks room = 0; const Ticks trip : trips) {
            trucks += trip > room ? 1 : 0;
            room = (trip > room ? time : room) - trip;
        }
        fewest = std::min(fewest, trucks);
    } while (std::ranges::next_permutation(trips).found);
    return fewest;
}

} // namespace

class HaulSearchTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aDispatchIsEvaluatedAsByHand()
    {
        Mine mine = tinyMine(0);
        mine.faces = {
            {true, 15'000, 400, {0.3, 0.3}}, {true, 20'000, 400, {0.6, 0.5}}, {false, 10'000, 400, {0, 0}}};
        const Evaluation found = Evaluation::of({{0, 1, none}, {{3, 0, 0}, {0, 0, 2}, {0, 0, 0}}}, mine);
        // 150 t and 160 t of ore are 20 t short, and all 100 t of waste. The grades are 14 t under and 32 t
        // over.
        QVERIFY(found.score == (Score{120, 14 * 5 + 32, 2}));
        QVERIFY(found.violations.empty());
        QCOMPARE(Evaluation::of({{1, 0, none}, {{4, 0, 0}, {0, 0, 2}, {0, 0, 0}}}, mine).violations.size(),
                 2);
    }

    void incrementalAndFullEvaluationAgree()
    {
        for (int seed = 0; seed < 6; ++seed) {
            const Mine mine = tinyMine(seed);
            Random random(seed);
            IncrementalDispatch state(mine, Dispatch::idle(mine));
            state.setShovel(0, 0);
            state.setShovel(1, 1);
            for (int step = 0; step < 600; ++step) {
                const Dispatch before = state.dispatch();
                if (const std::vector<Step> open = state.steps(random.below(Step::kindCount));
                    !open.empty()) {
                    state.take(random.pick(open));
                    if (state.infeasibility() > 150 && step > 40) {
                        state.undo();
                        QVERIFY(state.dispatch() == before);
                    }
                }
                const Evaluation full = Evaluation::of(state.dispatch(), mine);
                QVERIFY(std::ranges::equal(state.score(), full.score,
                                           [](double a, double b) { return std::abs(a - b) < 1e-5; }));
                QCOMPARE(state.infeasibility() == 0, full.violations.empty());
            }
        }
    }

    void anAggregatePlanThatHasMovedAgreesWithOneMadeAfresh()
    {
        Mine mine = tinyMine(1);
        mine.trucks.push_back({65, 40'000, {true, true, false}});
        const AggregateMine classes(mine);
        AggregatePlan plan(classes, Dispatch::idle(mine));
        Random random(1);
        AggregatePlan::KnownNeeds known;
        int most = 0;
        for (int step = 0; step < 3000; ++step) {
            if (AggregatePlan trial = plan;
                moveAtRandom(trial, mine, random) && trial.need(known).trucks < 7) {
                plan = trial;
            }
            const Dispatch dispatch = plan.dispatch();
            const Evaluation full = Evaluation::of(dispatch, mine);
            AggregatePlan::KnownNeeds unknown;
            QCOMPARE(plan.need(known).trucks, AggregatePlan(classes, dispatch).need(unknown).trucks);
            QCOMPARE(plan.timeUsed(0), full.times[0] + full.times[1]);
            QCOMPARE(plan.timeUsed(2), full.times[3]);
            VERIFY_NEAR(plan.blend().qualityCost(), full.score[byQuality], 1e-5);
            most = std::max(most, plan.need(known).trucks);
        }
        QVERIFY(most > 3);
    }

    void theFrontEqualsEnumeration()
    {
        for (int seed = 0; seed < 4; ++seed) {
            Mine mine = tinyMine(seed);
            mine.trucks[1].payload = seed == 3 ? 57 : 50;
            const std::vector<Score> all = frontOfAll(mine).points();
            QVERIFY(all.size() > 2);
            QVERIFY(search(mine, Algorithm::Auto, 1, {}, {.threads = 1 + seed}).front.points() == all);
        }
    }

    void thePublishedAlgorithmsFindOnlyFeasiblePlans()
    {
        const Mine mine = tinyMine(1);
        const Front all = frontOfAll(mine);
        for (const Algorithm algorithm : {Algorithm::Movns, Algorithm::TwoPhase, Algorithm::Nsga2}) {
            const std::vector<Score> found = search(mine, algorithm, 1, {}, {}).front.points();
            QVERIFY(std::ranges::none_of(found, [&](const Score& score) { return all.wouldAccept(score); }));
            QCOMPARE(sumOf(std::ranges::min(found, {}, sumOf)),
                     sumOf(std::ranges::min(all.points(), {}, sumOf)));
        }
    }

    void spareShovelsAndATruckThatMayNotWorkStandIdle()
    {
        Mine mine = tinyMine(1);
        mine.faces.pop_back();
        mine.trucks[0].time = 0;
        const Front front = search(mine, Algorithm::Auto, 1, {}, {}).front;
        QVERIFY(!front.isEmpty());
        for (const Front::Entry& plan : front.entries()) {
            QCOMPARE(Evaluation::of(plan.solution, mine).times[0], 0);
        }
    }

    void tripsTakeAsFewTrucksAsEnumerationFinds()
    {
        Random random(1);
        for (int round = 0; round < 300; ++round) {
            std::array<Batch, 3> batches{};
            for (Ticks cycle = 4000; Batch & batch : batches) {
                cycle += random.inRange(1, 12) * ticksPerMinute;
                batch = {cycle, random.inRange(1, 3)};
            }
            const int fewest = fewestOfAll(batches, 48'000);
            QVERIFY(fewestTrucks(batches, 48'000) <= fewest);
            QCOMPARE(std::ssize(packTrips(batches, 48'000)), fewest);
        }
        // By their time alone, four trucks would do. But none can make three of the long trips.
        QCOMPARE(fewestTrucks(std::array{Batch{2000, 5}, Batch{18'000, 10}}, 51'000), 5);
    }

    void tripsThatJustFillATruckArePacked()
    {
        // Longest first would put two of 4 minutes together, and need a third truck.
        QVERIFY(packTrips(std::array{Batch{3000, 4}, Batch{4000, 2}}, 10'000) ==
                (std::vector<std::vector<int>>{{2, 1}, {2, 1}}));
        QCOMPARE(packTrips(std::array{Batch{8700, 4}, Batch{9200, 6}}, 45'000).size(), 2);
        QCOMPARE(packTrips(std::array{Batch{8700, 3}, Batch{9200, 7}}, 45'000).size(), 3);
    }
};

QTEST_GUILESS_MAIN(HaulSearchTest)
#include "HaulSearchTest.moc"
