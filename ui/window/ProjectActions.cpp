#include "window/ProjectActions.h"

#include "planners/PlannerList.h"
#include "widgets/Appearance.h"
#include "widgets/Prompts.h"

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

ProjectActions::ProjectActions(QWidget* window) : m_window(window)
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

void ProjectActions::follow(Document& document)
{
    m_document = &document;
    m_autosave.follow(document);
}

void ProjectActions::createNew()
{
    create(planners().front().create);
}

void ProjectActions::create(const std::function<std::shared_ptr<Project>()>& make)
{
    ProjectFile file;
    if (attempt(m_window, [&] { file.project = make(); }) && mayClose()) {
        Q_EMIT opened(file, {});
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

        if (!ownPath.isEmpty()) {
            remember(ownPath);
        }
        Q_EMIT opened(file, ownPath);
    }
}

bool ProjectActions::save()
{
    return m_document->path().isEmpty() ? saveAs() : saveTo(m_document->path());
}

bool ProjectActions::saveAs()
{
    const QString path =
        askWhereToSave(m_window, tr("Save the project"),
                       m_document->path().isEmpty() ? tr("campaign") + ".rigroute" : m_document->path());
    return !path.isEmpty() && saveTo(path);
}

bool ProjectActions::saveTo(const QString& path)
{
    return attempt(m_window, [&] {
        m_document->save(path);
        remember(path);
        Q_EMIT announced(fill(tr("Saved %1"), QDir::toNativeSeparators(path)));
    });
}

bool ProjectActions::mayClose()
{
    if (!m_document->isModified()) {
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
        } else if (ProjectFile file; answer == QMessageBox::Open &&
                                     attempt(m_window, [&] { file = ProjectFile::load(leftover.copy); })) {
            Q_EMIT opened(file, leftover.original);
            m_autosave.recover(leftover);
            return;
        }
    }
}

} // namespace rigroute
