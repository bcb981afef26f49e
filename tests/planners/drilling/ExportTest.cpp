#include "files/StagedFolder.h"
#include "planners/drilling/export/PlanExport.h"
#include "support/Checks.h"
#include "support/FolderContents.h"
#include "support/Sandbox.h"

using namespace rigroute;
using namespace rigroute::drilling;

class ExportTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void init()
    {
        m_project = m_files.smallProject();
        m_out = m_files.path(QTest::currentTestFunction());
    }

    void theFilesHoldTheChosenPlan()
    {
        m_project.collars.path =
            m_files.write("t.csv", collarCsv({"CAMP 200 200 0", "Скв-1 400.5 300 100", "孔2 400.5 300 120",
                                              "=1+1 900 800 210", "007 700 300 30"}));
        const auto result = exported();
        const Plan& plan = result->plan(*PlanEvaluator(m_project, result).ranked(m_project.choice).chosen);
        for (const ReadLayer& routes :
             {ReadLayer::from(m_out + "/routes.shp"), ReadLayer::from(m_out + "/plan.gpkg", "routes")}) {
            QCOMPARE(routes.crsCode, "EPSG:32611");
            QCOMPARE(routes.features.size(), 6);
            VERIFY_NEAR(routes.length(), plan.objectives[byDistance], 0.01);
            VERIFY_NEAR(routes.sum("length_m"), plan.objectives[byDistance], 1e-6);
            auto leg = routes.features.begin();
            for (int rig = 1; rig <= 2; ++rig) {
                const QStringList stops =
                    QStringList{"CAMP"} + result->idsOf(plan.solution[rig - 1]) + QStringList{"CAMP"};
                for (int seq = 1; seq < stops.size(); ++seq, ++leg) {
                    const auto field = [&](const char* name) { return leg->fields[name].toString(); };
                    QCOMPARE((QStringList{field("rig"), field("seq"), field("from_id"), field("to_id")}),
                             (QStringList{QString::number(rig), QString::number(seq), stops[seq - 1],
                                          stops[seq]}));
                    VERIFY_NEAR(field("max_grade").toDouble(), leg->line.maxGrade().degrees(), 0.001);
                    VERIFY_NEAR(field("steep_m").toDouble(), leg->line.steepLength(Grade::fromDegrees(10)),
                                0.001);
                    VERIFY_NEAR(leg->line.points.back().z, hills(leg->line.points.back().at - testOrigin),
                                0.2);
                }
            }
        }
        const ReadLayer holes = ReadLayer::from(m_out + "/holes.shp");
        QCOMPARE(holes.sum("depth_m"), 460);
        VERIFY_NEAR(ReadLayer::from(m_out + "/roads.shp").length(),
                    PlanEvaluator(m_project, result).figures(plan.solution).works.newLength, 0.01);
        const QString front = contentsOf(m_out + "/front.csv");
        QCOMPARE(front.count('\n'), result->front.size() + 1);
        VERIFY_SAYS(front, "distance_m,imbalance_m", "Скв-1", "孔2");
        QVERIFY(!front.contains(",=1+1"));
    }

    void theCrsIsTheDemsWhereThatIsProjected()
    {
        for (const auto& [stored, written] :
             {std::pair{"EPSG:3857", "EPSG:3857"}, {"EPSG:4326", "EPSG:32611"}}) {
            const Reprojection there(Crs::parse("EPSG:32611"), Crs::parse(stored));
            const Point low = there(testOrigin);
            const Point high = there(testOrigin + Point{1200, 1200});
            m_project.terrain.paths = {m_files.writeRaster(
                "other.tif", hills,
                {stored, {low.x, (high.x - low.x) / 120, 0, low.y, 0, (high.y - low.y) / 120}})};
            m_project.collars.crs = "EPSG:32611";
            exported();
            const ReadLayer routes = ReadLayer::from(m_out + "/routes.shp");
            QCOMPARE(routes.crsCode, written);
            const Point camp =
                Reprojection(Crs::parse("EPSG:32611"), Crs::parse(written))(testOrigin + Point{200, 200});
            VERIFY_NEAR(distance(routes.features[0].line.points[0].at, camp), 0, 0.01);
        }
    }

    void oldSidecarsGoAndOtherFilesStay()
    {
        exported();
        m_files.write(m_out + "/routes.qix", "index");
        m_files.write(m_out + "/notes.txt", "mine");
        m_project.terrain = {};
        exported();
        const QStringList names = contentsOfFolder(m_out).keys();
        QVERIFY(names.contains("notes.txt") && !names.contains("routes.qix") &&
                !names.contains("routes.prj"));
        QCOMPARE(ReadLayer::from(m_out + "/plan.gpkg", "holes").crsCode, "a local grid");
    }

    void aFileThatCannotBeReplacedLeavesTheWholeSet()
    {
        exported();
        QVERIFY(QFile::remove(m_out + "/routes.shx") && QDir(m_out).mkdir("routes.shx"));
        const auto before = contentsOfFolder(m_out);
        m_project.rigs = 3;
        VERIFY_SAYS(thrownBy<Failure>([this] { exported(); }), "routes.shx could not be replaced");
        QCOMPARE(contentsOfFolder(m_out), before);
    }

    /// As a program leaves the folder if it is killed between two renames.
    void aSwapThatWasCutShortIsUndone()
    {
        exported();
        const auto before = contentsOfFolder(m_out);
        m_files.write(m_out + "/.rigroute-export/old/routes.shp", before["routes.shp"]);
        m_files.write(m_out + "/routes.shp", "new");
        {
            const StagedFolder next(m_out);
        }
        QCOMPARE(contentsOfFolder(m_out), before);
    }

    void noInputIsOverwritten()
    {
        m_project.constraints.existingRoads = {
            m_files.writeShapes("roads.shp", {"LINESTRING(200 100,600 1100)"})};
        m_out = m_files.path(".");
        VERIFY_SAYS(thrownBy<InputError>([this] { exported(); }), "roads.shp is one of the inputs");
    }

    void aFolderThatCannotBeWrittenIsNamed()
    {
        m_out = m_project.collars.path + "/out";
        VERIFY_SAYS(thrownBy<InputError>([this] { exported(); }), "collars.csv/out", "Choose another");
    }

private:
    std::shared_ptr<const Result> exported()
    {
        auto result = planned(m_project);
        PlanEvaluator evaluator(m_project, result);
        exportPlan(m_out, evaluator, m_project);
        return result;
    }

    Sandbox m_files;
    DrillProject m_project;
    QString m_out;
};

QTEST_GUILESS_MAIN(ExportTest)
#include "ExportTest.moc"
