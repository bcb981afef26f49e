#include "pareto/Metrics.h"
#include "pareto/NeighbourhoodSearch.h"
#include "pareto/Nsga2.h"
#include "support/Checks.h"
#include "support/Shapes.h"

#include <set>

using namespace rigroute;

namespace {

using Pairs = std::vector<Objectives<2>>;
using Triples = std::vector<Objectives<3>>;

template <std::size_t N>
std::vector<Objectives<N>> randomPoints(int count, Random& random)
{
    std::vector<Objectives<N>> points(count);
    for (Objectives<N>& point : points) {
        std::ranges::generate(point, [&] { return random.below(12); });
    }
    return points;
}

template <std::size_t N>
std::set<Objectives<N>> undominated(const std::vector<Objectives<N>>& points)
{
    std::set<Objectives<N>> kept;
    for (const Objectives<N>& point : points) {
        if (std::ranges::none_of(points,
                                 [&](const Objectives<N>& other) { return dominates(other, point); })) {
            kept.insert(point);
        }
    }
    return kept;
}

template <std::size_t N>
void checkAgainstPeeling(Random& random)
{
    std::vector<Objectives<N>> left = randomPoints<N>(80, random);
    Archive<int, N> archive;
    std::vector<Individual<int, N>> population;
    for (const Objectives<N>& point : left) {
        archive.offer(point, 0);
        population.push_back({point});
    }
    QVERIFY(std::ranges::equal(archive.points(), undominated(left)));
    sortIntoRanks(population);
    for (int rank = 0; !left.empty(); ++rank) {
        const std::set<Objectives<N>> peeled = undominated(left);
        for (const auto& individual : population) {
            QCOMPARE(individual.rank == rank, peeled.contains(individual.objectives));
        }
        std::erase_if(left, [&](const Objectives<N>& point) { return peeled.contains(point); });
    }
}

/// Nearness to three corners of a grid, by squared distance. Its front can be enumerated.
struct Corners {
    using Solution = std::array<int, 2>;
    using Front = Archive<Solution, 3>;
    static constexpr int kindCount = 2;
    static constexpr int side = 15;

    static Objectives<3> score(Solution at)
    {
        const auto squared = [at](int x, int y) {
            return 1.0 * (at[0] - x) * (at[0] - x) + (at[1] - y) * (at[1] - y);
        };
        return {squared(3, 3), squared(9, 3), squared(3, 9)};
    }
    static Solution construct(Random& random) { return {random.below(side), random.below(side)}; }
    static void shake(Solution& at, int kind, Random& random) { at[kind] = random.below(side); }
    static bool explore(Solution at, int kind, Front& front)
    {
        bool found = false;
        at[kind] -= 1;
        for (int step = 0; step < 3; ++step, ++at[kind]) {
            found = front.offer(score(at), at) || found;
        }
        return found;
    }
};

} // namespace

class ParetoTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void archiveAndRanksEqualPeelingOffFronts()
    {
        Random random(1);
        for (int trial = 0; trial < 20; ++trial) {
            checkAgainstPeeling<2>(random);
            checkAgainstPeeling<3>(random);
        }
    }

    void theMostCrowdedGoFirstAndTheEndsStay()
    {
        const std::vector<Individual<char, 2>> all{{{0, 10}, 'a'}, {{1, 9}, 'b'},  {{2, 8}, 'c'},
                                                   {{6, 4}, 'd'},  {{10, 0}, 'e'}, {{7, 7}, 'x'}};
        std::string kept;
        for (const auto& individual : survivors(all, 4)) {
            kept += individual.genome;
            QVERIFY(individual.genome != 'd' || qFuzzyCompare(individual.crowding, 0.8 + 0.8));
        }
        std::ranges::sort(kept);
        QCOMPARE(kept, "acde");
    }

    void hypervolumeIsTheAreaOrVolumeDominated()
    {
        // A staircase of 3 + 2 + 1 squares; the last two points add nothing.
        QCOMPARE(hypervolume(Pairs{{1, 3}, {2, 2}, {3, 1}, {3, 3}, {5, 0}}, {4, 4}), 6);
        // Three boxes of 4, of which each two share 2 and all share 1.
        QCOMPARE(hypervolume(Triples{{0, 0, 1}, {0, 1, 0}, {1, 0, 0}}, {2, 2, 2}), 7);
        QCOMPARE(hypervolume(Triples{}, {2, 2, 2}), 0);
    }

    void hypervolumeEqualsCountingCubes()
    {
        Random random(2);
        const Triples points = randomPoints<3>(15, random);
        int cubes = 0;
        for (int i = 0; i < 12 * 12 * 12; ++i) {
            const Objectives<3> corner{1.0 * (i % 12), std::floor(i % 144 / 12.0), std::floor(i / 144.0)};
            cubes +=
                std::ranges::any_of(points, [&](const auto& point) { return covers(point, corner); }) ? 1 : 0;
        }
        QCOMPARE(hypervolume(points, {12, 12, 12}), cubes);
    }

    void spacingIsTheSpreadOfTheGaps()
    {
        QCOMPARE(spacing(Pairs{{0, 2}, {1, 1}, {2, 0}}), 0);
        // The gaps are 2, 2 and 8: a mean of 4, and squares of 4 + 4 + 16.
        QCOMPARE(spacing(Pairs{{0, 5}, {1, 4}, {5, 0}}), std::sqrt(24 / 2.0));
        // 3, 3 and 6.
        QCOMPARE(spacing(Triples{{0, 1, 3}, {1, 0, 2}, {3, 2, 0}}), std::sqrt(6 / 2.0));
        QCOMPARE(spacing(Pairs{{1, 1}}), 0);
    }

    void coverageIsTheShareThatIsMatched()
    {
        const Pairs ours{{1, 3}, {3, 1}};
        const Pairs theirs{{1, 3}, {2, 2}, {4, 1}, {0, 9}};
        QCOMPARE(coverage(ours, theirs), 0.5);
        QCOMPARE(coverage(theirs, ours), 0.5);
        QCOMPARE(coverage(Triples{{1, 1, 1}}, Triples{{2, 2, 2}, {0, 5, 5}, {1, 1, 2}, {9, 9, 0}}), 0.5);
    }

    void neighbourhoodSearchesFindAWholeFrontInThreeObjectives()
    {
        Triples all;
        for (int i = 0; i < Corners::side * Corners::side; ++i) {
            all.push_back(Corners::score({i % Corners::side, i / Corners::side}));
        }
        Corners problem;
        Random random(3);
        Corners::Front local;
        buildInitialSet(problem, local, 3, random, [] { return true; });
        Corners::Front shaken = local;
        paretoLocalSearch(problem, local, random, [] { return true; });
        QVERIFY(std::ranges::equal(local.points(), undominated(all)));
        movns(problem, shaken, random, [steps = 0](bool) mutable { return ++steps < 3000; });
        QVERIFY(std::ranges::equal(shaken.points(), undominated(all)));
    }
};

QTEST_GUILESS_MAIN(ParetoTest)
#include "ParetoTest.moc"
