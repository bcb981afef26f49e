#pragma once

#include "Findings.h"

namespace rigroute {

/// A project and its result, kept under a name to compare with others.
struct NamedScenario {
    QString name;
    Project project;
    std::shared_ptr<const Result> result; ///< Never null.

    bool operator==(const NamedScenario&) const = default;
};

/// What a *.rigroute file holds. Paths are absolute here, and relative to the file in it.
struct ProjectFile {
    static constexpr int version = 2;

    Project project;
    std::shared_ptr<const Result> result; ///< Null before the first run.
    QStringList warnings;                 ///< From reading the file.
    std::vector<NamedScenario> scenarios;
    Findings findings; ///< Stand in for the result, in a project that is no drill campaign.

    /// Throws InputError for a file that is damaged, or from a later version.
    static ProjectFile load(const QString& path);
    static ProjectFile parse(const QByteArray& bytes, const QString& path);

    /// Replaces the file whole or not at all. One from a later version is never replaced.
    void save(const QString& path) const;
    QByteArray bytes(const QString& path) const;
};

} // namespace rigroute
