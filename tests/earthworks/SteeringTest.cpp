#include "earthworks/DesignedNetwork.h"
#include "earthworks/SteeredPieces.h"
#include "earthworks/designer/Designer.h"
#include "earthworks/designer/steering/Steered.h"
#include "support/Checks.h"
#include "support/Shapes.h"

using namespace rigroute;

namespace {

struct Case {
    Case(const HeightFunction& heights, Line places)
        : terrain(terrainOf({{0, 0}, {600, 600}}, 10, heights)), sites(std::move(places))
    {
    }

    designer::Brief brief() const
    {
        designer::Brief made{terrain, constraints, {}, {.streamHectares = 1e6}};
        for (const Point at : sites) {
            made.sites.push_back({at, !made.sites.empty()});
        }
        return made;
    }
    Design designed() const { return designer::design(brief(), {.threads = 2}).value(); }
    Design steered(const Design& design, const Steering& steering, int threads = 2) const
    {
        return designer::steered(design, steering, brief(), {.threads = threads});
    }

    Terrain terrain;
    Line sites;
    Constraints constraints;
};

Line lineOf(const DesignedRoad& road)
{
    return densified(road.alignment.centreLine().line(), 0.1);
}

Point pointOf(const DesignedRoad& road, double share)
{
    const Line line = lineOf(road);
    return line[static_cast<std::size_t>(share * static_cast<double>(line.size() - 1))];
}

double gapBetween(const DesignedRoad& road, Point place)
{
    return distance(place,
                    std::ranges::min(lineOf(road), {}, [place](Point at) { return distance(at, place); }));
}

/// From the vertices that would be exported: the grade, the radius, and the ends on the pads.
bool keepsRules(const Design& design)
{
    bool keeps = DesignedNetwork(design).joinsAllSites();
    for (const DesignedRoad& road : design.roads) {
        const std::vector<RoadPoint> points = road.alignment.centreLine().points;
        for (std::size_t i = 1; i < points.size(); ++i) {
            keeps =
                keeps && std::abs(points[i].z - points[i - 1].z) <=
                             distance(points[i].at, points[i - 1].at) * design.rules.maxGrade.ratio() + 0.002;
        }
        for (std::size_t i = 4; i < points.size(); ++i) {
            const auto [a, b, c] = std::array{points[i - 4].at, points[i - 2].at, points[i].at};
            const double radius =
                distance(a, b) * distance(b, c) * distance(a, c) / (2 * std::abs(cross(b - a, c - a)));
            keeps = keeps && (radius >= 0.97 * design.rules.minRadius || distance(a, c) >= 8);
        }
        for (const auto& [end, pad] :
             {std::pair{points.front(), road.fromPad}, {points.back(), road.toPad}}) {
            keeps = keeps && end.z == design.pads[pad].level &&
                    design.pads[pad].square.gapTo(end.at).metres < 0.1;
        }
    }
    return keeps;
}

/// The pieces that lie otherwise in one design than in the other.
std::vector<int> changedPieces(const Design& a, const Design& b)
{
    std::vector<int> pieces;
    for (int road = 0; road < std::ssize(a.roads); ++road) {
        if (a.roads[road].alignment != b.roads[road].alignment) {
            pieces.push_back(road);
        }
    }
    for (int pad = 0; pad < std::ssize(a.pads); ++pad) {
        if (a.pads[pad].square != b.pads[pad].square || a.pads[pad].level != b.pads[pad].level) {
            pieces.push_back(a.pieceOfPad(pad));
        }
    }
    return pieces;
}

int longestRoad(const Design& design)
{
    const auto length = [](const DesignedRoad& road) { return road.alignment.planLength(); };
    return static_cast<int>(std::ranges::max_element(design.roads, {}, length) - design.roads.begin());
}

} // namespace

class SteeringTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void onLevelGroundARoadGoesStraightToItsWaypointAndOn()
    {
        const Case given(level, {{100, 300}, {500, 300}});
        const Design before = given.designed();
        const Point place{300, 450};
        const Design after = given.steered(before, withWaypoint({}, before, 0, {300, 300}, place));
        QVERIFY(keepsRules(after) && after.breaches.empty() && gapBetween(after.roads[0], place) <= 0.5);
        const double least =
            before.pads[0].square.gapTo(place).metres + before.pads[1].square.gapTo(place).metres;
        VERIFY_NEAR(after.roads[0].alignment.planLength(), least + 3, 3.5);
        VERIFY_NEAR(after.roads[0].work.quantities.area, 4.3 * least, 0.03 * 4.3 * least);
    }

    void aRoadClimbsToAWaypointAboveItWithinItsGrade()
    {
        // The waypoint is 30 m up, and 125 m from each pad. At 10 degrees that takes 170 m each way.
        const Case given([](Point at) { return 0.3 * at.y; }, {{225, 250}, {375, 250}});
        const Design before = given.designed();
        const Design after = given.steered(before, withWaypoint({}, before, 0, {300, 250}, {300, 350}));
        QVERIFY(keepsRules(after) && after.breaches.empty() && gapBetween(after.roads[0], {300, 350}) <= 0.5);
        QVERIFY(after.roads[0].alignment.planLength() > 280 && std::abs(after.roads[0].work.deepest) < 5);
    }

    void waypointsArePassedInTheOrderOfTheirGrips()
    {
        const Case given(level, {{100, 300}, {500, 300}});
        Design design = given.designed();
        Steering steering;
        for (const auto& [share, place] : {std::pair{0.7, Point{400, 360}}, {0.2, {200, 240}}}) {
            steering = withWaypoint(steering, design, 0, pointOf(design.roads[0], share), place);
            design = given.steered(design, steering);
        }
        QCOMPARE(design.roads[0].waypoints, (Line{{200, 240}, {400, 360}}));

        // A waypoint that is dragged again leaves its old place.
        steering = withWaypoint(steering, design, 0, {200, 240}, {200, 360});
        design = given.steered(design, steering);
        QVERIFY(keepsRules(design) && steering.waypoints.size() == 2 &&
                gapBetween(design.roads[0], {200, 240}) > 50);
        QVERIFY(gapBetween(design.roads[0], {200, 360}) <= 0.5 &&
                gapBetween(design.roads[0], {400, 360}) <= 0.5);
    }

    void aRoadGoesRoundANoGoAreaToItsWaypointButNeverIntoIt()
    {
        Case given(level, {{100, 200}, {500, 200}});
        given.constraints.noGo = {rectangle({200, 250}, {400, 300})};
        const Design before = given.designed();
        const Design round = given.steered(before, withWaypoint({}, before, 0, {300, 200}, {300, 340}));
        QVERIFY(keepsRules(round) && round.breaches.empty() && gapBetween(round.roads[0], {300, 340}) <= 0.5);
        QVERIFY(std::ranges::none_of(lineOf(round.roads[0]),
                                     [&](Point at) { return given.constraints.isNoGo(at); }));

        for (const Point place : {Point{300, 275}, {300, 900}, given.sites[1]}) {
            const Steering steering = withWaypoint({}, before, 0, {300, 200}, place);
            const Design after = given.steered(before, steering);
            QVERIFY(changedPieces(before, after).empty() && !isObeyed(after, steering.waypoints[0]));
        }
    }

    void aWaypointThatCannotBeReachedLeavesTheOthersInForce()
    {
        Case given(level, {{100, 200}, {500, 200}});
        Area ring = rectangle({150, 300}, {250, 400});
        ring.rings.push_back(rectangle({180, 330}, {220, 370}).rings.front());
        given.constraints.noGo = {ring};
        const Design before = given.designed();
        Steering steering = withWaypoint({}, before, 0, {200, 200}, {200, 350});
        steering = withWaypoint(steering, before, 0, {400, 200}, {400, 240});
        const Design after = given.steered(before, steering);
        QVERIFY(keepsRules(after) && !isObeyed(after, steering.waypoints[0]));
        QVERIFY(gapBetween(after.roads[0], {400, 240}) <= 0.5);
    }

    void aTurnedPadKeepsItsCollarAndItsRoads()
    {
        const Case given([](Point at) { return 0.25 * at.y; }, {{100, 300}, {300, 300}, {500, 300}});
        const Design before = given.designed();
        const int pad = before.sites[1].pad;
        const Design after = given.steered(before, withTurn({}, before, pad, 30));
        QVERIFY(keepsRules(after) && after.breaches.empty());
        const auto [a, b, c, d] = after.pads[pad].square.corners();
        VERIFY_NEAR(std::fmod(std::atan2(b.x - a.x, b.y - a.y) * 180 / std::numbers::pi + 360, 90), 30, 1e-6);
        QVERIFY(after.pads[pad].square.gapTo(given.sites[1]).metres < -2.99);
        QCOMPARE(after.sites[1].point, (RoadPoint{given.sites[1], after.pads[pad].level}));
        QCOMPARE(changedPieces(before, after), (std::vector{0, 1, before.pieceOfPad(pad)}));
    }

    void aPadIsNotTurnedOffItsCollars()
    {
        // They are 18 m apart, and so fit only on the diagonal of the 14 m within the pad's margin.
        const Case given(level, {{100, 300}, {300, 291}, {300, 309}});
        const Design before = given.designed();
        QCOMPARE(before.sites[1].pad, before.sites[2].pad);
        const Steering steering = withTurn({}, before, before.sites[1].pad, 0);
        const Design after = given.steered(before, steering);
        QVERIFY(changedPieces(before, after).empty() && !isObeyed(after, steering.turns[0]));
    }

    void steeringFindsItsRoadInAnotherNetworkOrLapses()
    {
        Case given(level, {{100, 100}, {100, 400}, {450, 400}});
        const Design first = given.designed();
        const int road = roadNear(first, {350, 400}, 100).value();
        const Steering steering = withWaypoint({}, first, road, pointOf(first.roads[road], 0.6), {330, 470});

        given.sites.insert(given.sites.begin() + 1, {{300, 60}, {250, 410}});
        const Design second = given.steered(given.designed(), steering);
        QVERIFY(keepsRules(second));
        QVERIFY(gapBetween(second.roads.at(roadThrough(second, {330, 470}).value()), {330, 470}) <= 0.5);

        given.sites.pop_back();
        const Design third = given.designed();
        QVERIFY(!roadFor(third, steering.waypoints[0]) &&
                changedPieces(third, given.steered(third, steering)).empty());
    }

    void onRandomHillsOnlyTheSteeredPartChangesAndReleaseRestoresIt()
    {
        for (std::uint64_t seed = 1; seed <= 6; ++seed) {
            Random random(seed);
            const Point shift{2000 * random.unit(), 2000 * random.unit()};
            const Case given([&](Point at) { return hills(at + shift); },
                             randomPoints(4, {{120, 120}, {480, 480}}, random));
            const Design before = given.designed();
            const int road = longestRoad(before);
            const Point grip = pointOf(before.roads[road], 0.5);
            const Point place = grip + directionOf(7 * random.unit()) * (10 + 30 * random.unit());
            Steering steering = withWaypoint({}, before, road, grip, place);
            const Design moved = given.steered(before, steering);
            QVERIFY2(keepsRules(moved) && gapBetween(moved.roads[road], place) <= 0.5,
                     QByteArray::number(seed));
            QCOMPARE(changedPieces(before, moved), std::vector{road});
            QVERIFY(changedPieces(moved, given.steered(before, steering, 1)).empty());

            const int pad = before.roads[road].toPad;
            steering = withTurn(steering, moved, pad, azimuthOf(moved.pads[pad].square.axis) + 25);
            const Design turned = given.steered(moved, steering);
            QVERIFY2(keepsRules(turned) && isObeyed(turned, steering.turns[0]) &&
                         gapBetween(turned.roads[road], place) <= 0.5,
                     QByteArray::number(seed));

            const Design padAlone = given.steered(turned, {.waypoints = steering.waypoints});
            QVERIFY(keepsRules(padAlone) && gapBetween(padAlone.roads[road], place) <= 0.5);
            QCOMPARE(changedPieces(before, padAlone), std::vector{road});
            const Design roadAlone = given.steered(turned, {.turns = steering.turns});
            QVERIFY(keepsRules(roadAlone) && !isObeyed(roadAlone, steering.waypoints[0]) &&
                    isObeyed(roadAlone, steering.turns[0]));

            const Design released = given.steered(turned, {});
            QVERIFY(changedPieces(before, released).empty() && released.total() == before.total());
        }
    }
};

QTEST_GUILESS_MAIN(SteeringTest)
#include "SteeringTest.moc"
