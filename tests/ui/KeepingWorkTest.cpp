#include "map/MapView.h"
#include "support/Checks.h"
#include "support/Driver.h"

#include <QPushButton>
#include <QStandardPaths>
#include <QTextEdit>

using namespace rigroute;
using namespace rigroute::drilling;

class KeepingWorkTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void init()
    {
        m_files.emplace();
        m_project = m_files->smallProject();
        m_path = m_files->path("saved.rigroute");
        saveProject(withResult(m_project), m_path);
        m_ui.emplace();
        reopen();
    }

    void cleanup() { m_ui.reset(); }

    void closingWithChangesAsks()
    {
        m_ui->type("Number of rigs", "4");
        m_ui->willAnswer(QMessageBox::Cancel);
        QVERIFY(!m_ui->window().close());
        m_ui->willAnswer(QMessageBox::Save);
        QVERIFY(m_ui->window().close());
        QCOMPARE(loadCampaign(m_path).rigs, 4);
    }

    void anExportAsksBeforeItReplaces()
    {
        const QString old = m_files->write("out/routes.shp", "old");
        for (const auto answer : {QMessageBox::Cancel, QMessageBox::Yes}) {
            m_ui->willChoose(m_files->path("out"));
            m_ui->willAnswer(answer);
            m_ui->press("Export the plan");
            VERIFY_SAYS(m_ui->messages().last(), "Replace", "routes.shp");
            QCOMPARE(contentsOf(old) == "old", answer == QMessageBox::Cancel);
        }
    }

    /// A crash is played by putting back the files that the window had when it was closed.
    void changesAreRecoveredAfterACrash()
    {
        const QDir folder(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) +
                          "/recovery");
        m_ui->type("Number of rigs", "4");
        QTRY_VERIFY_WITH_TIMEOUT(!folder.entryList({"*.rigroute"}).isEmpty(), 30'000);
        QVERIFY(Autosave::leftovers().empty());
        QMap<QString, QByteArray> left;
        for (const QString& name : folder.entryList({"*.rigroute", "*.origin"})) {
            left.insert(folder.filePath(name), contentsOf(folder.filePath(name)));
        }
        m_ui->restart();
        QVERIFY(Autosave::leftovers().empty());
        for (const auto& [path, bytes] : left.asKeyValueRange()) {
            m_files->write(path, bytes);
        }

        m_ui->willAnswer(QMessageBox::Open);
        m_ui->window().projectActions().offerRecovery();
        VERIFY_SAYS(m_ui->messages().last(), "saved.rigroute");
        QCOMPARE(m_ui->document().project().rigs, 4);
        QVERIFY(m_ui->document().isModified() && m_ui->document().result() &&
                m_ui->document().path() == m_path);
    }

    void missingInputsLeaveThePlanAndCanBeLocated()
    {
        QDir().mkpath(m_files->path("moved"));
        for (const QString name : {"dem.tif", "collars.csv"}) {
            QVERIFY(QFile::rename(m_files->path(name), m_files->path("moved/" + name)));
        }
        reopen();
        VERIFY_SAYS(m_ui->find<QTextEdit>("messages").toPlainText(), "collars.csv does not exist");
        QCOMPARE(m_ui->find<MapView>("map").scene().legs.size(), 2);
        QVERIFY(m_ui->find<QPushButton>("Export the plan").isEnabled());
        m_ui->willChoose(m_files->path("moved/collars.csv"));
        m_ui->press("Locate");
        m_ui->settle();
        QVERIFY(m_ui->document().canRun() && !m_ui->document().isStale());
    }

    void aChangedInputMarksTheResultStale()
    {
        QVERIFY(!m_ui->document().isStale());
        m_files->writeRaster("dem.tif", level);
        QTRY_VERIFY_WITH_TIMEOUT(m_ui->document().isStale(), 30'000);
        m_ui->willAnswer(QMessageBox::Cancel);
        m_ui->press("Export the plan");
        VERIFY_SAYS(m_ui->messages().last(), "out of date");
    }

    void aProjectThatCannotBeOpenedLeavesTheOpenOne()
    {
        m_ui->willAnswer(QMessageBox::Ok);
        m_ui->window().openFiles(
            {m_files->write("newer.rigroute", R"({"format": "rigroute", "version": 99})")});
        VERIFY_SAYS(m_ui->messages().last(), "newer RigRoute");
        QCOMPARE(m_ui->document().path(), m_path);
    }

private:
    void reopen()
    {
        m_ui->window().openFiles({m_path});
        m_ui->settle();
    }

    std::optional<Sandbox> m_files;
    std::optional<Driver> m_ui;
    DrillProject m_project;
    QString m_path;
};

QTEST_MAIN(KeepingWorkTest)
#include "KeepingWorkTest.moc"
