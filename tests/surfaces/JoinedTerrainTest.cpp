#include "support/Checks.h"
#include "surfaces/SampleGround.h"

using namespace rigroute;
using namespace rigroute::sample;
using namespace rigroute::surfaces;

class JoinedTerrainTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void theSmallerSurveyLiesOnTopInAnyOrder()
    {
        const QString regional = m_files.writeRaster("regional.tif", level);
        const QString pit = m_files.write(
            "pit.obj", objOf(meshOf({{100, 100}, {300, 300}}, 200, [](Point) { return 60; }, testOrigin)));
        const QString wide = m_files.write(
            "wide.obj", objOf(meshOf({{0, 0}, {2000, 2000}}, 1000, [](Point) { return 80; }, testOrigin)));
        for (const QStringList& paths : {QStringList{regional, pit, wide}, {wide, pit, regional}}) {
            const Dem dem({paths});
            QCOMPARE(dem.crs().code(), "EPSG:32611");
            QCOMPARE(heightIn(dem, {200, 200}), 60);
            QCOMPARE(heightIn(dem, {400, 200}), 100);
            QCOMPARE(heightIn(dem, {1500, 200}), 80);
        }
    }

    void filesOfOneGroundAreTriangulatedTogether()
    {
        Polyline west = cloud();
        Polyline east = west;
        std::erase_if(west, [](const Vertex& at) { return at.x > testOrigin.x + 95; });
        std::erase_if(east, [](const Vertex& at) { return at.x < testOrigin.x + 105; });
        const Dem sheets({{m_files.write("w.xyz", rowsOf("%1 %2 %3\n", west)),
                           m_files.write("e.xyz", rowsOf("%1 %2 %3\n", east))}});
        VERIFY_NEAR(heightIn(sheets, {100, 100}), plane({100, 100}), 0.01);

        const QString contours = m_files.write("c.dxf", dxfOf(dxfContours(coneContours(), "0")));
        const QString spots =
            m_files.write("s.xyz", "500100 4000100 600\n500030 4000100 565\n500100 4000170 565\n");
        const Dem joined({{contours, spots}});
        VERIFY_NEAR(heightIn(joined, {100, 100}), 600, 0.5);
        VERIFY_NEAR(heightIn(joined, {70, 130}), cone({70, 130}), 0.1);
    }

    void aSurveyThatChangesAPartReplacesTheOldContours()
    {
        const QString old = writeContours("old.dxf", slopeContours({{0, 0}, {400, 400}}));
        for (const double depth : {40.0, 10.0, -10.0}) {
            const QString survey =
                writeContours(fill("survey%1.dxf", depth),
                              slopeContours({{55, 50}, {355, 350}}, {{160, 160}, {240, 240}}, depth));
            for (const QStringList& paths : {QStringList{old, survey}, {survey, old}}) {
                const Dem dem({paths});
                VERIFY_NEAR(heightIn(dem, {200, 200}), 600 - depth, 0.1);
                VERIFY_NEAR(heightIn(dem, {20, 200}), 510, 0.1);
                VERIFY_SAYS(dem.warnings().join(' '), "old.dxf", fileName(survey), "not joined");
            }
        }
    }

    void aChangedSurveyIsNotJoinedByWayOfAnotherSheet()
    {
        const Dem dem({{writeContours("west.dxf", slopeContours({{0, 0}, {400, 400}})),
                        writeContours("east.dxf", slopeContours({{410, 0}, {800, 400}})),
                        writeContours("across.dxf", slopeContours({{205, 100}, {425, 300}},
                                                                  {{220, 120}, {380, 280}}, 40))}});
        VERIFY_NEAR(heightIn(dem, {300, 200}), 610, 0.1);
        VERIFY_NEAR(heightIn(dem, {405, 30}), 702.5, 0.1);
    }

    void aSheetThatChangesTheStripItSharesIsNotJoined()
    {
        const Dem dem({{writeContours("first.dxf", slopeContours({{0, 0}, {600, 400}})),
                        writeContours("second.dxf", slopeContours({{525, 0}, {1005, 400}},
                                                                  {{530, 160}, {590, 240}}, 40))}});
        VERIFY_NEAR(heightIn(dem, {560, 200}), 740, 0.1);
    }

    void contoursThatAgreeGetNoWarning()
    {
        std::array<std::vector<Polyline>, 2> byLevel;
        std::array<std::vector<Polyline>, 2> bySide;
        for (const Polyline& line : slopeContours({{0, 0}, {400, 400}})) {
            byLevel[std::fmod(line[0].z, 10) == 0 ? 0 : 1].push_back(line);
            // The second sheet is the north-east corner, and the first is the L round it.
            const auto corner = std::ranges::find_if(line, [](const Vertex& at) {
                return at.x > testOrigin.x + 150 && at.y > testOrigin.y + 150;
            });
            bySide[0].emplace_back(line.begin(), corner);
            if (corner != line.end()) {
                bySide[1].emplace_back(corner, line.end());
            }
        }
        for (const auto& [one, other] : {byLevel, bySide}) {
            const Dem dem({{writeContours("one.dxf", one), writeContours("other.dxf", other)}});
            VERIFY_NEAR(heightIn(dem, {203, 200}), 601.5, 0.1);
            QCOMPARE(dem.warnings(), QStringList());
        }
    }

    void shapesThatAreMixedThoughTheyDifferGetAWarning()
    {
        const std::vector<Polyline> old = slopeContours({{0, 0}, {400, 400}});
        const QString spots = m_files.write("spots.xyz", "500055 4000050 527.5\n500355 4000060 677.5\n"
                                                         "500345 4000350 672.5\n500065 4000340 532.5\n"
                                                         "500205 4000200 570\n");
        const Dem files({{writeContours("map.dxf", old), spots}});
        QCOMPARE(files.tiles().size(), 1);
        VERIFY_SAYS(files.warnings().join(' '), "spots.xyz", "map.dxf", "500205, 4000200");

        const QByteArray entities =
            dxfContours(old, "2019") +
            dxfContours(slopeContours({{55, 50}, {355, 350}}, {{160, 160}, {240, 240}}, 40), "2026");
        VERIFY_SAYS(Dem({{m_files.write("years.dxf", dxfOf(entities))}}).warnings().join(' '), "2019", "2026",
                    "differ", "--layers");
    }

    void aLatticeOfPointsLiesOverALargerDemThoughThatIsFiner()
    {
        const QString regional = m_files.writeRaster("finer.tif", level);
        const QString pit = writeLattice("pit.xyz", {{100, 100}, {300, 300}}, 60);
        for (const QStringList& paths : {QStringList{regional, pit}, {pit, regional}}) {
            const Dem dem({paths});
            QCOMPARE(heightIn(dem, {200, 200}), 60);
            QCOMPARE(heightIn(dem, {400, 200}), 100);
            QCOMPARE(dem.doubtsAboutSystems(), QStringList());
        }
    }

    void sheetsOfALatticeAreAsLargeAsAllOfThem()
    {
        // Each is smaller than the raster, and the three are larger.
        const Dem dem(
            {{writeLattice("1.xyz", {{0, 0}, {780, 800}}, 60),
              writeLattice("2.xyz", {{800, 0}, {1580, 800}}, 60),
              writeLattice("3.xyz", {{1600, 0}, {2380, 800}}, 60), m_files.writeRaster("drone.tif", level),
              writeLattice("4.xyz", {{100, 100}, {300, 300}}, 40)}});
        QCOMPARE(heightIn(dem, {500, 200}), 100);
        QCOMPARE(heightIn(dem, {1500, 200}), 60);
        QCOMPARE(heightIn(dem, {200, 200}), 40);
    }

    void aLatticeFarFromTheRestGetsAWarning()
    {
        const Dem dem({{m_files.writeRaster("near.tif", level),
                        writeLattice("far.xyz", {{-490'000, 100}, {-489'800, 300}}, 60)}});
        VERIFY_SAYS(dem.doubtsAboutSystems().join(' '), "far.xyz", "far from the rest");
    }

    void aSurfaceIsGriddedAgainOnlyOnceItHasChanged()
    {
        const TerrainSource source{{m_files.write("kept.obj", objOf(sloping))}};
        const Dem first(source);
        QCOMPARE(Dem(source).tiles()[0].values, first.tiles()[0].values);
        m_files.write("kept.obj", objOf(meshOf(site, 100, level, testOrigin)));
        QCOMPARE(heightIn(Dem(source), {50, 50}), 100);
    }

private:
    QString writeContours(const QString& name, const std::vector<Polyline>& lines) const
    {
        return m_files.write(name, dxfOf(dxfContours(lines, "0")));
    }

    /// Level, with points 20 m apart.
    QString writeLattice(const QString& name, const Box& area, double height) const
    {
        const Mesh mesh = meshOf(area, 20, [height](Point) { return height; }, testOrigin);
        return m_files.write(name, rowsOf("%1 %2 %3\n", mesh.vertices));
    }

    Sandbox m_files;
};

QTEST_GUILESS_MAIN(JoinedTerrainTest)
#include "JoinedTerrainTest.moc"
