#include "document/Autosave.h"
#include "planners/drilling/document/DrillRunner.h"
#include "support/Checks.h"
#include "support/Sandbox.h"

#include <QStandardPaths>

// The window's background work, with no widgets round it, so that it can run under ThreadSanitizer.

using namespace rigroute;
using namespace rigroute::drilling;

class WorkersTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aRunIsShownWhileItsWeightsChangeAndIsKeptWhenStopped()
    {
        DrillDocument document(endless(), {});
        DrillRunner runner(document);
        runner.runOnceRead();
        QTRY_VERIFY_WITH_TIMEOUT(document.isLive(), patience);
        document.edit({}, [](Project& project) { project.choice.preference.weights = {1, 0}; });
        QTRY_COMPARE_WITH_TIMEOUT(document.ranked().chosen, 0, patience);
        runner.stop();
        QTRY_VERIFY_WITH_TIMEOUT(!runner.isRunning(), patience);
        QVERIFY(document.project().result && !document.isStale() && !document.isLive());

        std::size_t roads = 0;
        connect(&runner, &DrillRunner::foundRoads, this,
                [&](const QString&, const std::vector<Line>& lines) { roads = lines.size(); });
        runner.findRoadsFrom("H1");
        runner.keepSearching();
        QTRY_VERIFY_WITH_TIMEOUT(roads > 0 && document.isLive(), patience);
    }

    void aRunIsAbandonedWhenTheFilesAreReadAgain()
    {
        DrillDocument document(endless(), {});
        DrillRunner runner(document);
        runner.runOnceRead();
        QTRY_VERIFY_WITH_TIMEOUT(document.isLive(), patience);
        for (const double cell : {20, 30}) {
            document.edit({}, [cell](MapProject& project) { project.terrain.cellSize = cell; });
        }
        QVERIFY(!runner.isRunning() && !document.result());
        QTRY_VERIFY_WITH_TIMEOUT(document.canRun(), patience);
        QCOMPARE(document.inputs()->groundSource->cellSize(), 30);
    }

    void changesAreSavedBesideFurtherEdits()
    {
        qputenv("XDG_DATA_HOME", m_files.path("data").toUtf8());
        DrillDocument document(endless(), {});
        Autosave autosave;
        autosave.follow(document);
        const QDir folder(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) +
                          "/recovery");
        const auto editUntilSaved = [&] {
            document.edit({}, [](Project& project) { ++project.seed; });
            return !folder.entryList({"*.rigroute"}).isEmpty();
        };
        QTRY_VERIFY_WITH_TIMEOUT(editUntilSaved(), patience);
        QVERIFY(loadCampaign(folder.filePath(folder.entryList({"*.rigroute"}).first())).seed > 1);
    }

private:
    static constexpr int patience = 60'000;

    ProjectFile endless() const
    {
        DrillProject project = m_files.smallProject(30);
        project.generations.reset();
        project.seconds = 1000;
        return {project.clone()};
    }

    Sandbox m_files;
};

QTEST_GUILESS_MAIN(WorkersTest)
#include "WorkersTest.moc"
