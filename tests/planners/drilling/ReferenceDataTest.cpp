#include "support/Checks.h"
#include "support/Sandbox.h"

using namespace rigroute;
using namespace rigroute::drilling;

namespace {

QString reference(const QString& name)
{
    return RIGROUTE_SOURCE "/../shared/data/" + name;
}

/// Eight holes in a ring round the middle of a DEM, and the depot inside it.
DrillProject ringOn(const QString& dem, const Sandbox& files)
{
    DrillProject project;
    project.terrain.paths = {reference("terrain/" + dem)};
    project.depot.id = "0";
    project.rigs = 2;
    const Inputs inputs = Inputs::of(project, {});
    const Point centre = MapFrame::Link(inputs.frame, inputs.dem->crs()).toMap(inputs.dem->centre());
    QString csv = "hole,x,y,depth\n";
    for (int hole = 0; hole <= 8; ++hole) {
        const Point offset =
            Point{std::cos(hole * std::numbers::pi / 4), std::sin(hole * std::numbers::pi / 4)} *
            (hole == 0 ? 0 : 300);
        const Point at = MapFrame::Link(inputs.frame, inputs.dem->crs()).fromMap(centre + offset);
        csv += fill("%1,%2,%3,%4\n", hole, plainNumber(at.x, 8), plainNumber(at.y, 8), 20 * hole);
    }
    project.collars.path = files.write("ring.csv", csv.toUtf8());
    return project;
}

} // namespace

/// Real files from surveys and mining software. They are not part of the project, so these tests are skipped
/// where they are absent.
class ReferenceDataTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void initTestCase()
    {
        if (!QFileInfo::exists(reference("collars"))) {
            QSKIP("The reference data is not beside the source tree.");
        }
    }

    void realCollarTablesAreReadWithoutHelp_data()
    {
        QTest::addColumn<QString>("columns");
        QTest::addColumn<int>("holes");
        QTest::addColumn<double>("depth");
        QTest::newRow("gswa_sample_collars.csv")
            << "HoleId Longitude Latitude MaxDepth" << 4685 << 722'454.98;
        QTest::newRow("wamex_collar.csv") << "holeid longitude latitude maxdepth" << 133 << 29'100.8;
        QTest::newRow("collar_BABBITT.csv") << "BHID XCOLLAR YCOLLAR " << 399 << 0.0;
        QTest::newRow("Araranguá.xlsx") << "Hole ID X Y Length" << 13 << 6068.86;
        QTest::newRow("mapcomp_Collar.csv") << "HOLE-ID ESTE_X NORTE_Y LENGTH" << 120 << 15'556.25;
        QTest::newRow("N_T_collar.txt") << "id x y depth_" << 178 << 14'153.5;
        QTest::newRow("made_statutory_template.txt")
            << "Hole_ID Easting_MGA Northing_MGA Total_depth" << 3 << 426.5;
        QTest::newRow("made_spreadsheet_export.csv") << "Furo Leste Norte Profundidade" << 3 << 450.0;
        QTest::newRow("made_feet_planned.csv") << "Site Easting Northing Planned depth" << 3 << 2250.0;
        QTest::newRow("made_typing_slips.csv") << "hole x y depth" << 7 << 700.0;
    }

    void realCollarTablesAreReadWithoutHelp()
    {
        QFETCH(QString, columns);
        QFETCH(int, holes);
        QFETCH(double, depth);
        DrillProject project;
        project.collars.path = reference("collars/") + QTest::currentDataTag();
        const Inputs inputs = Inputs::of(project, {});
        QCOMPARE(inputs.obstacles, QStringList());
        QStringList names;
        for (const Role role : {Role::Id, Role::X, Role::Y, Role::Depth}) {
            names.append(
                inputs.collars->columns.headers.value(inputs.collars->columns[role]).section(" (", 0, 0));
        }
        QCOMPARE(names.join(' '), columns);
        QCOMPARE(inputs.collars->collars.size(), holes);
        for (const Collar& collar : inputs.collars->collars) {
            depth -= collar.depth.value_or(0);
        }
        VERIFY_NEAR(depth, 0, 0.005);
    }

    /// The ring's shortest plan is 8 sides and 4 spokes less 2 sides, 2,577 m, on level ground.
    void everyRealDemGivesASensiblePlan()
    {
        const Sandbox files;
        QMap<QString, double> shortest;
        for (const QString& name : QDir(reference("terrain")).entryList(QDir::Files)) {
            shortest[name] = planned(ringOn(name, files))->plan(0).objectives[byDistance];
            QVERIFY2(shortest[name] > 2577 && shortest[name] < 3 * 2577,
                     qPrintable(fill("%1: %2", name, shortest[name])));
        }
        VERIFY_NEAR(shortest["Ososlid2014_f_6ftgrid.tif"] / shortest["Ososlid2014_m_6ftgrid.tif"], 1, 0.03);
    }
};

QTEST_GUILESS_MAIN(ReferenceDataTest)
#include "ReferenceDataTest.moc"
