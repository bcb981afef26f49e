#include "document/Autosave.h"

#include "files/Files.h"

#include <QDir>
#include <QStandardPaths>
#include <QUuid>

namespace rigroute {
namespace {

QDir recoveryFolder()
{
    const QString path = QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery";
    QDir().mkpath(path);
    return {path};
}

QString lockOf(const QString& copy)
{
    return copy + ".lock";
}

QString originOf(const QString& copy)
{
    return copy + ".origin";
}

} // namespace

Autosave::Autosave()
    : m_copy(recoveryFolder().filePath(QUuid::createUuid().toString(QUuid::Id128) + ".rigroute")),
      m_lock(lockOf(m_copy))
{
    m_lock.tryLock();
    m_timer.setSingleShot(true);
    m_timer.setInterval(3000);
    connect(&m_timer, &QTimer::timeout, this, &Autosave::write);
    connect(&*m_writer, &Worker::failed, this, &Autosave::failed);
}

void Autosave::follow(Document& document)
{
    m_document = &document;
    connect(&document, &Document::projectChanged, this, &Autosave::schedule);
    connect(&document, &Document::fileChanged, this, &Autosave::schedule);
    schedule();
}

Autosave::~Autosave()
{
    m_writer.reset();
    discard(m_copy);
}

void Autosave::schedule()
{
    if (!m_timer.isActive()) {
        m_timer.start();
    }
}

void Autosave::write()
{
    if (m_writer->isBusy()) {
        schedule();
    } else if (!m_document->isModified()) {
        discard(m_copy);
    } else {
        m_writer->start([copy = m_copy, project = m_document->snapshot(),
                         original = m_document->path()](const Job&, const Worker::Post&) {
            writeFile(originOf(copy), original.toUtf8());
            writeFile(copy, projectBytes(*project, copy));
            return [] {};
        });
    }
}

std::vector<Autosave::Leftover> Autosave::leftovers()
{
    std::vector<Leftover> found;
    for (const QFileInfo& copy : recoveryFolder().entryInfoList({"*.rigroute"}, QDir::Files, QDir::Time)) {
        QLockFile lock(lockOf(copy.filePath()));
        lock.setStaleLockTime(0);
        if (QFile origin(originOf(copy.filePath())); lock.tryLock()) {
            found.push_back(
                {copy.filePath(),
                 origin.open(QIODevice::ReadOnly) ? QString::fromUtf8(origin.readAll()) : QString(),
                 copy.lastModified()});
        }
    }
    return found;
}

void Autosave::discard(const QString& copy)
{
    QFile::remove(copy);
    QFile::remove(originOf(copy));
}

void Autosave::recover(const Leftover& leftover)
{

    m_document->undoStack().resetClean();
    // The copy becomes this window's own, so the changes are on disk at every moment.
    discard(m_copy);
    QFile::rename(leftover.copy, m_copy);
    QFile::rename(originOf(leftover.copy), originOf(m_copy));
}

} // namespace rigroute
