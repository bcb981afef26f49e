#include "support/Checks.h"
#include "support/Sandbox.h"
#include "support/SurfaceFiles.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>

using namespace rigroute;
using namespace rigroute::drilling;

namespace {

struct Outcome {
    int status;
    QString output;
    QString errors;

    QJsonObject json() const { return QJsonDocument::fromJson(output.toUtf8()).object(); }
};

/// `launcher` is a program that runs the rest of its arguments.
Outcome cli(const QStringList& arguments, const QStringList& launcher = {})
{
    const QStringList all = launcher + QStringList{RIGROUTE_CLI} + arguments;
    QProcess process;
    process.start(all.first(), all.sliced(1));
    process.waitForFinished(-1);
    return {process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -1,
            process.readAllStandardOutput(), process.readAllStandardError()};
}

} // namespace

class CommandLineTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void initTestCase()
    {
        const DrillProject project = m_files.smallProject();
        m_holes = {"--holes", project.collars.path};
        m_inputs = m_holes + QStringList{"--dem", project.terrain.paths[0]};
    }

    void terrainWritesTheGridOfASurface()
    {
        const auto ramp = [](Point at) { return 300 + at.x / 10 + at.y / 20; };
        const QString mesh =
            m_files.write("ramp.obj", objOf(meshOf({{0, 0}, {200, 100}}, 50, ramp, testOrigin)));
        const Outcome outcome = cli({"terrain", mesh, "--cell", "2", "--dem-crs", "32611", "--out",
                                     m_files.path("ramp.tif"), "--json"});
        QCOMPARE(outcome.json()["ground_ha"], 2);
        const Dem written({{m_files.path("ramp.tif")}});
        QCOMPARE(written.crs().code(), "EPSG:32611");
        QCOMPARE(written.tiles()[0].toWorld[1], 2);
        const Grid probe{testOrigin + Point{31, 77}, 2, 1, 1};
        VERIFY_NEAR(written.read({written.crs(), 1}, probe, Dem::Care::Exact, {}).height(0, 0),
                    ramp({31, 77}), 1e-3);
        QCOMPARE(cli({"terrain", mesh, "--out", mesh}).status, 2);
    }

    /// Table 2 of Ghadiri Sufi, Soltani-Mohammadi and Mokhtari (2022), who chose solution 10.
    void rankMakesThePublishedChoice()
    {
        const QString table = RIGROUTE_SOURCE "/tests/fixtures/ghadiri_sufi_2022_table_2.csv";
        const Outcome outcome = cli({"rank", table, "--weights", "0.15,0.85", "--json"});
        const QJsonArray ranking = outcome.json()["ranking"].toArray();
        QCOMPARE(ranking.size(), 52);
        QCOMPARE(ranking[0]["name"], "10");
        VERIFY_NEAR(ranking[0]["closeness"].toDouble(), 0.970046, 5e-7);
    }

    void tiePointsPlaceALocalTable()
    {
        const QStringList local{"holes",
                                m_files.write("local.csv", "id,x,y\nA,5,6\n"),
                                "--json",
                                "--tie-crs",
                                "32611",
                                "--tie",
                                "-100,0=500000,4000000",
                                "--tie"};
        const QJsonObject json = cli(local + QStringList{"900,0=500000,3999000"}).json();
        VERIFY_SAYS(json["notes"][0].toString(), "UTM zone 11N", "90° east");
        QCOMPARE(json["holes"][0]["x"], 5);
        VERIFY_SAYS(cli(local + QStringList{"900,0"}).errors, "--tie takes", "900,0");
    }

    void planPrintsItsFrontAndExportsItsChoice()
    {
        const Outcome outcome = plan({"--json", "--out", m_files.path("out")});
        QCOMPARE(outcome.status, 0);
        const QJsonObject json = outcome.json();
        const QJsonArray front = json["front"].toArray();
        const QJsonValue chosen = front[json["chosen"].toInt()];
        double last = 0;
        for (const QJsonValue each : front) {
            QVERIFY(each["distance_m"].toDouble() > std::exchange(last, each["distance_m"].toDouble()));
            QVERIFY(each["closeness"].toDouble() <= chosen["closeness"].toDouble() &&
                    each["imbalance_m"].isDouble());
            QCOMPARE(each["routes"].toArray().size(), 3);
        }
        VERIFY_NEAR(ReadLayer::from(m_files.path("out/routes.shp")).length(), chosen["distance_m"].toDouble(),
                    0.01);
        VERIFY_NEAR(ReadLayer::from(m_files.path("out/roads.shp")).length(), json["new_road_m"].toDouble(),
                    0.01);
        VERIFY_SAYS(json["warnings"][0].toString(), "first row");
        QCOMPARE(outcome.errors, "Warning: " + json["warnings"][0].toString() + '\n');
        VERIFY_SAYS(plan({}).output, "<- chosen", "H1", "New road");
    }

    void costIsTradedAgainstFinish()
    {
        const QString fleet = m_files.write(
            "rates.csv", "name,m/shift,day_rate,mobilisation\nFast,120,9000,50000\nSlow,40,1000,9000\n");
        const QString path = m_files.path("cost.rigroute");
        const QJsonObject json =
            plan({"--fleet", fleet, "--balance", "cost", "--weights", "1,0", "--save", path, "--json"})
                .json();
        const QJsonArray front = json["front"].toArray();
        const QJsonValue chosen = front[json["chosen"].toInt()];
        QVERIFY(front.size() > 2 && chosen["routes"][0].toArray().isEmpty());
        double last = json["lower_bound_m"].toDouble();
        QVERIFY(last > 0.9 * front[0]["distance_m"].toDouble());
        for (const QJsonValue each : front) {
            QVERIFY(each["distance_m"].toDouble() >= std::exchange(last, each["distance_m"].toDouble()));
            QVERIFY(each["cost"].toDouble() >= chosen["cost"].toDouble());
        }
        VERIFY_SAYS(cli({"plan", path}).output, "Stays home", "No plan on these roads is shorter than");

        const QJsonObject limited = cli({"plan", path, "--weights", "0,1", "--max-cost",
                                         QString::number(chosen["cost"].toDouble() + 0.01, 'f', 2), "--json"})
                                        .json();
        QCOMPARE(limited["chosen"], json["chosen"]);
        VERIFY_SAYS(cli({"plan", path, "--max-distance", "9000"}).errors, "--balance metres or finish");
        VERIFY_SAYS(cli({"plan", path, "--road-price", "1"}).errors, "planned again");
        const Outcome unpriced = plan({"--balance", "cost", "--rigs", "12"});
        VERIFY_SAYS(unpriced.errors, "No day rate is given", "--fleet");
        VERIFY_SAYS(unpriced.output, "nothing to mobilise");
    }

    void aStoredResultWithoutABoundIsGivenOne()
    {
        const QString path = m_files.path("bound.rigroute");
        const QJsonValue bound = plan({"--save", path, "--json"}).json().value("lower_bound_m");
        QVERIFY(bound.toDouble() > 0);
        m_files.write("bound.rigroute", contentsOf(path).replace("lower_bound_m", "unknown"));
        QCOMPARE(cli({"plan", path, "--json"}).json().value("lower_bound_m"), bound);
    }

    void aFleetIsPlannedAndPlannedAgain()
    {
        const QString fleet =
            m_files.write("fleet.csv", "name,m/shift,returns\nFast,120,no\nSlow,40,yes\nSpare,40,yes\n");
        const QString path = m_files.path("fleet.rigroute");
        const QJsonObject first = plan({"--fleet", fleet, "--depot", "CAMP", "--balance", "finish", "--start",
                                        "2027-03-06", "--rest-days", "sat,sun", "--save", path, "--json"})
                                      .json();
        const QJsonValue chosen = first["front"][first["chosen"].toInt()];
        const QJsonValue firstHole = first["schedule"][0];
        QCOMPARE(firstHole["hole_id"], chosen["routes"][0][0]);
        QVERIFY(firstHole["start"].toString().startsWith("2027-03-08 06:"));
        QCOMPARE(chosen["cost"], first["costs"][5]["cost"]);
        for (const auto& rig : first["rigs"].toArray()) {
            QVERIFY(rig.toObject()["finish_h"].toDouble() <= chosen["finish_h"].toDouble() + 0.005);
        }

        const QJsonObject second = cli({"plan", path, "--done", firstHole["hole_id"].toString(), "--rig-out",
                                        "spare", "--resume", "2027-04-01", "--json"})
                                       .json();
        QCOMPARE(second["schedule"][0]["status"], "done");
        QCOMPARE(second["schedule"][0]["end"], firstHole["end"]);
        QCOMPARE(second["start_date"], "2027-04-01");
        QCOMPARE(second["front"][0]["routes"].toArray().size(), 2);
        QVERIFY(!second["changes"]["holes"].toArray().isEmpty());
        QCOMPARE(
            cli({"sizes", path, "--from", "2", "--to", "3", "--json"}).json().value("sizes")[1]["finish_h"],
            chosen["finish_h"]);
        for (const QStringList& flags : QList<QStringList>{{"--done", "H99"},
                                                           {"--rig-out", "Nobody"},
                                                           {"--rigs", "2", "--fleet", fleet},
                                                           {"--start", "soon"},
                                                           {"--shifts", "3"},
                                                           {"--formats", "doc"}}) {
            QCOMPARE(cli(QStringList{"plan", path} + flags).status, 2);
        }
    }

    void aProjectKeepsItsResultAndFlagsOverrideIt()
    {
        const QString path = m_files.path("saved.rigroute");
        const QJsonObject saved = plan({"--json", "--algorithm", "nsga2", "--generations", "1", "--max-grade",
                                        "15%", "--save", path})
                                      .json();
        QCOMPARE(cli({"plan", path, "--json"}).json(), saved);
        const QJsonObject reweighted = cli({"plan", path, "--json", "--weights", "1,0"}).json();
        QCOMPARE(reweighted["chosen"], 0);
        QCOMPARE(reweighted["front"].toArray().size(), saved["front"].toArray().size());
        QCOMPARE(
            cli({"plan", path, "--json", "--rigs", "2"}).json().value("front")[0]["routes"].toArray().size(),
            2);
        QCOMPARE(cli({"plan", path, "--json", "--algorithm", "exact"}).json()["proven_optimal"], true);
    }

    void planReadsWhatMatrixWrites()
    {
        const QString path = m_files.path("matrix.csv");
        QCOMPARE(cli(QStringList{"matrix", "--out", path} + m_inputs).status, 0);
        QVERIFY(contentsOf(path).startsWith("id,CAMP,H1,"));
        const QJsonValue expected = plan({"--json"}).json().value("front")[0]["distance_m"];
        QCOMPARE(cli(QStringList{"plan", "--json", "--matrix", path} + m_holes)
                     .json()
                     .value("front")[0]["distance_m"],
                 expected);
    }

    void holesShowsWhatItCanAndWarnsOfTheRest()
    {
        const Outcome outcome =
            cli({"holes", m_files.write("feet.csv", "hole,x,y,depth_ft\n007,1.5,2,500\nB,3,4,\nC,,,\n"),
                 "--json"});
        QCOMPARE(outcome.status, 0);
        QCOMPARE(outcome.json()["holes"],
                 (QJsonArray{QJsonObject{{"id", "007"}, {"x", 1.5}, {"y", 2}, {"depth", 500}},
                             QJsonObject{{"id", "B"}, {"x", 3}, {"y", 4}, {"depth", QJsonValue()}}}));
        VERIFY_SAYS(outcome.errors, "row 3 (B)", "row 4 (C) has no position");
    }

    void studyReportsTwentyScenarios()
    {
        const QJsonObject json = cli(QStringList{"study", "--json", "--generations", "5"} + m_holes).json();
        QCOMPARE(json["scenarios"].toArray().size(), 20);
        QCOMPARE(json["scenarios"][0].toObject().keys().join(' '),
                 "contributed crossover hypervolume mutation seconds spacing");
        QVERIFY(json["front"][0]["crossover"].isString());
    }

    void badUsageExitsWith2AndNamesTheFlag()
    {
        for (const QString flags :
             {"--rigs x", "--rigs -1", "--max-grade 10", "--max-grade 95deg", "--weights 0,0",
              "--weights 1,-1", "--roads web", "--seconds nan", "--colour red", "--matrix m.csv"}) {
            const Outcome outcome = plan(flags.split(' '));
            QCOMPARE(outcome.status, 2);
            QCOMPARE(outcome.output, "");
            VERIFY_SAYS(outcome.errors, flags.section(' ', 0, 0));
        }
        QCOMPARE(cli({}).status, 2);
        QCOMPARE(cli({"plan"}).status, 2);
        QCOMPARE(plan({"--rigs", "0"}).status, 2);
        QCOMPARE(cli({"plan", "--help"}).status, 0);
    }

    /// A limit on the size of files stands in for a full disk.
    void aFullDiskLeavesEarlierFilesWhole()
    {
        const QStringList files{"full/routes.shp", "full/routes.dbf", "full/plan.gpkg", "full/front.csv",
                                "full.rigroute"};
        const auto contents = [&] {
            QByteArrayList all;
            std::ranges::transform(files, std::back_inserter(all),
                                   [this](const QString& name) { return contentsOf(m_files.path(name)); });
            return all;
        };
        QCOMPARE(plan({"--out", m_files.path("full"), "--save", m_files.path("full.rigroute")}).status, 0);
        const QByteArrayList before = contents();
        for (const auto& [flag, name, bytes] : {std::tuple{"--save", "full.rigroute", 2000},
                                                {"--out", "full", 2000},
                                                {"--out", "full", 60'000}}) {
            const Outcome outcome =
                plan({"--rigs", "2", flag, m_files.path(name)}, {"prlimit", fill("--fsize=%1", bytes)});
            QCOMPARE(outcome.status, 1);
            VERIFY_SAYS(outcome.errors, "could not be written");
            QCOMPARE(contents(), before);
        }
    }

    void numbersAreRightUnderACommaLocale()
    {
        QDir().mkpath(m_files.path("locales"));
        if (QProcess::execute("localedef",
                              {"-i", "de_DE", "-f", "UTF-8", m_files.path("locales/de_DE.UTF-8")}) != 0) {
            QSKIP("The German locale cannot be made here.");
        }
        const auto runIn = [this](const QString& locale) {
            const QString out = m_files.path(locale);
            const Outcome outcome = plan({"--json", "--cell", "7.5", "--out", out},
                                         {"env", "LOCPATH=" + m_files.path("locales"), "LC_ALL=" + locale});
            return outcome.output + contentsOf(out + "/front.csv") +
                   contentsOf(out + "/routes.dbf").mid(4).toHex() + contentsOf(out + "/routes.prj");
        };
        QCOMPARE(runIn("de_DE.UTF-8"), runIn("C.UTF-8"));
    }

private:
    Outcome plan(const QStringList& flags, const QStringList& launcher = {}) const
    {
        return cli(QStringList{"plan"} + m_inputs + flags, launcher);
    }

    Sandbox m_files;
    QStringList m_holes;
    QStringList m_inputs;
};

QTEST_GUILESS_MAIN(CommandLineTest)
#include "CommandLineTest.moc"
