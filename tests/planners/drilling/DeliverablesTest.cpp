#include "gis/tables/TableFile.h"
#include "planners/drilling/export/PlanExport.h"
#include "support/Checks.h"
#include "support/Sandbox.h"

#include <QXmlStreamReader>

using namespace rigroute;
using namespace rigroute::drilling;

class DeliverablesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void initTestCase()
    {
        qputenv("GPX_ELE_AS_25D", "YES");
        m_project = m_files.smallProject(5);
        m_project.fleet = {{"Sondeuse <é>"}, {"Буровая"}};
        m_project.calendar.start = {2027, 3, 1};
        m_project.deliverables.formats = Deliverables::everyFormat();
        m_evaluator.emplace(m_project, planned(m_project));
        m_plan = m_evaluator->result().plan(*m_evaluator->ranked(m_project.choice).chosen).solution;
        m_firstLeg = m_evaluator->leg(depot, m_plan[0][0]);
    }

    void eachFormatLandsInTheRightPlace_data()
    {
        QTest::addColumn<QString>("chosen");
        QTest::addColumn<QString>("drawing");
        QTest::newRow("the DEM's") << "EPSG:32611" << "EPSG:32611";
        QTest::newRow("the next zone") << "EPSG:32612" << "EPSG:32612";
        QTest::newRow("in feet") << "EPSG:2228" << "EPSG:2228";
        QTest::newRow("in degrees") << "EPSG:4326" << "EPSG:32611";
    }

    void eachFormatLandsInTheRightPlace()
    {
        const QFETCH(QString, chosen);
        const QFETCH(QString, drawing);
        m_project.deliverables.crs = chosen;
        const QString out = exported();
        const double foot = Crs::parse(chosen).metresPerUnit();
        const auto check = [&](const QString& file, const QString& layer, const QString& crs, double unit,
                               double heightUnit) {
            const Road line = ReadLayer::from(out + '/' + file, layer).features.at(0).line;
            const Reprojection back(Crs::parse(crs), Crs::parse("EPSG:32611"));
            for (std::size_t i = 0; i < m_firstLeg.points.size(); ++i) {
                VERIFY_NEAR(distance(back(line.points.at(i).at * (1 / unit)), m_firstLeg.points[i].at), 0,
                            0.02);
                VERIFY_NEAR(line.points[i].z * heightUnit, m_firstLeg.points[i].z, 0.002);
            }
        };
        check("routes.shp", {}, chosen, 1, foot);
        check("plan.gpkg", "routes", chosen, 1, foot);
        check("plan.dxf", {}, drawing, foot, 1);
        check("plan.kml", "routes", "EPSG:4326", 1, 1);
        check("drillers.gpx", "tracks", "EPSG:4326", 1, 1);
        QCOMPARE(ReadLayer::from(out + "/holes.shp").crsCode, chosen);
    }

    void theDrawingIsInMetresWithALayerForEachRig()
    {
        const QString path = exported() + "/plan.dxf";
        QSet<QString> layers;
        for (const ReadLayer::Feature& feature : ReadLayer::from(path).features) {
            layers.insert(feature.fields["Layer"].toString());
        }
        QCOMPARE(layers, (QSet<QString>{"RIG_1_SONDEUSE_E", "RIG_2", "NEW_ROAD"}));
        QVERIFY(QString(contentsOf(path)).contains(QRegularExpression(R"(\$INSUNITS\s+70\s+6\s)")));
    }

    void theGpsFilesNameTheHolesTheRigsAndTheDozersOrder()
    {
        const QString out = exported();
        const QString first = m_evaluator->result().sites[m_plan[0][0]].id;
        const ReadLayer holes = ReadLayer::from(out + "/drillers.gpx", "waypoints");
        QCOMPARE(holes.features.size(), 5);
        QCOMPARE(holes.features[0].fields["name"], first);
        QCOMPARE(ReadLayer::from(out + "/drillers.gpx", "tracks").features.at(1).fields["name"], "Буровая");
        const ReadLayer dozer = ReadLayer::from(out + "/dozer.gpx", "tracks");
        QCOMPARE(dozer.features.size(), ReadLayer::from(out + "/roads.shp").features.size());
        QCOMPARE(dozer.features[0].fields["name"], "001 to " + first);
    }

    void theWorkbookHoldsTheScheduleThatTheCsvDoes()
    {
        const QString out = exported();
        const Table sheet = readTable(out + "/schedule.xlsx", {.sheet = "schedule"});
        const Table csv = readTable(out + "/schedule.csv");
        QCOMPARE(sheet.sheets, (QStringList{"schedule", "road_works", "front", "rigs", "costs"}));
        QCOMPARE(sheet.rowCount(), 1 + 5 + 2);
        for (int row = 1; row < csv.rowCount(); ++row) {
            QCOMPARE(sheet.cells(row).first(5), csv.cells(row).first(5));
            QCOMPARE(sheet.cells(row)[7].replace('/', '-') + ' ' + sheet.cells(row)[8], csv.cells(row)[6]);
        }
    }

    void theStylesColourEachRig()
    {
        const QString out = exported();
        const QByteArray style = contentsOf(out + "/routes.qml");
        QStringList labels;
        QXmlStreamReader xml(style);
        while (!xml.atEnd()) {
            labels += xml.readNext() == QXmlStreamReader::StartElement && xml.name() == u"category"
                          ? QStringList{xml.attributes().value("label").toString()}
                          : QStringList();
        }
        QVERIFY(!xml.hasError());
        QCOMPARE(labels, (QStringList{"Sondeuse <é>", "Буровая"}));
        VERIFY_SAYS(style, R"(attr="rig")", "0,114,178", "230,159,0");
        QCOMPARE(ReadLayer::from(out + "/plan.gpkg", "layer_styles")
                     .features.at(0)
                     .fields["styleQML"]
                     .toString()
                     .toUtf8(),
                 style);
    }

    void aFormatThatIsNoLongerChosenIsLeftButNamed()
    {
        const QString out = exported();
        DrillProject plain = m_project;
        plain.deliverables = {{ExportFormat::Csv}};
        QCOMPARE(exportPlan(out, *m_evaluator, plain).size(), 3);
        QVERIFY(exportOf(*m_evaluator, plain).leftIn(out).contains("dozer.gpx"));
    }

    void aLocalGridHasNoPlaceOnTheEarth()
    {
        DrillProject local;
        local.collars = m_project.collars;
        local.depot = m_project.depot;
        PlanEvaluator evaluator(local, planned(local));
        local.deliverables.formats = {ExportFormat::Dxf, ExportFormat::Gpx};
        VERIFY_SAYS(thrownBy<InputError>([&] { exportPlan(m_files.path("local"), evaluator, local); }),
                    "local grid", "GPX", "--crs");
        local.deliverables.formats.pop_back();
        QCOMPARE(exportPlan(m_files.path("local"), evaluator, local), QStringList{"plan.dxf"});
    }

private:
    QString exported()
    {
        exportPlan(m_files.path("out"), *m_evaluator, m_project);
        return m_files.path("out");
    }

    Sandbox m_files;
    DrillProject m_project;
    std::optional<PlanEvaluator> m_evaluator;
    Routes m_plan;
    Road m_firstLeg;
};

QTEST_GUILESS_MAIN(DeliverablesTest)
#include "DeliverablesTest.moc"
