#include "ProjectActions.h"

#include "Export.h"
#include "PdfReport.h"
#include "Pictures.h"
#include "Prompts.h"

#include <QDir>
#include <QSettings>

namespace rigroute {
namespace {

const QString recentKey = QStringLiteral("recentProjects");

void remember(const QString& path)
{
    constexpr int most = 8;
    QStringList recent = QStringList{path} + ProjectActions::recentFiles();
    recent.removeDuplicates();
    QSettings().setValue(recentKey, recent.mid(0, most));
}

} // namespace

ProjectActions::ProjectActions(Document& document, QWidget* window)
    : m_document(document), m_window(window), m_autosave(document)
{
    connect(&m_autosave, &Autosave::failed, this,
            [this](const QString& message) { Q_EMIT announced(fill(tr("Autosave failed. %1"), message)); });
}

QStringList ProjectActions::recentFiles()
{
    QStringList recent = QSettings().value(recentKey).toStringList();
    recent.removeIf([](const QString& path) { return !QFileInfo::exists(path); });
    return recent;
}

void ProjectActions::createNew()
{
    if (mayClose()) {
        m_document.reset({}, {});
        Q_EMIT opened();
    }
}

void ProjectActions::open()
{
    if (const QString path = askForFile(m_window, tr("Open a project"), FileKind::Project); !path.isEmpty()) {
        open(path);
    }
}

void ProjectActions::open(const QString& path)
{
    load(path, QFileInfo(path).absoluteFilePath());
}

void ProjectActions::openSample(const QString& path)
{
    load(path, {});
}

void ProjectActions::load(const QString& path, const QString& ownPath)
{
    ProjectFile file;
    // Saving comes first, since it may be to this very file.
    if (mayClose() && attempt(m_window, [&] { file = ProjectFile::load(path); })) {
        m_document.reset(std::move(file), ownPath);
        if (!ownPath.isEmpty()) {
            remember(ownPath);
        }
        Q_EMIT opened();
    }
}

bool ProjectActions::save()
{
    return m_document.path().isEmpty() ? saveAs() : saveTo(m_document.path());
}

bool ProjectActions::saveAs()
{
    const QString path =
        askWhereToSave(m_window, tr("Save the project"),
                       m_document.path().isEmpty() ? tr("campaign") + ".rigroute" : m_document.path());
    return !path.isEmpty() && saveTo(path);
}

bool ProjectActions::saveTo(const QString& path)
{
    return attempt(m_window, [&] {
        m_document.save(path);
        remember(path);
        Q_EMIT announced(fill(tr("Saved %1"), QDir::toNativeSeparators(path)));
    });
}

void ProjectActions::exportPlan()
{
    if (!m_document.chosenPlan()) {
        return;
    }
    // A run may go on behind the dialogs, and it is the plan on show now that the planner means.
    Project project = m_document.project();
    project.choice.picked = m_document.verdict().chosen;
    PlanReader reader(project, m_document.result());
    const auto agrees = [this](const QString& question, const QString& detail) {
        return ask(m_window, question, detail, QMessageBox::Yes | QMessageBox::Cancel) == QMessageBox::Yes;
    };
    if (m_document.isStale() &&
        !agrees(tr("Export a plan that is out of date?"),
                tr("The inputs have changed since it was found. Press Run to plan again."))) {
        return;
    }
    if (project.choice.picked == reader.result().front.size() && !reader.result().brokenRules.isEmpty() &&
        !agrees(tr("Export a plan that breaks rules?"), reader.result().brokenRules.mid(0, 8).join('\n'))) {
        return;
    }
    const QString folder = askForFolder(m_window, tr("Export the plan to a folder"));
    const QStringList earlier = earlierExport(folder, project.deliverables);
    if (folder.isEmpty() ||
        (!earlier.isEmpty() && !agrees(tr("Replace the files that are already there?"), listOf(earlier)))) {
        return;
    }
    attempt(m_window, [&] {
        QStringList names = rigroute::exportPlan(folder, reader, project);
        names.removeIf(
            [](const QString& name) { return QDir::match("*.shx *.dbf *.prj *.cpg *.qml", name); });
        const QStringList left = leftFromEarlierExport(folder, project.deliverables);
        Q_EMIT announced(
            fill(tr("Exported %1 to %2."), listOf(names, 4), QDir::toNativeSeparators(folder)) +
            (left.isEmpty() ? QString() : fill(tr(" %1 there is from an earlier export."), listOf(left, 2))));
        Q_EMIT exported();
    });
}

void ProjectActions::saveReport()
{
    const QString name =
        m_document.path().isEmpty() ? tr("report") : QFileInfo(m_document.path()).completeBaseName();
    if (const QString path = askWhereToSave(m_window, tr("Save a report"), name + ".pdf", FileKind::Pdf);
        !path.isEmpty()) {
        attempt(m_window, [&] {
            writeReport(m_document, path);
            Q_EMIT announced(fill(tr("Saved %1"), QDir::toNativeSeparators(path)));
        });
    }
}

void ProjectActions::savePicture(const QString& name, const QImage& image)
{
    if (const QString path = askWhereToSave(m_window, tr("Save a picture"), name + ".png", FileKind::Png);
        !path.isEmpty()) {
        attempt(m_window, [&] {
            savePng(image, path, m_document.project());
            Q_EMIT announced(fill(tr("Saved %1"), QDir::toNativeSeparators(path)));
        });
    }
}

bool ProjectActions::mayClose()
{
    if (!m_document.isModified()) {
        return true;
    }
    const auto answer =
        ask(m_window, tr("Save the changes to this project?"), tr("They will be lost if you discard them."),
            QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel);
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

void ProjectActions::offerRecovery()
{
    for (const Autosave::Leftover& leftover : Autosave::leftovers()) {
        const QString name =
            leftover.original.isEmpty() ? tr("an unsaved project") : fileName(leftover.original);
        const auto answer = ask(m_window, fill(tr("Open the unsaved changes to %1?"), name),
                                fill(tr("RigRoute did not close properly. It kept them on %1."),
                                     QLocale().toString(leftover.time, QLocale::ShortFormat)),
                                QMessageBox::Open | QMessageBox::Discard | QMessageBox::Cancel);
        if (answer == QMessageBox::Discard) {
            Autosave::discard(leftover.copy);
        } else if (answer == QMessageBox::Open && attempt(m_window, [&] { m_autosave.recover(leftover); })) {
            Q_EMIT opened();
            return;
        }
    }
}

} // namespace rigroute
