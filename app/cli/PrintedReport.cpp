#include "cli/PrintedReport.h"

#include "base/Limits.h"
#include "files/Files.h"
#include "project/ProjectFile.h"

#include <QProcess>
#include <QStandardPaths>
#include <QTemporaryDir>

namespace rigroute {

QByteArray printedReport(const Project& project)
{
    const QString folder = QCoreApplication::applicationDirPath();
    const QString program = QStandardPaths::findExecutable("rigroute", {folder});
    if (program.isEmpty()) {
        throw Failure(fill(tr("The program rigroute makes it, and is not in %1. Install it there."),
                           QDir::toNativeSeparators(folder)));
    }
    const QTemporaryDir scratch;
    if (!scratch.isValid()) {
        throw Failure(fill(tr("Nothing can be written to %1. Name another folder in TMPDIR."),
                           QDir::toNativeSeparators(QDir::tempPath())));
    }
    const QString saved = scratch.filePath("project.rigroute");
    const QString report = scratch.filePath("report.pdf");
    saveProject(project, saved);

    constexpr int patienceMs = 60'000;
    QProcess process;
    process.start(program, {saved, "--report", report});
    if (process.waitForFinished(patienceMs) && process.exitStatus() == QProcess::NormalExit &&
        process.exitCode() == 0) {
        return readFile(report, 100 * limits::megabyte);
    }
    const QString error =
        QString::fromUtf8(process.readAllStandardError()).section(tr("Error: "), 1).trimmed();
    throw Failure(
        error.isEmpty()
            ? tr("The program rigroute makes it, and did not run. Install Qt's widgets and platform plugins "
                 "(libqt6widgets6 and qt6-qpa-plugins).")
            : error);
}

} // namespace rigroute
