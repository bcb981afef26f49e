#include "planners/haulage/HaulProject.h"
#include "planners/haulage/MineFile.h"
#include "project/ProjectFile.h"
#include "support/Checks.h"
#include "support/Sandbox.h"

#include <QProcess>

using namespace rigroute;
using namespace rigroute::drilling;

namespace {

/// The exit status, and all that was printed. There is no display to be had.
std::pair<int, QString> runProgram(const QString& program, const QStringList& arguments,
                                   const QString& fontSettings = {})
{
    QProcess process;
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    for (const char* name : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"}) {
        environment.remove(name);
    }
    if (!fontSettings.isEmpty()) {
        environment.insert("FONTCONFIG_FILE", fontSettings);
    }
    process.setProcessEnvironment(environment);
    process.setProcessChannelMode(QProcess::MergedChannels);
    process.start(program, arguments);
    process.waitForFinished(-1);
    return {process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -1, process.readAll()};
}

} // namespace

class ReportTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aReportIsWrittenWithoutADisplay()
    {
        DrillProject project = m_files.smallProject();
        project.fleet = {{.name = "Alpha", .type = "RC"}, {"Скв"}};
        const QString path = m_files.path("north.rigroute");
        saveProject(project, path);
        const QByteArray saved = contentsOf(path);
        QCOMPARE(runProgram(RIGROUTE_WINDOW, {path, "--report", m_files.path("r.pdf"), "--map",
                                              m_files.path("m.png"), "--front", m_files.path("f.png")}),
                 std::pair(0, QString()));
        QCOMPARE(contentsOf(path), saved);
        QVERIFY(contentsOf(m_files.path("m.png")).startsWith("\x89PNG") &&
                contentsOf(m_files.path("f.png")).size() > 10'000);

        const QString text = runProgram("pdftotext", {m_files.path("r.pdf"), "-"}).second;
        VERIFY_SAYS(text, "Drill plan: north", "8 holes", "Estimated total", "Steep pieces",
                    "60 m drilled a shift", "H8", "Grid: WGS 84 / UTM zone 11N (EPSG:32611), in metres");
        QVERIFY(!text.contains("Syntax Error"));
        const QStringList pages = text.split('\f', Qt::SkipEmptyParts);
        QVERIFY(pages.last().startsWith("Скв") && pages[pages.size() - 2].startsWith("Alpha (RC)"));
    }

    void aReportHasTheCampaignsLimits()
    {
        DrillProject project = m_files.smallProject();
        project.calendar.start = {2027, 3, 1};
        project.dozers.count = 1;
        project.siteClosures = {{.first = {3, 8}, .last = {3, 14}}};
        project.collars.editOf("H3").values[Role::NotAfter] = "2027-03-01";
        const auto reportOn = [this](const DrillProject& own) {
            saveProject(own, m_files.path("limits.rigroute"));
            QFile::remove(m_files.path("l.pdf"));
            runProgram(RIGROUTE_WINDOW, {m_files.path("limits.rigroute"), "--report", m_files.path("l.pdf")});
            // The text has ligatures, as in "fit".
            return runProgram("pdftotext", {m_files.path("l.pdf"), "-"})
                .second.normalized(QString::NormalizationForm_KC);
        };
        const QString whole = reportOn(project);
        VERIFY_SAYS(whole, "2 rigs and 1 dozer", "misses dates", "Whole site, 8 Mar to 14 Mar", "P90",
                    "Standby days", "Dozer days", "Waits, h", "Pad of H8");
        QVERIFY(!whole.contains("not in the schedule") && !whole.contains("Which holes fit"));

        project.collars.edits.clear();
        project.allowance.budget = 300'000;
        VERIFY_SAYS(reportOn(project), "Which holes fit", "of 8 holes fit within $300,000", "Adds cost");
    }

    void aSavedPlanIsReportedWithoutItsFiles()
    {
        const Sandbox own;
        const DrillProject project = own.smallProject();
        saveProject(withResult(project), own.path("a.rigroute"));
        QVERIFY(QFile::remove(project.collars.path) && QFile::remove(project.terrain.paths[0]));
        const auto [status, said] =
            runProgram(RIGROUTE_WINDOW, {own.path("a.rigroute"), "--report", own.path("r.pdf")});
        QCOMPARE(status, 0);
        VERIFY_SAYS(said, "collars.csv does not exist");
        VERIFY_SAYS(runProgram("pdftotext", {own.path("r.pdf"), "-"}).second, "8 holes", "H8");
    }

    void aDispatchSheetListsEveryTripHoweverLongTheNames()
    {
        // The one truck must go once to each face.
        haulage::HaulProject project;
        project.tables = {{haulage::MineTable::Faces, {{"Face", "Material", "Cycle", "Max"}}},
                          {haulage::MineTable::Shovels, {{"Shovel", "Max", "Count"}, {"EX", "100", "4"}}},
                          {haulage::MineTable::Trucks, {{"Truck", "Payload"}, {"T", "100"}}},
                          {haulage::MineTable::Goals, {{"Item", "Min", "Goal"}, {"ore", "400", "400"}}}};
        for (const QString end : {"Alder", "Birch", "Cedar", "Damson"}) {
            project.tables[haulage::MineTable::Faces].append(
                {"Northern cutback stage two bench 1240 " + end, "ore", "10"});
        }
        saveProject(project, m_files.path("pit.rigroute"));
        QCOMPARE(
            runProgram(RIGROUTE_WINDOW, {m_files.path("pit.rigroute"), "--report", m_files.path("d.pdf")}),
            std::pair(0, QString()));
        const QString text = runProgram("pdftotext", {m_files.path("d.pdf"), "-"}).second;
        QCOMPARE(text.count("×"), 4);
        QCOMPARE(text.count("Damson"), 2);
    }

    void theCommandLineWritesTheDispatchSheetOfItsChosenPlanOrSaysWhyNot()
    {
        const Sandbox own;
        haulage::writeMineWorkbook(own.path("mine.xlsx"), haulage::exampleMine());
        const auto haul = [&](const QString& program, const QString& folder,
                              const QString& fontSettings = {}) {
            return runProgram(program,
                              {"haul", own.path("mine.xlsx"), "--seconds", "0.2", "--weights", "0,0,1",
                               "--out", own.path(folder)},
                              fontSettings);
        };
        const auto [status, said] = haul(RIGROUTE_CLI, "both");
        QCOMPARE(status, 0);
        const QString chosen = QRegularExpression(R"(Plan (\d+) is chosen)").match(said).captured(1);
        VERIFY_SAYS(runProgram("pdftotext", {own.path("both/dispatch.pdf"), "-"}).second, "Dispatch sheet",
                    "Plan " + chosen + " of", "North 1");

        const auto [fontless, saidOfFonts] =
            haul(RIGROUTE_CLI, "fontless", own.write("fonts.conf", "<fontconfig/>"));
        QCOMPARE(fontless, 0);
        VERIFY_SAYS(saidOfFonts, "dispatch.pdf was not written", "fonts-dejavu-core");
        QCOMPARE(QDir(own.path("fontless")).entryList(QDir::Files), QStringList{"dispatch.xlsx"});

        QVERIFY(QFile::copy(RIGROUTE_CLI, own.path("rigroute-cli")));
        const auto [alone, saidAlone] = haul(own.path("rigroute-cli"), "both");
        QCOMPARE(alone, 0);
        VERIFY_SAYS(saidAlone, "Install it there", "from an earlier export");
    }

    void badInputEndsWithStatus2()
    {
        const QString empty = m_files.write("empty.rigroute", R"({"format": "rigroute", "version": 2})");
        for (const QStringList& arguments :
             QList<QStringList>{{"--report", "r.pdf"},
                                {m_files.path("none.rigroute"), "--report", "r.pdf"},
                                {empty, "--report", m_files.path("e.pdf")},
                                {empty, "--report", empty},
                                {empty, "--report"}}) {
            const auto [status, said] = runProgram(RIGROUTE_WINDOW, arguments);
            QVERIFY2(status == 2 && said.startsWith("Error: "), qPrintable(said));
        }
    }

    void aReportHasThe3dViewOnlyWhereTheDisplayHasOpenGl_data()
    {
        QTest::addColumn<QString>("server");
        QTest::addColumn<QString>("setting");
        QTest::addColumn<bool>("hasView");
        QTest::newRow("Mesa") << "" << "LIBGL_ALWAYS_SOFTWARE=1" << true;
        QTest::newRow("no GLX") << "-extension GLX" << "LIBGL_ALWAYS_SOFTWARE=1" << false;
        QTest::newRow("no driver") << "" << "LIBGL_DRIVERS_PATH=" + m_files.path("none") << false;
    }
    void aReportHasThe3dViewOnlyWhereTheDisplayHasOpenGl()
    {
        QFETCH(QString, server);
        QFETCH(QString, setting);
        QFETCH(bool, hasView);
        const QString path = m_files.path("view.rigroute");
        const QString report = m_files.path("view.pdf");
        saveProject(withResult(m_files.smallProject(4)), path);
        QCOMPARE(runProgram("xvfb-run", {"-a", "-s", "-screen 0 640x480x24 " + server, "env", setting,
                                         RIGROUTE_WINDOW, path, "--report", report})
                     .first,
                 0);
        QCOMPARE(runProgram("pdftotext", {report, "-"}).second.contains("The plan in 3D"), hasView);
    }

private:
    Sandbox m_files;
};

QTEST_GUILESS_MAIN(ReportTest)
#include "ReportTest.moc"
