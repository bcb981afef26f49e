#pragma once

#include "Command.h"
#include "ProjectFile.h"
#include "Survey.h"

namespace rigroute {

/// The flags that describe a project, in the groups that the commands share. Each overrides the project file.
class ProjectFlags {
public:
    void declareProjectFile(Flags& flags);
    /// `name` is that of the collar table's own flag or argument.
    void declareCollars(Flags& flags, const char* name);
    void declareTerrain(Flags& flags);
    void declareRoads(Flags& flags);
    /// All the groups, for a command that plans.
    void declareAll(Flags& flags);

    /// The project file, if one was named, with the flags applied. Throws InputError.
    ProjectFile load() const;
    /// If holes of the file's result are now done, keeps its chosen plan as the one that was being followed.
    void carryOn(ProjectFile& file, const Survey& survey) const;
    int threads() const { return m_threads; }
    /// Whether a flag asks for a search, even where the project has a result that still holds.
    bool asksForSearch() const { return m_asksForSearch; }

private:
    void declareCampaign(Flags& flags);
    void declareCalendar(Flags& flags);
    void declareFleet(Flags& flags);
    void declareSearch(Flags& flags);
    void declareChoice(Flags& flags);
    void declareExport(Flags& flags);
    /// Declares a flag that sets the member that `select` picks, and is parsed as that member's type.
    template <class Select>
    void bind(Flags& flags, const char* name, const QString& valueName, const QString& help, Select select);
    void change(Flags& flags, const char* name, const QString& valueName, const QString& help,
                const std::function<void(Project&, const QString&)>& apply);
    void bindFiles(Flags& flags, const char* name, const QString& help,
                   const std::function<QStringList&(Project&)>& select);

    QString m_projectPath;
    std::vector<std::function<void(Project&)>> m_changes;
    int m_threads = 0;
    bool m_asksForSearch = false;
    bool m_countsRigs = false;
    QDate m_resumesOn;
    QStringList m_warnings;
};

/// The flags that say how a file is split into cells.
void declareTableFormat(Flags& flags, const std::function<void(std::function<void(TableFormat&)>)>& schedule);

} // namespace rigroute
