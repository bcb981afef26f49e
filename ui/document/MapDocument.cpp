#include "document/MapDocument.h"

#include <QFileInfo>

namespace rigroute {

MapDocument::MapDocument(ProjectFile file, QString path) : Document(std::move(file), std::move(path))
{
    readFiles();
    // A program that saves a file touches it several times.
    m_settle.setSingleShot(true);
    m_settle.setInterval(400);
    connect(&m_watcher, &QFileSystemWatcher::fileChanged, &m_settle, qOverload<>(&QTimer::start));
    connect(&m_settle, &QTimer::timeout, this, &MapDocument::readFiles);
    connect(&m_reader, &Worker::busyChanged, this, &MapDocument::refreshStatus);
    connect(&m_reader, &Worker::failed, this, [this](const QString& message) {
        m_inputs = std::make_shared<Inputs>(Inputs{.obstacles = {message}});
        m_basemap = std::make_shared<Basemap>();
        Q_EMIT inputsChanged();
    });
}

void MapDocument::check(Readiness& readiness) const
{
    readiness.warnings = m_inputs->warnings;
    if (!m_inputs->obstacles.isEmpty()) {
        throw InputError(m_inputs->obstacles.join('\n'));
    }
    if (m_inputs->collars) {
        readiness = checkProject();
    }
}

bool MapDocument::readsAgainAfter(const Project& before)
{
    const bool differs = !Inputs::isSameFor(as<MapProject>(before), project());
    if (differs) {
        readFiles();
    }
    return differs;
}

void MapDocument::readFiles()
{
    QStringList present = snapshot()->inputFiles();
    present.removeIf([](const QString& path) { return !QFileInfo::exists(path); });
    if (!m_watcher.files().isEmpty()) {
        m_watcher.removePaths(m_watcher.files());
    }
    if (!present.isEmpty()) {
        m_watcher.addPaths(present);
    }
    m_reader.start([this, project = snapshot()](const Job& job, const Worker::Post&) {
        const auto inputs = std::make_shared<Inputs>(Inputs::of(as<MapProject>(*project), job));
        auto basemap = std::make_shared<Basemap>();
        try {
            *basemap = Basemap::of(*inputs, job);
        } catch (const InputError& error) {
            (inputs->ground ? inputs->warnings : inputs->obstacles).append(error.what());
            inputs->obstacles.removeDuplicates();
        }
        return [this, inputs, basemap] {
            m_inputs = inputs;
            m_basemap = basemap;
            Q_EMIT inputsChanged();
        };
    });
}

QStringList MapDocument::missingFiles() const
{
    QStringList paths = project().inputFiles();
    paths.removeIf(
        [this](const QString& path) { return QFileInfo::exists(path) || path == project().orthophoto; });
    return paths;
}

void MapDocument::relocate(const QString& oldPath, const QString& newPath)
{
    edit(tr("Locate a file"), [&](Project& project) {
        for (QString* path : project.paths()) {
            const QString beside = QDir::cleanPath(
                QFileInfo(newPath).dir().filePath(QFileInfo(oldPath).dir().relativeFilePath(*path)));
            if (*path == oldPath) {
                *path = newPath;
            } else if (!QFileInfo::exists(*path) && QFileInfo::exists(beside)) {
                *path = beside;
            }
        }
    });
}

} // namespace rigroute
