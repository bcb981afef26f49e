#include "pareto/Topsis.h"

#include "support/Checks.h"

using namespace rigroute;

class TopsisTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    /// The columns have lengths 5 and 13, so the options differ by 1/5 and by 7/13.
    void closenessIsAsWorkedOutByHand()
    {
        const Ranking ranking = topsis({{3, 12}, {4, 5}}, {.weights = {1, 1}});
        QCOMPARE(*ranking.closeness[0], (1 / 5.0) / (1 / 5.0 + 7 / 13.0));
        QCOMPARE(ranking.order, (std::vector{1, 0}));
        const Ranking stretched =
            topsis({{3, 12}, {4, 5}}, {.weights = {3, 1}, .normalisation = Normalisation::MinMax});
        QCOMPARE(*stretched.closeness[0], 0.75);
    }

    void degenerateTablesAreSafe()
    {
        for (const Normalisation normalisation : {Normalisation::Vector, Normalisation::MinMax}) {
            const auto rank = [=](const CostTable& table, const std::vector<double>& weights) {
                return topsis(table, {weights, normalisation});
            };
            QVERIFY(rank({}, {1, 1}).order.empty());
            QCOMPARE(*rank({{5, 7}}, {1, 1}).closeness[0], 1);
            QCOMPARE(*rank({{5, 7}, {5, 7}}, {1, 1}).closeness[1], 1);
            QCOMPARE(rank({{9, 0}, {5, 0}}, {0.15, 0.85}).order, (std::vector{1, 0}));
            QCOMPARE(rank({{5, 9}, {9, 2}, {8, 2}}, {0, 1}).order, (std::vector{2, 1, 0}));
            QCOMPARE(rank({{5, 9}, {1, 1}}, {0, 0}).order, (std::vector{1, 0}));
            QCOMPARE(*rank({{1e300, 1}, {1, 1}}, {1e300, 1}).closeness[1], 1);
        }
    }

    void optionsOverALimitTakeNoPartInTheRanking()
    {
        const Ranking limited =
            topsis({{1, 900}, {3, 12}, {4, 5}}, {.weights = {1, 1}, .limits = {std::nullopt, 100}});
        QVERIFY(!limited.closeness[0]);
        QCOMPARE(limited.closeness[1], topsis({{3, 12}, {4, 5}}, {.weights = {1, 1}}).closeness[0]);
    }

    /// Between two options the winner changes where w / 5 = (1 - w) * 7 / 13, at w = 35 / 48 = 0.729.
    void winningRangesMeetWhereTheWinnerChanges()
    {
        const std::vector<WinningRange> ranges = winningRanges({{3, 12}, {4, 5}}, {});
        QCOMPARE(ranges.size(), 2);
        QCOMPARE(ranges[0].option, 1);
        QCOMPARE(ranges[0].to, 0.72);
        QCOMPARE(ranges[1].from, 0.73);
    }
};

QTEST_GUILESS_MAIN(TopsisTest)
#include "TopsisTest.moc"
