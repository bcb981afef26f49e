#include "files/Files.h"

#include "base/Limits.h"

#include <QDir>
#include <QSaveFile>

#include <filesystem>
#include <mutex>

// Resources in a static library must be asked for, and Qt's macro works only outside a namespace.
static void registerResources() // NOLINT(misc-use-anonymous-namespace)
{
    Q_INIT_RESOURCE(rigroute);
}

namespace rigroute {

namespace {

InputError unreadable(const QFile& file)
{
    return InputError(fill(tr("%1 cannot be read: %2. Close it in other programs and try again."),
                           fileName(file.fileName()), file.errorString()));
}

/// A write that is cut short gives no cause. The next one, which fails outright, does.
bool writeAll(QSaveFile& file, QByteArrayView bytes)
{
    while (!bytes.isEmpty()) {
        const qint64 written = file.write(bytes.data(), bytes.size());
        if (written <= 0) {
            return false;
        }
        bytes = bytes.sliced(written);
    }
    return true;
}

} // namespace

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
    if (QFile probe(path); !probe.open(QIODevice::ReadOnly)) {
        // On Windows, a spreadsheet program may lock the workbook that it has open.
        throw unreadable(probe);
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
        throw unreadable(file);
    }
    return bytes;
}

void writeFile(const QString& path, const QByteArray& bytes)
{
    QDir().mkpath(QFileInfo(path).absolutePath());
    QSaveFile file(path);
    const bool isOpen = file.open(QIODevice::WriteOnly);
    // QSaveFile::commit() does not notice when its own last flush fails.
    if (isOpen && writeAll(file, bytes) && file.flush() && file.commit()) {
        return;
    }
    const QString message = fill(tr("%1 could not be written: %2. Nothing was changed; close it in other "
                                    "programs, choose another folder, or free some space."),
                                 QDir::toNativeSeparators(path), file.errorString());
    if (isOpen) {
        throw Failure(message);
    }
    throw InputError(message);
}

bool isSameFile(const QString& a, const QString& b)
{
    std::error_code missing;
    return std::filesystem::equivalent(a.toStdU16String(), b.toStdU16String(), missing);
}

void requireApart(const QString& output, const QStringList& inputs)
{
    if (std::ranges::any_of(inputs, [&](const QString& input) { return isSameFile(input, output); })) {
        throw InputError(fill(tr("%1 is one of the inputs, and would be overwritten. Write somewhere else."),
                              QDir::toNativeSeparators(output)));
    }
}

QString resourcePath(const QString& name)
{
    static std::once_flag once;
    std::call_once(once, registerResources);
    return ":/" + name;
}

QString resourceText(const QString& name)
{
    return QString::fromUtf8(readFile(resourcePath(name), limits::megabyte));
}

} // namespace rigroute
