#pragma once

#include "base/Messages.h"

#include <QFile>

#include <functional>

namespace rigroute {

/// Has `write` fill a file of an export, and say whether it could. Throws Failure.
inline void writeStreamed(const QString& path, const std::function<bool(QIODevice&)>& write)
{
    QFile file(path);
    if (!file.open(QIODevice::WriteOnly) || !write(file) || !file.flush()) {
        throw Failure(fill(
            tr("%1 could not be written (%2). Earlier files are unchanged; check that the disk has room."),
            fileName(path), file.errorString()));
    }
}

} // namespace rigroute
