#include "ProjectActions.h"

#include "DispatchSheet.h"
#include "Export.h"
#include "FieldExport.h"
#include "FieldSites.h"
#include "HaulPlanning.h"
#include "Look.h"
#include "MineFile.h"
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
    create(ProjectKind::Drilling);
}

void ProjectActions::create(ProjectKind kind)
{
    if (mayClose()) {
        ProjectFile file{Project::of(kind)};
        file.project.haul.tables = kind == ProjectKind::Haulage ? exampleMine() : MineTables();
        m_document.reset(file, {});
        Q_EMIT opened();
    }
}

void ProjectActions::sendTo(ProjectKind kind)
{
    ProjectFile file;
    if (attempt(m_window, [&] { file.project = sentTo(kind, m_document.project(), *m_document.survey()); }) &&
        mayClose()) {
        m_document.reset(file, {});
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

bool ProjectActions::agrees(const QString& question, const QString& detail) const
{
    return ask(m_window, question, detail, QMessageBox::Yes | QMessageBox::Cancel) == QMessageBox::Yes;
}

QString ProjectActions::askForExportFolder(const std::function<QStringList(const QString&)>& replacedIn) const
{
    if (m_document.isStale() &&
        !agrees(tr("Export a plan that is out of date?"),
                tr("The inputs have changed since it was found. Press Run to plan again."))) {
        return {};
    }
    const QString folder = askForFolder(m_window, tr("Export the plan to a folder"));
    const QStringList earlier = folder.isEmpty() ? QStringList() : replacedIn(folder);
    return earlier.isEmpty() || agrees(tr("Replace the files that are already there?"), listOf(earlier))
               ? folder
               : QString();
}

void ProjectActions::announceExport(QStringList names, const QString& folder, const QString& remark)
{
    names.removeIf([](const QString& name) { return QDir::match("*.shx *.dbf *.prj *.cpg *.qml", name); });
    Q_EMIT announced(
        fill(tr("Exported %1 to %2. %3"), listOf(names, 4), QDir::toNativeSeparators(folder), remark)
            .trimmed());
    Q_EMIT exported();
}

void ProjectActions::exportPlan()
{
    if (m_document.hasPlan()) {
        m_document.chosenPlan() ? exportCampaign() : exportFindings();
    }
}

void ProjectActions::exportFindings()
{
    const Findings found = m_document.findings();
    const int chosen = m_document.verdict().chosen.value_or(0);
    if (found.field && !found.field->violations.isEmpty() &&
        !agrees(tr("Export a plan that breaks rules?"), found.field->violations.mid(0, 8).join('\n'))) {
        return;
    }
    Delivery delivery;
    QStringList warnings;
    if (!attempt(m_window, [&] {
            delivery = found.field ? deliveryOf(*found.field, m_document.project(), warnings)
                                   : deliveryOf(*found.haul, chosen);
        })) {
        return;
    }
    if (found.haul) {
        delivery.add("dispatch.pdf",
                     [&](const QString& path) { writeDispatchSheet(*found.haul, chosen, path); });
    }
    if (const QString folder =
            askForExportFolder([&](const QString& path) { return delivery.replacedIn(path); });
        !folder.isEmpty()) {
        attempt(m_window, [&] {
            announceExport(delivery.writeTo(folder, m_document.project().inputFiles()), folder,
                           forWindow(warnings.join(' ')));
        });
    }
}

void ProjectActions::exportCampaign()
{
    // A run may go on behind the dialogs, and it is the plan on show now that the planner means.
    Project project = m_document.project();
    project.choice.picked = m_document.verdict().chosen;
    PlanReader reader(project, m_document.result());
    if (project.choice.picked == reader.result().front.size() && !reader.result().brokenRules.isEmpty() &&
        !agrees(tr("Export a plan that breaks rules?"), reader.result().brokenRules.mid(0, 8).join('\n'))) {
        return;
    }
    const QString folder =
        askForExportFolder([&](const QString& path) { return earlierExport(path, project.deliverables); });
    if (folder.isEmpty()) {
        return;
    }
    attempt(m_window, [&] {
        const QStringList names = rigroute::exportPlan(folder, reader, project);
        const QStringList left = leftFromEarlierExport(folder, project.deliverables);
        announceExport(names, folder,
                       left.isEmpty() ? QString()
                                      : fill(tr("%1 there is from an earlier export."), listOf(left, 2)));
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
