#pragma once

#include "base/Units.h"
#include "files/Fingerprint.h"
#include "settings/Choice.h"

#include <QDir>
#include <QJsonObject>

#include <memory>

namespace rigroute {

class SettingList;

/// The stages from the files to a chosen plan. A change to a setting makes one of them stale, and with it
/// those that follow.
enum class Stage {
    Inputs, ///< The files are read again.
    Roads,
    Plans,
    NextSearch, ///< The plans hold, but another search could find others.
    Figures,    ///< The plans hold, and are measured or shown in another way.
    Choice,
    None,
};

/// What a *.rigroute file holds: a planner's settings, and the result of its last run. Each planner derives
/// its own, and shared code sees only this.
class Project {
public:
    std::uint64_t seed = 1;
    std::optional<double> seconds; ///< The limit on a search.
    Choice choice;                 ///< Of no use to a planner that finds a single plan.
    UnitSystem units = UnitSystem::Metric;

    bool operator==(const Project&) const = default;

    virtual ~Project() = default;

    /// The planner's name in project files.
    virtual QString kind() const = 0;
    virtual const SettingList& settings() const = 0;
    virtual std::unique_ptr<Project> clone() const = 0;
    /// `other` is of the same kind.
    virtual bool equals(const Project& other) const = 0;

    /// The fingerprint of the inputs that the result was found for, or null if there is no result. It lies in
    /// the result, which copies of a project share, so two results differ if these pointers do.
    virtual const QByteArray* keyOfResult() const = 0;
    /// Throws InputError for a setting that is out of range.
    virtual void validate() const;
    /// The first stage that the differences from another project of the same kind make stale.
    Stage firstStaleStage(const Project& other) const;
    /// Adds the settings of a stage that came after format 2. One that has its default adds nothing, so the
    /// results that earlier releases stored stay up to date.
    void addLaterSettings(Fingerprint& key, Stage stage) const;

    /// Every input file that is named.
    virtual std::vector<QString*> paths() { return {}; }
    QStringList inputFiles() const;

    /// Paths are absolute in a project, and relative to `folder` in its JSON. Reading throws InputError.
    QJsonObject toJson(const QDir& folder) const;
    void readJson(const QJsonObject& json, const QDir& folder);

protected:
    Project() = default;
    Project(const Project&) = default;
    Project& operator=(const Project&) = default;

    static void describeSettings(SettingList& list);
    /// `key` is where the planner stores its choice.
    static void describeChoice(SettingList& list, const QString& key);

    virtual void writeResult(QJsonObject& json, const QDir& folder) const = 0;
    virtual void readResult(const QJsonObject& json, const QDir& folder) = 0;
};

/// A project as its planner's own type. Throws std::bad_cast if it is another's.
template <class Own>
Own& as(Project& project)
{
    return dynamic_cast<Own&>(project);
}

template <class Own>
const Own& as(const Project& project)
{
    return dynamic_cast<const Own&>(project);
}

/// What a check of a project's inputs finds, if nothing stands in the way of a run.
struct Readiness {
    QByteArray key; ///< The fingerprint that a result would have. A result with another is stale.
    QStringList warnings;
};

} // namespace rigroute
