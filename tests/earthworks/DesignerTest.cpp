#include "earthworks/designer/Designer.h"

#include "base/Collect.h"
#include "earthworks/DesignedNetwork.h"
#include "earthworks/FinishedGround.h"
#include "earthworks/designer/QuadraticModel.h"
#include "support/Checks.h"
#include "support/Shapes.h"

#include <set>

using namespace rigroute;
using Kind = Breach::Kind;

namespace {

struct Case {
    Terrain terrain;
    Line sites;
    Constraints constraints;
    DesignRules rules;

    Design designed(const Job& job = {.threads = 2}) const
    {
        designer::Brief brief{terrain, constraints, {}, rules};
        for (const Point at : sites) {
            brief.sites.push_back({at, !brief.sites.empty()});
        }
        return designer::design(brief, job).value();
    }
};

Terrain groundOf(const HeightFunction& heights)
{
    return terrainOf({{0, 0}, {600, 600}}, 10, heights);
}

double distanceTo(const Line& line, Point place)
{
    double least = infinity;
    for (std::size_t i = 1; i < line.size(); ++i) {
        least = std::min(
            least, distance(place, between(line[i - 1], line[i], nearestShare(line[i - 1], line[i], place))));
    }
    return least;
}

/// Measures the rules from the vertices that would be exported, with none of the designer's own checks.
class Inspector {
public:
    Inspector(const Case& given, const Design& design) : m_given(given), m_design(design)
    {
        for (const DesignedRoad& road : design.roads) {
            inspect(road.alignment.centreLine(), road);
        }
        const DesignedNetwork network(design);
        for (int site = 1; site < std::ssize(design.sites); ++site) {
            inspectCollar(site);
            inspectRoute(network.road(0, site), site);
        }
        FinishedGround(design, {})
            .forEachDisturbed([&](FinishedGround::Corner corner, FinishedGround::Cell cell) {
                note(cell.wall > 1, Kind::Wall);
                note(given.constraints.isNoGo(FinishedGround::centreOf(corner)), Kind::NoGo);
                note(given.constraints.isOutsideLease(FinishedGround::centreOf(corner)), Kind::Lease);
            });
    }

    std::set<Kind> broken;
    bool isJoined = true; ///< Roads end on their pads at their level, and routes keep to roads and pads.

private:
    void note(bool isBroken, Kind kind)
    {
        if (isBroken) {
            broken.insert(kind);
        }
    }

    void inspect(const Road& line, const DesignedRoad& road)
    {
        const std::vector<RoadPoint>& points = line.points;
        for (std::size_t i = 1; i < points.size(); ++i) {
            note(std::abs(points[i].z - points[i - 1].z) >
                     distance(points[i].at, points[i - 1].at) * m_given.rules.maxGrade.ratio() + 0.002,
                 Kind::Grade);
        }
        for (std::size_t i = 4; i < points.size(); ++i) {
            const Point a = points[i - 4].at;
            const Point b = points[i - 2].at;
            const Point c = points[i].at;
            const double circumradius =
                distance(a, b) * distance(b, c) * distance(a, c) / (2 * std::abs(cross(b - a, c - a)));
            note(circumradius < 0.97 * m_given.rules.minRadius && distance(a, c) < 8, Kind::Radius);
        }
        for (const auto& [end, index] :
             {std::pair{points.front(), road.fromPad}, {points.back(), road.toPad}}) {
            const Pad& pad = m_design.pads[index];
            isJoined = isJoined && end.z == pad.level && pad.square.gapTo(end.at).metres < 0.1;
        }
    }

    void inspectCollar(int site)
    {
        const DesignedSite& own = m_design.sites[site];
        const Square& square = m_design.pads[own.pad].square;
        const Point local = square.toLocal(own.point.at);
        note(std::max(std::abs(local.x), std::abs(local.y)) > m_given.rules.formation.padSize / 2 - 2.99,
             Kind::OffPad);
        isJoined =
            isJoined && distance(own.point.at, m_given.sites[site]) <= m_given.rules.collarTolerance + 0.001;
    }

    void inspectRoute(const Road& route, int site)
    {
        const Line line = route.line();
        for (const DesignedSite& other : m_design.sites) {
            note(other.isCollar && other.pad != m_design.sites[site].pad &&
                     other.pad != m_design.sites[0].pad && distanceTo(line, other.point.at) < 4,
                 Kind::Traffic);
        }
        // Off the pads, a route has no corner.
        for (std::size_t i = 2; i < line.size() && m_given.constraints.existingRoads.empty(); ++i) {
            const auto isUnder = [&](const Pad& pad) { return pad.square.gapTo(line[i - 1]).metres < 0.1; };
            isJoined =
                isJoined && (std::abs(turnDegrees(line[i - 1] - line[i - 2], line[i] - line[i - 1])) < 25 ||
                             std::ranges::any_of(m_design.pads, isUnder));
        }
        isJoined = isJoined && route.points.back().at == m_design.sites[site].point.at;
    }

    const Case& m_given;
    const Design& m_design;
};

double lengthOf(const Design& design)
{
    double sum = 0;
    for (const DesignedRoad& road : design.roads) {
        sum += road.alignment.planLength();
    }
    return sum;
}

double priceOf(const Design& design)
{
    return 5 * lengthOf(design) + 3 * design.total().earth();
}

Case randomCase(std::uint64_t seed)
{
    Random random(seed);
    const double relief = 0.4 + 1.2 * random.unit();
    const Point shift{2000 * random.unit(), 2000 * random.unit()};
    Case made{groundOf([&](Point at) { return relief * hills(at + shift); }),
              randomPoints(random.inRange(3, 9), {{120, 120}, {480, 480}}, random)};
    made.rules.maxGrade = Grade::fromDegrees(random.inRange(6, 14));
    made.rules.minRadius = random.inRange(6, 16);
    made.rules.formation.roadWidth = random.inRange(3, 6);
    made.rules.collarTolerance = random.chance(0.3) ? 15 : 0;
    made.constraints.lease = {rectangle({60, 60}, {540, 540})};
    const Point corner = randomPoints(1, {{200, 200}, {350, 350}}, random).front();
    made.constraints.noGo = {rectangle(corner, corner + Point{50, 30})};
    std::erase_if(made.sites,
                  [&](Point at) { return Box{corner, corner + Point{50, 30}}.grown(8).contains(at); });
    return made;
}

} // namespace

#define VERIFY_KEEPS_RULES(given, design)                                                                    \
    do {                                                                                                     \
        const Inspector inspector(given, design);                                                            \
        QVERIFY(inspector.isJoined&& inspector.broken.empty() && (design).breaches.empty());                 \
    } while (false)

class DesignerTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void onLevelGroundARoadIsStraightAndMovesNoEarth()
    {
        const Case given{groundOf(level), {{100, 100}, {500, 370}}, {}, {.streamHectares = 1e6}};
        const Design design = given.designed();
        VERIFY_KEEPS_RULES(given, design);
        const Alignment& road = design.roads.at(0).alignment;
        VERIFY_NEAR(road.planLength(), distance(road.corners.front().at, road.corners.back().at), 0.05);
        QVERIFY(road.planLength() < distance(given.sites[0], given.sites[1]) - 20);
        QVERIFY(design.total().earth() < 5);
    }

    void upAPlaneARoadIsAsLongAsItsGradeNeeds()
    {
        const Case given{groundOf([](Point at) { return 0.4 * at.y; }), {{300, 150}, {300, 400}}};
        const Design design = given.designed();
        VERIFY_KEEPS_RULES(given, design);
        const double least = (design.pads[1].level - design.pads[0].level) / given.rules.maxGrade.ratio();
        QVERIFY(lengthOf(design) >= least && lengthOf(design) < 1.1 * least);
        QCOMPARE(design.roads.at(0).alignment.centreLine().switchbacks().empty(), false);
    }

    void aPadSlidesOntoLevelGroundAsFarAsItsCollarAllows()
    {
        Case given{groundOf([](Point at) { return 0.5 * std::max(0.0, at.y - 300); }),
                   {{100, 200}, {300, 297}}};
        Design design = given.designed();
        QVERIFY(design.pads[1].work.quantities.earth() < 15);

        given.sites[1] = {300, 320};
        const double fixed = priceOf(given.designed());
        given.rules.collarTolerance = 25;
        design = given.designed();
        VERIFY_KEEPS_RULES(given, design);
        QVERIFY(design.sites[1].moved() > 20 && design.pads[1].work.quantities.earth() < 30 &&
                priceOf(design) < fixed / 2);
    }

    void nearHolesShareAPadAndTrafficPassesThemBy()
    {
        const Case given{groundOf(level), {{100, 300}, {300, 296}, {300, 304}, {300, 304}, {500, 300}}};
        const Design design = given.designed();
        VERIFY_KEEPS_RULES(given, design);
        QCOMPARE(std::ranges::count(design.pads, true, &Pad::isDrillPad), 2);
        QCOMPARE(DesignedNetwork(design).distances({})(2, 3), 0);
    }

    void threeRoadsMeetOnATurningPlace()
    {
        const Case given{groundOf(level), {{100, 100}, {500, 100}, {300, 446}}, {}, {.streamHectares = 1e6}};
        const Design design = given.designed();
        VERIFY_KEEPS_RULES(given, design);
        const Pad& junction = design.pads.at(1);
        QVERIFY(!junction.isDrillPad && design.roads.size() == 3);
        VERIFY_NEAR(distance(junction.square.centre, {300, 215}), 0, 25); // The Steiner point.
    }

    void battersStayOutOfNoGoAreasAndInsideTheLease()
    {
        Case given{groundOf([](Point at) { return 0.35 * at.y; }), {{100, 300}, {500, 300}}};
        given.constraints.noGo = {rectangle({280, 290}, {320, 600})};
        given.constraints.lease = {rectangle({50, 255}, {550, 550})};
        const Design design = given.designed();
        VERIFY_KEEPS_RULES(given, design);
    }

    void aRoadMeetsAnExistingOneAtItsLevel()
    {
        Case given{groundOf([](Point at) { return 0.05 * at.x + 0.1 * at.y; }),
                   {{20, 103}, {450, 250}, {200, 112}}};
        given.constraints.existingRoads = {{{0, 103}, {600, 103}}};
        const Design design = given.designed();
        VERIFY_KEEPS_RULES(given, design);
        QCOMPARE(design.sites[0].pad, DesignedSite::noPad);
        QVERIFY(design.roads.size() == 1 && lengthOf(design) < 150);
        for (const Pad* pad : {&design.pads[design.roads[0].fromPad], &design.pads[design.sites[2].pad]}) {
            const Point join = pad->joins.at(0);
            VERIFY_NEAR(join.y, 103, 0.01);
            VERIFY_NEAR(pad->level, 0.05 * join.x + 10.3, 0.01);
        }
    }

    void aDepotJustOffAnExistingRoadNeedsNoSteepRoad()
    {
        for (const double offset : {4, 9, 14, 22, 35}) {
            Case given{groundOf([](Point at) { return 0.3 * at.y; }), {{150, 203 + offset}, {450, 260}}};
            given.constraints.existingRoads = {{{0, 203}, {600, 203}}};
            const Design design = given.designed();
            VERIFY_KEEPS_RULES(given, design);
        }
    }

    void aCrossingIsListedWithItsCatchment()
    {
        Case given{groundOf([](Point at) { return 0.1 * std::abs(at.x - 300) + 0.01 * at.y; }),
                   {{200, 100}, {400, 100}}};
        for (const bool isMapped : {false, true}) {
            const Design design = given.designed();
            QCOMPARE(design.crossings.size(), 1);
            const StreamCrossing& crossing = design.crossings[0];
            QCOMPARE(crossing.isMapped, isMapped);
            VERIFY_NEAR(crossing.point.at.x, 300, 4);
            VERIFY_NEAR(crossing.catchment.hectares, 610 * (605 - crossing.point.at.y) / 10'000, 2);
            given.constraints.watercourses = {{{303, 0}, {303, 600}}};
        }
    }

    void aBatterThatNeverMeetsTheGroundIsMarked()
    {
        for (const double slope : {0.4, 1.2}) {
            const Case given{groundOf([slope](Point at) { return slope * at.y; }), {{250, 300}, {350, 300}}};
            QCOMPARE(given.designed().pads.at(1).work.isOpen, slope > 1);
        }
    }

    void aCollarAgainstABoundaryIsNamed()
    {
        Case given{groundOf(level), {{100, 300}, {400, 300}}};
        given.constraints.noGo = {rectangle({401, 200}, {450, 400})};
        const Design design = given.designed();
        QCOMPARE(design.breaches.size(), 1);
        QVERIFY(design.breaches[0].kind == Kind::NoGo && distance(design.breaches[0].at, {400, 300}) < 20);

        given.rules.collarTolerance = 5;
        const Design moved = given.designed();
        VERIFY_KEEPS_RULES(given, moved);
    }

    void randomGroundKeepsEveryRuleOrNamesIt()
    {
        int clean = 0;
        constexpr int cases = 16;
        for (std::uint64_t seed = 1; seed <= cases; ++seed) {
            const Case given = randomCase(seed);
            const Design design = given.designed();
            const Inspector inspector(given, design);
            QVERIFY2(inspector.isJoined && !inspector.broken.contains(Kind::Grade),
                     qPrintable(QString::number(seed)));
            for (const Kind kind : inspector.broken) {
                QVERIFY2(std::ranges::count(design.breaches, kind, &Breach::kind) > 0,
                         qPrintable(QString::number(seed)));
            }
            clean += design.breaches.empty() ? 1 : 0;
        }
        QVERIFY2(clean >= cases * 3 / 4, qPrintable(QString::number(clean)));
    }

    void threadsChangeNothingAndAStopIsObeyed()
    {
        const Case given = randomCase(3);
        std::vector<double> shares;
        const Design one = given.designed(
            {.threads = 1, .onProgress = [&](double share) { shares.push_back(std::round(share * 1000)); }});
        const Design three = given.designed({.threads = 3});
        QVERIFY(collect(one.roads, &DesignedRoad::alignment) ==
                collect(three.roads, &DesignedRoad::alignment));
        QVERIFY(one.total() == three.total() && shares.size() > 10 && std::ranges::is_sorted(shares));

        std::stop_source stop;
        const auto stopLate = [&](double share) {
            if (share > 0.7) {
                stop.request_stop();
            }
        };
        QVERIFY_THROWS_EXCEPTION(Cancelled,
                                 given.designed({.stop = stop.get_token(), .onProgress = stopLate}));
    }

    void aStepOfTheModelReachesTheLeastOfItsSquares()
    {
        // Every term is zero at one point, so that is where their squares are least.
        using designer::QuadraticModel;
        constexpr int banded = 30;
        Random random(1);
        std::vector<double> point(banded + QuadraticModel::border);
        std::ranges::generate(point, [&] { return random.unit() - 0.5; });
        QuadraticModel model;
        model.reset(banded);
        for (int count = 0; count < 200; ++count) {
            QuadraticModel::Term term{0, 1 + random.unit(), count % (banded - QuadraticModel::band + 1),
                                      QuadraticModel::band};
            for (int i = 0; i < term.count; ++i) {
                term.slopes[i] = random.unit() - 0.5;
                term.value -= term.slopes[i] * point[term.first + i];
            }
            for (int i = 0; i < QuadraticModel::border; ++i) {
                term.borderSlopes[i] = random.unit() - 0.5;
                term.value -= term.borderSlopes[i] * point[banded + i];
            }
            model.addSquare(term);
        }
        const std::vector<double> step = model.step(0);
        for (std::size_t i = 0; i < point.size(); ++i) {
            VERIFY_NEAR(step.at(i), point[i], 1e-9);
        }
    }
};

QTEST_APPLESS_MAIN(DesignerTest)
#include "DesignerTest.moc"
