#pragma once

#include "base/Messages.h"

#include <QDir>
#include <QLockFile>

namespace rigroute {

/// Replaces a set of files in a folder all together, or not at all.
///
/// The new files are written to a hidden folder inside it. commit() moves the old ones aside and the new ones
/// in, and moves the old ones back if that fails. If the program is killed in that instant, the next
/// StagedFolder there moves them back.
class StagedFolder {
public:
    /// Makes the folder if need be. Throws InputError if it cannot be written to.
    explicit StagedFolder(const QString& folder);
    ~StagedFolder();
    StagedFolder(const StagedFolder&) = delete;
    StagedFolder& operator=(const StagedFolder&) = delete;

    /// Where to write the file that is to have this name.
    QString path(const QString& name) const { return m_new.filePath(name); }

    /// `outdated` names files that go even if nothing replaces them, such as an old shapefile's index.
    /// Returns the names of the new files. Throws Failure.
    QStringList commit(const QStringList& outdated = {});

private:
    /// Returns whether no old file is left aside.
    bool restore();

    QDir m_folder;
    QDir m_work;
    QDir m_new;
    QDir m_old;
    QLockFile m_lock;
};

} // namespace rigroute
