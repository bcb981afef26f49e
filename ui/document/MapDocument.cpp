#include "document/MapDocument.h"

#include <QFileInfo>

namespace rigroute {
namespace {

/// Whether both have the same basemap, given that no file has changed on disk between them.
bool showSameGround(const Inputs& a, const Inputs& b)
{
    return a.ground && b.ground && a.groundKey == b.groundKey && a.frame.crs().wkt() == b.frame.crs().wkt() &&
           std::ranges::equal(a.dem->tiles(), b.dem->tiles(), {}, &DemTile::path, &DemTile::path) &&
           a.dem->extent(a.frame) == b.dem->extent(b.frame);
}

} // namespace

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
    // After an edit, such as a moved hole, the relief need not be shaded again. A reading that is cut short
    // here may have been for a changed file.
    const bool isEdit = sender() != &m_settle && !m_reader.isBusy();
    m_reader.start([this, project = snapshot(), before = m_inputs,
                    shown = isEdit ? m_basemap : nullptr](const Job& job, const Worker::Post&) {
        const auto inputs = std::make_shared<Inputs>(Inputs::of(as<MapProject>(*project), job));
        auto basemap = std::make_shared<const Basemap>();
        try {
            const bool isKept = shown && !shown->image.isNull() && showSameGround(*before, *inputs);
            basemap = isKept ? shown : std::make_shared<const Basemap>(Basemap::of(*inputs, job));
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
