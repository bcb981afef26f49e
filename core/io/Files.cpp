#include "Files.h"

#include "Limits.h"

#include <QDir>
#include <QSaveFile>

namespace rigroute {

void requireFile(const QString& path)
{
    const QFileInfo file(path);
    const QString shown = QDir::toNativeSeparators(path);
    if (!file.exists()) {
        throw InputError(fill(tr("%1 does not exist. Check the name, or locate the file again."), shown));
    }
    if (!file.isFile()) {
        throw InputError(fill(tr("%1 is not a file. Name the file itself."), shown));
    }
    if (!file.isReadable()) {
        throw InputError(fill(tr("%1 cannot be read. Check its permissions."), shown));
    }
    if (file.size() == 0) {
        throw InputError(fill(tr("%1 is empty. Save or copy it again."), shown));
    }
}

void requireAtMost(const QString& path, qint64 bytes, qint64 mostBytes)
{
    if (bytes > mostBytes) {
        throw InputError(fill(
            tr("%1 holds %2 MB, and the limit for such a file is %3 MB. Save only the part that is needed."),
            fileName(path), (bytes - 1) / limits::megabyte + 1, mostBytes / limits::megabyte));
    }
}

QByteArray readFile(const QString& path, qint64 mostBytes)
{
    requireFile(path);
    QFile file(path);
    requireAtMost(path, file.size(), mostBytes);
    QByteArray bytes = file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    if (file.error() != QFile::NoError) {
        throw InputError(fill(tr("%1 cannot be read: %2. Close it in other programs and try again."),
                              fileName(path), file.errorString()));
    }
    return bytes;
}

void writeFile(const QString& path, const QByteArray& bytes)
{
    QDir().mkpath(QFileInfo(path).absolutePath());
    QSaveFile file(path);
    const bool isOpen = file.open(QIODevice::WriteOnly);
    // QSaveFile::commit() does not notice when its own last flush fails.
    if (isOpen && file.write(bytes) == bytes.size() && file.flush() && file.commit()) {
        return;
    }
    const QString message = fill(
        tr("%1 could not be written: %2. Nothing was changed; choose another folder, or free some space."),
        QDir::toNativeSeparators(path), file.errorString());
    isOpen ? throw Failure(message) : throw InputError(message);
}

void requireApart(const QString& output, const QStringList& inputs)
{
    const QString target = QFileInfo(output).canonicalFilePath();
    const auto isTarget = [&](const QString& input) {
        return QFileInfo(input).canonicalFilePath() == target;
    };
    if (!target.isEmpty() && std::ranges::any_of(inputs, isTarget)) {
        throw InputError(fill(tr("%1 is one of the inputs, and would be overwritten. Write somewhere else."),
                              QDir::toNativeSeparators(output)));
    }
}

} // namespace rigroute
