#include "files/StagedFolder.h"

namespace rigroute {
namespace {

QStringList filesIn(const QDir& folder)
{
    return QDir(folder.path()).entryList(QDir::Files | QDir::Hidden | QDir::System);
}

bool move(const QDir& from, const QDir& to, const QString& name)
{
    return QDir().rename(from.filePath(name), to.filePath(name));
}

} // namespace

StagedFolder::StagedFolder(const QString& folder)
    : m_folder(QDir(folder).absolutePath()),
      m_work(m_folder.filePath(".rigroute-export")),
      m_new(m_work.filePath("new")),
      m_old(m_work.filePath("old")),
      m_lock(m_folder.filePath(".rigroute-export.lock"))
{
    constexpr int patienceMs = 5000;
    m_lock.setStaleLockTime(0);
    if (!QDir().mkpath(m_folder.path()) || !m_lock.tryLock(patienceMs) || !restore() ||
        !m_work.removeRecursively() || !QDir().mkpath(m_new.path()) || !QDir().mkpath(m_old.path())) {
        throw InputError(fill(tr("Nothing can be written to the folder %1. Choose another, or check its "
                                 "permissions and free space."),
                              QDir::toNativeSeparators(folder)));
    }
}

StagedFolder::~StagedFolder()
{
    if (restore()) {
        m_work.removeRecursively();
    }
}

bool StagedFolder::restore()
{
    bool isWhole = true;
    for (const QString& name : filesIn(m_old)) {
        QFile::remove(m_folder.filePath(name));
        isWhole = move(m_old, m_folder, name) && isWhole;
    }
    return isWhole;
}

QStringList StagedFolder::commit(const QStringList& outdated)
{
    const QStringList names = filesIn(m_new);
    const auto blocked = [this](const QString& name) {
        return Failure(fill(tr("%1 could not be replaced. Earlier files are unchanged; close it in other "
                               "programs and try again."),
                            QDir::toNativeSeparators(m_folder.filePath(name))));
    };
    for (const QString& name : names + outdated) {
        const QFileInfo old(m_folder.filePath(name));
        if (old.isDir() || (old.exists() && !move(m_folder, m_old, name))) {
            throw blocked(name);
        }
    }
    for (qsizetype moved = 0; moved < names.size(); ++moved) {
        if (!move(m_new, m_folder, names[moved])) {
            std::ranges::for_each(names.first(moved), [this](const QString& name) { m_folder.remove(name); });
            throw blocked(names[moved]);
        }
    }
    // One rename is the point of no return: with no folder of old files, there is nothing to restore.
    m_work.rename("old", "replaced");
    return names;
}

} // namespace rigroute
