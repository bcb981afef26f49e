#pragma once

#include "settings/Project.h"

namespace rigroute {

/// A project as it was read from a *.rigroute file.
struct ProjectFile {
    static constexpr int version = 3;

    std::shared_ptr<Project> project;
    QStringList warnings;

    /// Throws InputError for a file that is damaged, or from a later version.
    static ProjectFile load(const QString& path);
    static ProjectFile parse(const QByteArray& bytes, const QString& path);
};

/// Replaces the file whole or not at all. One from a later version is never replaced.
void saveProject(const Project& project, const QString& path);
QByteArray projectBytes(const Project& project, const QString& path);

} // namespace rigroute
