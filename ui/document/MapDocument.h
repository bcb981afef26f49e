#pragma once

#include "document/Basemap.h"
#include "document/Document.h"
#include "document/Worker.h"

#include <QFileSystemWatcher>
#include <QTimer>

namespace rigroute {

/// The document of a project on a map. It reads the project's files in the background, and again whenever
/// they change on disk.
class MapDocument : public Document {
    Q_OBJECT

public:
    const MapProject& project() const override { return as<MapProject>(*snapshot()); }

    /// The files as they were last read. Never null.
    const std::shared_ptr<const Inputs>& inputs() const { return m_inputs; }
    const std::shared_ptr<const Basemap>& basemap() const { return m_basemap; }
    bool isReading() const override { return m_reader.isBusy(); }

    QStringList missingFiles() const override;
    /// Points the project at a file's new place. Files that were beside it are looked for there too.
    void relocate(const QString& oldPath, const QString& newPath);

Q_SIGNALS:
    void inputsChanged();

protected:
    MapDocument(ProjectFile file, QString path);

    /// Once the files have been read without an obstacle. Throws InputError.
    virtual Readiness checkProject() const { return project().check(*m_inputs); }

private:
    void check(Readiness& readiness) const final;
    bool readsAgainAfter(const Project& before) final;
    void readFiles();

    std::shared_ptr<const Inputs> m_inputs = std::make_shared<Inputs>();
    std::shared_ptr<const Basemap> m_basemap = std::make_shared<Basemap>();
    QFileSystemWatcher m_watcher;
    QTimer m_settle;
    Worker m_reader;
};

} // namespace rigroute
