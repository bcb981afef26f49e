#pragma once

#include "support/Sandbox.h"

namespace rigroute {

/// All that is in a folder, hidden or not.
inline QMap<QString, QByteArray> contentsOfFolder(const QString& path)
{
    QMap<QString, QByteArray> files;
    for (const QFileInfo& file :
         QDir(path).entryInfoList(QDir::AllEntries | QDir::Hidden | QDir::NoDotAndDotDot)) {
        files.insert(file.fileName(), contentsOf(file.filePath()));
    }
    return files;
}

} // namespace rigroute
