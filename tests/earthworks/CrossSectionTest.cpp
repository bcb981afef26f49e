#include "earthworks/DeepestPlaces.h"
#include "earthworks/FinishedGround.h"
#include "earthworks/LongSection.h"
#include "support/Checks.h"
#include "support/Shapes.h"

using namespace rigroute;

namespace {

Design on(const HeightFunction& ground)
{
    return {.rules = {.formation = {.roadWidth = 4}},
            .ground = terrainOf({{-200, -200}, {200, 200}}, 5, ground)};
}

/// It rises to the north.
Design onPlane(double slope)
{
    return on([slope](Point at) { return slope * at.y; });
}

DesignedRoad roadThrough(std::vector<Alignment::Corner> corners, double from, double to)
{
    Alignment alignment{std::move(corners), {}};
    alignment.profile = {{0, from}, {alignment.planLength(), to}};
    return {alignment};
}

/// Gives each piece the cells that it changes, as a finished design has them.
void takeOff(Design& design)
{
    FinishedGround(design, {})
        .forEachDisturbed([&](FinishedGround::Corner corner, FinishedGround::Cell cell) {
            Earthwork& work = design.workOf(cell.piece);
            work.quantities += {std::max(0.0F, -cell.change), std::max(0.0F, cell.change), 1};
            if (std::abs(cell.change) > std::abs(work.deepest)) {
                work.deepest = cell.change;
                work.deepestAt = FinishedGround::centreOf(corner);
            }
        });
}

/// A road with a bend from one pad to another, on uneven ground.
Design randomDesign(std::uint64_t seed, double tilt = 0.3)
{
    Random random(seed);
    const Line drawn = randomPoints(4, {{-1, -1}, {1, 1}}, random);
    const auto ground = [=](Point at) {
        return tilt * dot(drawn[0], at) + 2.5 * std::sin(at.x / 13 + 3 * drawn[1].x) * std::cos(at.y / 17);
    };
    Design design = on(ground);
    const Point start{-70, 0};
    const Point end = Point{20, 70} + drawn[2] * 15;
    const double from = ground(start) + 2 * drawn[3].x;
    const double to = ground(end) + 2 * drawn[3].y;
    design.roads = {roadThrough({{start}, {{20, 0}, 15}, {end}}, from, to)};
    design.pads = {{.square = {start - Point{10, 0}, {1, 0}, 10}, .level = from},
                   {.square = {end + Point{0, 9}, directionOf(drawn[1].y), 10}, .level = to}};
    takeOff(design);
    return design;
}

} // namespace

/// Beds are 4 m wide, with batters of 1 in cut and 1.5 in fill.
class CrossSectionTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aRoadOnASideSlopeHasTwoTriangles()
    {
        for (const auto& [slope, inCut] : {std::pair{0.3, 2.0}, {0.5, 2.343}, {0.5, 4.0}, {0.1, 0.5}}) {
            Design design = onPlane(slope);
            const double level = slope * (2 - inCut);
            design.roads = {roadThrough({{{-100, 0}}, {{100, 0}}}, level, level)};
            CrossSection section = Sections(design).acrossRoad(0, 77);

            // Looking east, the hill is on the left.
            const double onFill = 4 - inCut;
            const double cutRun = slope * inCut / (1 - slope);
            const double fillRun = slope * onFill / (1 / 1.5 - slope);
            VERIFY_NEAR(distance(section.centre, {-23, 0}), 0, 1e-9);
            VERIFY_NEAR(section.bed.width(), 4, 1e-9);
            VERIFY_NEAR(section.works.from, -2 - cutRun, 0.05);
            VERIFY_NEAR(section.works.to, 2 + fillRun, 0.05);
            VERIFY_NEAR(section.cutArea, slope * inCut * (inCut + cutRun) / 2, 0.005);
            VERIFY_NEAR(section.fillArea, slope * onFill * (onFill + fillRun) / 2, 0.005);
            VERIFY_NEAR(section.deepestCut->change(), -slope * inCut, 0.001);
            VERIFY_NEAR(section.deepestCut->offset, -2, 1e-9);
            QCOMPARE(section.deepestFill.has_value(), onFill > 0);

            section.turnRound();
            VERIFY_NEAR(section.heading().x, -1, 1e-9);
            VERIFY_NEAR(section.works.to, 2 + cutRun, 0.05);
            VERIFY_NEAR(section.placeOf(section.deepestCut->offset).y, 2, 1e-9);
            QVERIFY(std::ranges::is_sorted(section.samples, {}, &CrossSection::Sample::offset));
        }
    }

    void aRampOnLevelGroundIsATrapezium()
    {
        Design design = onPlane(0);
        design.roads = {roadThrough({{{0, -50}}, {{0, 0}, 20}, {{50, 0}}}, -3, 3)};
        const Sections sections(design);
        const double length = 60 + 10 * std::numbers::pi;
        const LongSection profile = LongSection::ofRoad(sections, 0);
        VERIFY_NEAR(profile.length(), length, 1e-9);
        for (const double station : {10.0, 35.0, 58.0, 80.0}) {
            const double height = 6 * station / length - 3;
            const double spread = std::abs(height) * (height < 0 ? 1 : 1.5);
            const CrossSection section = sections.acrossRoad(0, station);
            VERIFY_NEAR(height < 0 ? section.cutArea : section.fillArea, std::abs(height) * (4 + spread),
                        0.06);
            QCOMPARE(height < 0 ? section.fillArea : section.cutArea, 0);
            VERIFY_NEAR(section.works.width(), 4 + 2 * spread, 0.1);
            VERIFY_NEAR(profile.at(station).change(), height, 0.005);
            VERIFY_NEAR(distance(profile.at(station).point.at, section.centre), 0, 0.03);
            VERIFY_NEAR(sections.stationOf(0, section.placeOf(2.5)), station, 1e-6);
        }
    }

    void theOtherLimbOfAHairpinIsNotCounted()
    {
        Design design = onPlane(0);
        design.roads = {roadThrough({{{-60, 0}}, {{10, 0}, 10}, {{10, 20}, 10}, {{-60, 20}}}, 2, 2)};
        const CrossSection section = Sections(design).acrossRoad(0, 30);
        VERIFY_NEAR(section.fillArea, 2 * (4 + 3), 0.01);
        const auto other = std::ranges::lower_bound(section.samples, -20, {}, &CrossSection::Sample::offset);
        VERIFY_NEAR(other->change(), 2, 1e-6);
        QVERIFY(!other->isOwn);
    }

    void aPadIsCutDownTheSlopeAndAlongIt()
    {
        Design design = onPlane(0.3);
        design.pads = {{.square = {{0, 0}, {1, 0}, 10}, .level = -0.6}};
        const Sections sections(design);
        const auto [down, along] = sections.acrossPad(0);
        VERIFY_NEAR(std::abs(down.right.y), 1, 1e-9);
        VERIFY_NEAR(down.cutArea, 3.6 * (12 + 3.6 / 0.7) / 2, 0.01);
        VERIFY_NEAR(down.fillArea, 2.4 * (8 + 2.4 / (1 / 1.5 - 0.3)) / 2, 0.01);
        VERIFY_NEAR(along.cutArea, 0.6 * 20.6, 0.01);
        QCOMPARE(along.fillArea, 0);

        const CrossSection diagonal = sections.acrossPad(0, Point{11, 11})[0];
        VERIFY_NEAR(diagonal.bed.width(), 20 * std::numbers::sqrt2, 1e-9);
        VERIFY_NEAR(diagonal.marked->change(), -0.6 + std::numbers::sqrt2 - 3.3, 1e-5);
    }

    void aWayHasGroundOnlyWhereSomethingIsBuilt()
    {
        Design design = onPlane(0.2);
        design.pads = {{.square = {{0, 0}, {1, 0}, 10}}};
        const Sections sections(design);
        const Road way{{{{0, 5}, 0}, {{0, -10}, 0, true}, {{0, -40}, -7, true}}};
        const LongSection line = LongSection::ofWay(way, Grade::fromDegrees(10), &sections);
        VERIFY_NEAR(line.length(), 15 + std::hypot(30, 7), 1e-9);
        VERIFY_NEAR(line.at(0).change(), -1, 1e-5);
        VERIFY_NEAR(line.at(12.5).change(), 1.5, 1e-5);
        QCOMPARE(line.at(35).change(), 0);
        VERIFY_NEAR(line.nearestTo({3, -25}).grade, -7.0 / 30, 1e-9);
        QCOMPARE(LongSection::ofWay(way, Grade::fromDegrees(10), nullptr).at(12.5).change(), 0);
    }

    void aSectionPassesThroughAnyCellOfTheFinishedGround()
    {
        for (std::uint64_t seed = 1; seed <= 3; ++seed) {
            const Design design = randomDesign(seed);
            const Sections sections(design);
            int count = 0;
            FinishedGround(design, {})
                .forEachDisturbed([&](FinishedGround::Corner corner, FinishedGround::Cell cell) {
                    const Point at = FinishedGround::centreOf(corner);
                    if (++count % 61 == 0) {
                        QCOMPARE(sections.pieceNear(at), cell.piece);
                        const CrossSection section = cell.piece == 0
                                                         ? sections.acrossRoadAt(0, at)
                                                         : sections.acrossPad(cell.piece - 1, at)[0];
                        VERIFY_NEAR(distance(section.placeOf(section.marked->offset), at), 0, 0.011);
                        VERIFY_NEAR(section.marked->change(), cell.change, 0.01);
                    }
                });
            QVERIFY(count > 1000);
        }
    }

    void aRoadsSectionsAddUpToItsVolumes()
    {
        for (std::uint64_t seed = 1; seed <= 3; ++seed) {
            // Areas times lengths give a volume only where batters are short beside the bend's radius.
            const Design design = randomDesign(seed, 0.03);
            const Sections sections(design);
            constexpr int steps = 100;
            const double step = design.roads[0].alignment.planLength() / steps;
            Quantities sum;
            for (int i = 0; i < steps; ++i) {
                const CrossSection section = sections.acrossRoad(0, (i + 0.5) * step);
                sum += Quantities{section.cutArea, section.fillArea} * step;
            }
            const Quantities& built = design.roads[0].work.quantities;
            VERIFY_NEAR(sum.cut, built.cut, 0.04 * built.earth());
            VERIFY_NEAR(sum.fill, built.fill, 0.04 * built.earth());
        }
    }

    void theDeepestCutAndFillAreThoseOfTheFinishedGround()
    {
        int hidden = 0;
        for (std::uint64_t seed = 1; seed <= 30; ++seed) {
            const Design design = randomDesign(seed);
            float cut = 0;
            float fill = 0;
            FinishedGround(design, {})
                .forEachDisturbed([&](FinishedGround::Corner, FinishedGround::Cell cell) {
                    cut = std::max(cut, -cell.change);
                    fill = std::max(fill, cell.change);
                });
            const DeepestPlaces found = DeepestPlaces::of(Sections(design));
            VERIFY_NEAR(found.cut->depth, cut, 1e-4);
            VERIFY_NEAR(found.fill->depth, fill, 1e-4);
            for (const DeepestPlaces::Place& place : {*found.cut, *found.fill}) {
                hidden += design.workOf(place.piece).deepestAt == place.at ? 0 : 1;
            }
        }
        // Those that lie on a piece which is deeper the other way.
        QVERIFY(hidden > 5);

        Design sunk = onPlane(0);
        sunk.pads = {{.square = {{0, 0}, {1, 0}, 10}, .level = -1}};
        takeOff(sunk);
        QVERIFY(!DeepestPlaces::of(Sections(sunk)).fill);
    }
};

QTEST_GUILESS_MAIN(CrossSectionTest)
#include "CrossSectionTest.moc"
