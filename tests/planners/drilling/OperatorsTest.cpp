#include "planners/drilling/search/Chromosome.h"
#include "planners/drilling/search/local/CampaignMoves.h"
#include "planners/drilling/search/local/RuinAndRecreate.h"
#include "support/Checks.h"
#include "support/Shapes.h"

using namespace rigroute;
using namespace rigroute::drilling;

namespace {

std::vector<int> orderOf(const Chromosome& chromosome)
{
    return {chromosome.order().begin(), chromosome.order().end()};
}

} // namespace

class OperatorsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aScoreIsTheSumOfLegsAndTheSampleDeviation()
    {
        const Line sites{{0, 0}, {3, 4}, {3, 0}, {0, 10}, {-6, 8}};
        const Campaign campaign{
            DistanceMatrix::straightLines(sites), {0, 40'000, 60'000, 200'000, 600'000}, 3};
        // The loads are 100, 200 and 600: squares of 200, 100 and 300, over 2.
        QCOMPARE(campaign.score({{1, 2}, {3}, {4}}), (Score{12 + 20 + 20, 264.575}));
        QCOMPARE((Campaign{campaign.distances, campaign.depths, 1}.score({{1, 2, 3, 4}})[byImbalance]), 0);
    }

    /// The parents are cut after their third and their seventh gene.
    void crossoversGiveTheChildrenWorkedOutByHand()
    {
        const Chromosome mother({{1, 2, 3, 4, 5, 6, 7, 8, 9}});
        const Chromosome father({{4, 5, 2, 1, 8, 7, 6, 9, 3}});
        QCOMPARE(orderOf(mother.crossed(father, Crossover::PartiallyMapped, 3, 7)),
                 (std::vector{1, 8, 2, 4, 5, 6, 7, 9, 3}));
        QCOMPARE(orderOf(mother.crossed(father, Crossover::Order, 3, 7)),
                 (std::vector{2, 1, 8, 4, 5, 6, 7, 9, 3}));
        QCOMPARE(orderOf(mother.crossed(father, Crossover::SinglePoint, 3, 7)),
                 (std::vector{1, 2, 3, 4, 5, 8, 7, 6, 9}));
        QCOMPARE(orderOf(father.crossed(mother, Crossover::TwoPoint, 3, 7)),
                 (std::vector{4, 5, 2, 1, 6, 7, 8, 9, 3}));
    }

    void everyOperatorKeepsAChromosomeValid()
    {
        Random random(1);
        for (int trial = 0; trial < 300; ++trial) {
            const int holes = random.inRange(1, 12);
            const Campaign campaign = randomCampaign(holes, random.inRange(1, holes), trial);
            const Chromosome mother = Chromosome::random(holes, campaign.rigs, random);
            const Chromosome father = Chromosome::random(holes, campaign.rigs, random);
            for (const Crossover crossover : crossovers) {
                const int begin = random.inRange(0, holes);
                Chromosome child = mother.crossed(father, crossover, begin, random.inRange(begin, holes));
                QVERIFY(isWhole(child.plan(), campaign));
                for (const Mutation mutation : mutations) {
                    child.mutate(mutation, random);
                    QVERIFY(isWhole(child.plan(), campaign));
                    QCOMPARE(child.score(campaign), campaign.score(child.plan()));
                }
            }
        }
    }

    /// Of a sorted order, an operator breaks no more neighbourships than the cuts that it makes.
    void eachMutationBreaksItsOwnNumberOfLinks()
    {
        Route sorted(20);
        std::iota(sorted.begin(), sorted.end(), 1);
        Random random(2);
        for (const auto& [mutation, cuts] : {std::pair{Mutation::Swap, 4},
                                             {Mutation::Insertion, 3},
                                             {Mutation::SimpleInversion, 2},
                                             {Mutation::Inversion, 3},
                                             {Mutation::Displacement, 3}}) {
            int most = 0;
            for (int trial = 0; trial < 100; ++trial) {
                Chromosome child({sorted});
                child.mutate(mutation, random);
                const std::span<const int> order = child.order();
                most = std::max(
                    most, std::inner_product(order.begin() + 1, order.end(), order.begin(), 0, std::plus<>(),
                                             [](int a, int b) { return std::abs(a - b) == 1 ? 0 : 1; }));
            }
            QCOMPARE(most, cuts);
        }
    }

    void everyMoveChangesWhatItPredicts()
    {
        Random random(3);
        int applied = 0;
        for (int trial = 0; trial < 20; ++trial) {
            const Campaign campaign =
                randomCampaign(random.inRange(5, 25), random.inRange(1, 5), trial, trial % 2 == 0);
            const SearchContext context(campaign);
            CampaignMoves moves(context);
            moves.assign(moves.construct(random));
            for (int step = 0; step < 500; ++step) {
                if (const auto move = moves.draw(random.inRange(1, campaign.holeCount()),
                                                 random.below(CampaignMoves::kindCount), random)) {
                    const Score predicted =
                        scoreOf(moves.routes().lengthAfter(*move), moves.balanceAfter(*move, 0).imbalance);
                    moves.apply(*move);
                    QVERIFY(isWhole(moves.routes().routes(), campaign));
                    QCOMPARE(predicted, campaign.score(moves.routes().routes()));
                    ++applied;
                }
            }
        }
        QVERIFY(applied > 2000);
    }

    void aRuinAndRecreateIsScoredRightAndCanBeUndone()
    {
        Random random(4);
        for (int trial = 0; trial < 20; ++trial) {
            const Campaign campaign =
                randomCampaign(random.inRange(6, 60), random.inRange(1, 6), trial, trial % 2 == 0);
            const SearchContext context(campaign);
            const EpsilonConstraint constraint{.ceiling = 50'000, .weight = random.unit()};
            RuinAndRecreate search(context, random);
            search.construct(constraint);
            search.findPassingLegs(indexList(campaign.holeCount(), 1));
            for (int step = 0; step < 200; ++step) {
                const Routes before = search.plan();
                QVERIFY(search.rebuildAround(random.inRange(1, campaign.holeCount()), constraint, infinity));
                QVERIFY(isWhole(search.plan(), campaign));
                QCOMPARE(scoreOf(search.length(), search.loads().measure(0).imbalance),
                         campaign.score(search.plan()));
                if (step % 2 == 0) {
                    search.keep();
                } else {
                    search.undo();
                    QCOMPARE(search.plan(), before);
                }
            }
        }
    }
};

QTEST_GUILESS_MAIN(OperatorsTest)
#include "OperatorsTest.moc"
