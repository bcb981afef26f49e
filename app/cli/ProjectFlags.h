#pragma once

#include "cli/Command.h"
#include "gis/export/ExportSet.h"
#include "project/ProjectFile.h"
#include "settings/ProjectFunction.h"
#include "settings/Setting.h"

namespace rigroute {

/// The flags that describe a project, in the groups that the commands share. Each overrides the project file.
/// They are applied in the order in which they were declared.
class ProjectFlags {
public:
    /// `blank` has the defaults, and is of the only kind that is accepted.
    explicit ProjectFlags(std::unique_ptr<Project> blank) : m_blank(std::move(blank)) {}

    using Change = ProjectFunction<void(Project&, const QString& text)>;

    void declareProjectFile(Flags& flags);
    /// The argument that is a project, or else a file for `apply`.
    void declareInput(Flags& flags, const QString& help, const Change& apply);
    void declareOutput(Flags& flags);
    /// The flags of a group of the project's settings. Without a heading, they go under the last one.
    void declare(Flags& flags, Group group, const char* heading = nullptr);
    /// These add the flags that a group's settings do not describe. `name` is the table's flag or argument.
    void declareTable(Flags& flags, const char* name);
    void declareTerrain(Flags& flags);
    void declareChoice(Flags& flags, const QString& weightNames);
    void declareExport(Flags& flags);

    /// Declares a flag that is read in a way of its own.
    void change(Flags& flags, const QString& name, const QString& valueName, const QString& help,
                const Change& apply);
    /// The same for a limit on an objective in the choice. `check` may refuse it.
    void declareLimit(Flags& flags, const QString& name, const QString& valueName, const QString& help,
                      std::size_t objective, const ProjectChange& check = {});
    /// Gives the flag of a setting a further effect, which sees the project as it was before the flag too.
    void after(const QString& flag, const ProjectFunction<void(Project&, const Project& before)>& effect);

    /// The project file, if one was named, with the flags applied. Throws InputError.
    ProjectFile load();
    /// For the flags to add to.
    QStringList& warnings() { return m_warnings; }
    /// Names an input that the project does not, so that nothing is written over it.
    const QString& protect(const QString& path) { return m_furtherInputs.emplace_back(path); }

    void saveIfAsked(const Project& project) const;
    /// Empty if no export was asked for.
    const QString& outFolder() const { return m_outFolder; }
    void writeOut(const ExportSet& files, const Project& project, Report& report) const;

    Job job(const QString& label) const { return watchedJob(label, m_threads); }
    /// Whether a flag asks for a search, even where the project has a result that still holds.
    bool asksForSearch() const { return m_asksForSearch; }

private:
    void declareThreads(Flags& flags);
    void takeProjectFrom(QStringList& values);
    void declareSetting(Flags& flags, const Setting& setting);
    void schedule(const Setting& setting, const QJsonValue& value);

    std::unique_ptr<Project> m_blank;
    QString m_projectPath;
    QString m_savePath;
    QString m_outFolder;
    QStringList m_furtherInputs;
    std::vector<std::function<void(Project&)>> m_changes;
    std::map<QString, std::function<void(Project&, const Project&)>> m_effects;
    int m_threads = 0;
    bool m_asksForSearch = false;
    QStringList m_warnings;
};

} // namespace rigroute
