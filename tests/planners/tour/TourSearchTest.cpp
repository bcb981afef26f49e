#include "planners/tour/search/TourSearch.h"

#include "planners/tour/search/Constructions.h"
#include "planners/tour/search/ExactTour.h"
#include "support/Checks.h"
#include "support/Shapes.h"

#include <numbers>

using namespace rigroute;
using namespace rigroute::tour;

namespace {

DistanceMatrix randomLengths(int count, std::uint64_t seed, bool isAsymmetric)
{
    Random random(seed);
    DistanceMatrix lengths =
        DistanceMatrix::straightLines(randomPoints(count, {{0, 0}, {1000, 1000}}, random));
    for (int from = 0; isAsymmetric && from < count; ++from) {
        for (int to = 0; to < count; ++to) {
            lengths.set(from, to, from == to ? 0 : random.below(1'000'000));
        }
    }
    return lengths;
}

Order asListed(int count)
{
    Order order(count);
    std::iota(order.begin(), order.end(), 0);
    return order;
}

Length shortestOfAll(const DistanceMatrix& lengths)
{
    Order order = asListed(lengths.size());
    Length least = lengthOf(order, lengths);
    while (std::next_permutation(order.begin() + 1, order.end())) {
        least = std::min(least, lengthOf(order, lengths));
    }
    return least;
}

Outcome tourBy(Method method, const DistanceMatrix& lengths, int threads = 2)
{
    return search(lengths, {.method = method, .runs = 5}, 1, {}, {.threads = threads});
}

} // namespace

class TourSearchTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    /// Each starts from the points as listed and no bound, so that the model itself has to find the tour.
    void bothExactMethodsEqualEnumeration()
    {
        for (int seed = 0; seed < 16; ++seed) {
            const DistanceMatrix lengths = randomLengths(6 + seed / 4, seed, seed % 2 == 1);
            const Length shortest = shortestOfAll(lengths);
            const Outcome start{asListed(lengths.size()), lengthOf(asListed(lengths.size()), lengths)};
            SearchClock clock({}, {});
            const SymmetricProblem symmetric(lengths);
            const HeldKarp bound(symmetric.distances(), symmetric.fromOriginal(start.order),
                                 [] { return false; });
            for (const Outcome& found :
                 {solveFlowModel(lengths, start, clock), branchAndCut(symmetric, bound, start, clock),
                  tourBy(Method::Exact, lengths), tourBy(Method::ExactFlow, lengths)}) {
                QCOMPARE(lengthOf(found.order, lengths), shortest);
                QCOMPARE(found.lowerBound, shortest);
            }
        }
    }

    void everyMethodVisitsEachPointOnceAndBoundsTheOptimum()
    {
        for (int count = 1; count <= 9; ++count) {
            for (const bool isAsymmetric : {false, true}) {
                const DistanceMatrix lengths = randomLengths(count, count, isAsymmetric);
                const Length shortest = shortestOfAll(lengths);
                for (int method = 0; method <= static_cast<int>(Method::ExactFlow); ++method) {
                    const Outcome found = tourBy(static_cast<Method>(method), lengths);
                    QVERIFY(std::ranges::is_permutation(found.order, asListed(count)) &&
                            found.order.front() == 0);
                    QCOMPARE(found.length, lengthOf(found.order, lengths));
                    QVERIFY(found.lowerBound <= shortest && shortest <= found.length);
                }
            }
        }
    }

    void pointsOnACircleAreVisitedRoundIt()
    {
        constexpr int count = 60;
        Line points;
        for (int index = 0; index < count; ++index) {
            const double angle = 2 * std::numbers::pi * (index * 37 % count) / count;
            points.push_back(Point{std::cos(angle), std::sin(angle)} * 1000);
        }
        for (const Method method : {Method::Auto, Method::Tabu, Method::Grasp, Method::Exact}) {
            VERIFY_NEAR(toMetres(tourBy(method, DistanceMatrix::straightLines(points)).length),
                        2000 * count * std::sin(std::numbers::pi / count), 0.03);
        }
    }

    void theThreadsDoNotChangeTheTour()
    {
        const DistanceMatrix lengths = randomLengths(70, 3, false);
        QVERIFY(tourBy(Method::Auto, lengths, 1).order == tourBy(Method::Auto, lengths, 3).order);
    }

    void aProofThatIsStoppedClaimsNothing()
    {
        std::stop_source stop; // NOLINT(misc-const-correctness)
        stop.request_stop();
        const Outcome found =
            search(randomLengths(300, 1, false), {Method::Exact}, 1, {}, {.stop = stop.get_token()});
        QVERIFY(std::ranges::is_permutation(found.order, asListed(300)));
        QVERIFY(!found.isProven());
    }
};

QTEST_GUILESS_MAIN(TourSearchTest)
#include "TourSearchTest.moc"
