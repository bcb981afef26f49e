#include "planners/drilling/bound/LowerBound.h"

#include "base/Random.h"

#include <QTest>

using namespace rigroute;
using namespace rigroute::drilling;

namespace {

enum Kind : unsigned { IdleRigs = 1, OwnEnds = 2, Barred = 4, Kinds = 8 };
enum class Lengths { Straight, Twins, Arbitrary, OneWay, Tiny, Huge };

DistanceMatrix randomMatrix(int sites, Lengths lengths, Random& random)
{
    Line places;
    while (std::ssize(places) < sites) {
        const bool isTwin = lengths == Lengths::Twins && !places.empty() && random.chance(0.5);
        places.push_back(isTwin ? random.pick(places) : Point{3000 * random.unit(), 2000 * random.unit()});
    }
    DistanceMatrix matrix = DistanceMatrix::straightLines(places);
    for (int a = 0; a < sites; ++a) {
        for (int b = 0; b < a; ++b) {
            if (lengths == Lengths::Arbitrary) {
                matrix.setBothWays(a, b, random.below(1'000'000));
            } else if (lengths == Lengths::OneWay) {
                matrix.set(a, b, random.below(3'000'000));
            } else if (lengths == Lengths::Tiny) {
                matrix.setBothWays(a, b, random.below(4));
            } else if (lengths == Lengths::Huge) {
                matrix.setBothWays(a, b, matrix(a, b) + 1'000'000'000'001);
            }
        }
    }
    return matrix;
}

Campaign randomCampaign(unsigned kind, Lengths lengths, Random& random)
{
    const int holes = random.inRange(1, 6);
    const int yards = (kind & OwnEnds) != 0 ? 2 : 0;
    Campaign campaign{.distances = randomMatrix(1 + holes + yards, lengths, random),
                      .rigs = random.inRange(1, (kind & IdleRigs) != 0 ? 3 : std::min(3, holes)),
                      .yards = yards};
    campaign.rules.allowsIdleRigs = (kind & IdleRigs) != 0;
    for (int rig = 0; rig < campaign.rigs && yards > 0; ++rig) {
        const int start = random.pick(std::array{depot, holes + 1, holes + 2});
        campaign.ends.listed.push_back({start, random.pick(std::array{start, depot, holes + 1, anywhere})});
    }
    for (int site = 0; site < campaign.distances.size() && (kind & Barred) != 0; ++site) {
        std::vector<bool>& may = campaign.rules.mayDrill.emplace_back();
        for (int rig = 0; rig < campaign.rigs; ++rig) {
            may.push_back(rig == site % campaign.rigs || random.chance(0.3));
        }
    }
    return campaign;
}

/// Tries every order of the holes and of the cuts between rigs.
std::optional<Millimetres> shortestByEnumeration(const Campaign& campaign)
{
    std::vector<int> order = indexList(campaign.holeCount(), 1);
    order.insert(order.begin(), campaign.rigs - 1, depot);
    std::optional<Millimetres> shortest;
    do {
        Routes plan(1);
        for (const int site : order) {
            site == depot ? void(plan.emplace_back()) : plan.back().push_back(site);
        }
        if (campaign.allows(plan)) {
            Millimetres length = 0;
            forEachLeg(plan, campaign.ends,
                       [&](int from, int to) { length += campaign.distances(from, to); });
            shortest = std::min(length, shortest.value_or(length));
        }
    } while (std::ranges::next_permutation(order).found);
    return shortest;
}

Job stoppedJob()
{
    std::stop_source source;
    source.request_stop();
    return {.stop = source.get_token()};
}

} // namespace

class LowerBoundTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void noPlanIsShorter()
    {
        using enum Lengths;
        Random random(1);
        for (const Lengths lengths : {Straight, Twins, Arbitrary, OneWay, Tiny, Huge}) {
            for (unsigned trial = 0; trial < 25 * Kinds; ++trial) {
                const Campaign campaign = randomCampaign(trial % Kinds, lengths, random);
                const Millimetres shortest = shortestByEnumeration(campaign).value();
                for (const Job& job : {Job(), stoppedJob()}) {
                    const Millimetres bound = lowerBound(campaign, job);
                    QVERIFY2(bound >= 0 && bound <= shortest, qPrintable(QString::number(trial)));
                }
            }
        }
    }

    void itIsNearTheShortestPlanOfEachKind()
    {
        Random random(2);
        for (unsigned kind = 0; kind < Kinds; ++kind) {
            double bounds = 0;
            double plans = 0;
            for (int trial = 0; trial < 40; ++trial) {
                const Campaign campaign = randomCampaign(kind, Lengths::Straight, random);
                bounds += toMetres(lowerBound(campaign, {}));
                plans += toMetres(shortestByEnumeration(campaign).value());
            }
            QVERIFY2(bounds > ((kind & (OwnEnds | Barred)) != 0 ? 0.93 : 0.995) * plans,
                     qPrintable(QString::number(kind)));
        }
    }

    void aRigWithOneHoleDrivesItsLegTwice()
    {
        const Line places{{0, 0}, {300, 0}, {0, 400}, {-500, 0}};
        QCOMPARE(lowerBound({DistanceMatrix::straightLines(places), {}, 3}, {}), 2'400'000);
        QCOMPARE(lowerBound({DistanceMatrix::straightLines(std::span(places).first(2))}, {}), 600'000);
    }

    void oneRigDrivesEveryBranchOfATreeTwice()
    {
        constexpr int sites = 300;
        Random random(3);
        DistanceMatrix tree(sites);
        Millimetres branches = 0;
        for (int site = 1; site < sites; ++site) {
            const int parent = random.inRange(std::max(0, site - 8), site - 1);
            const Millimetres length = random.below(400'000);
            branches += length;
            for (int other = 0; other < site; ++other) {
                tree.setBothWays(site, other, tree(parent, other) + length);
            }
        }
        QCOMPARE(lowerBound({tree}, {}), 2 * branches);
    }

    /// Clusters a metre wide add almost nothing to the shortest plan through their corners.
    void clustersFarApartAreBoundedClosely()
    {
        Random random(4);
        Line places;
        while (places.size() < 8) {
            places.push_back({5000 * random.unit(), 5000 * random.unit()});
        }
        const Millimetres throughCorners =
            shortestByEnumeration({DistanceMatrix::straightLines(places)}).value();
        while (places.size() < 200) {
            places.push_back(places[1 + random.below(7)] + Point{random.unit(), random.unit()});
        }
        const Campaign campaign{DistanceMatrix::straightLines(places)};
        const Millimetres bound = lowerBound(campaign, {});
        QVERIFY(std::abs(bound - throughCorners) < throughCorners / 200);
        QCOMPARE(lowerBound(campaign, {.threads = 1}), bound);
        QVERIFY(lowerBound(campaign, stoppedJob()) < bound);
    }
};

QTEST_APPLESS_MAIN(LowerBoundTest)
#include "LowerBoundTest.moc"
