#pragma once

#include "Command.h"
#include "ProjectFile.h"
#include "Survey.h"

namespace rigroute {

/// The flags that describe a project, in the groups that the commands share. Each overrides the project file.
class ProjectFlags {
public:
    explicit ProjectFlags(ProjectKind kind = ProjectKind::Drilling) : m_kind(kind) {}

    void declareProjectFile(Flags& flags);
    void declareOutput(Flags& flags);
    /// `name` is that of the collar table's own flag or argument.
    void declareCollars(Flags& flags, const char* name);
    void declareTerrain(Flags& flags);
    void declareRoads(Flags& flags);
    /// All the groups, for a command that plans.
    void declareAll(Flags& flags);
    /// Likewise for the other planners.
    void declareTour(Flags& flags);
    void declareRounds(Flags& flags);
    void declareHaulage(Flags& flags);

    /// The project file, if one was named, with the flags applied. Throws InputError.
    ProjectFile load() const;
    /// If holes of the file's result are now done, keeps its chosen plan as the one that was being followed.
    void carryOn(ProjectFile& file, const Survey& survey) const;
    void saveIfAsked(const ProjectFile& file) const;
    /// Empty if no export was asked for.
    const QString& outFolder() const { return m_outFolder; }
    const QString& minePath() const { return m_minePath; }
    int threads() const { return m_threads; }
    /// Whether a flag asks for a search, even where the project has a result that still holds.
    bool asksForSearch() const { return m_asksForSearch; }

private:
    void declareThreads(Flags& flags);
    void declareLimits(Flags& flags);
    void declareMatrix(Flags& flags);
    /// The argument that is a project, or else a file for `apply`.
    void declareInput(Flags& flags, const QString& help,
                      const std::function<void(Project&, const QString&)>& apply);
    void declareGround(Flags& flags);
    void declareCampaign(Flags& flags);
    void declareCalendar(Flags& flags);
    void declareFleet(Flags& flags);
    void declareSearch(Flags& flags);
    void declareChoice(Flags& flags);
    void declareExport(Flags& flags);
    /// Declares a flag that sets the member that `select` picks, and is parsed as that member's type.
    template <class Select>
    void bind(Flags& flags, const char* name, const QString& valueName, const QString& help, Select select);
    /// The same, for a flag that asks for a search.
    template <class Select>
    void bindSearch(Flags& flags, const char* name, const QString& valueName, const QString& help,
                    Select select);
    void change(Flags& flags, const char* name, const QString& valueName, const QString& help,
                const std::function<void(Project&, const QString&)>& apply);
    void bindFiles(Flags& flags, const char* name, const QString& help,
                   const std::function<QStringList&(Project&)>& select);

    ProjectKind m_kind;
    QString m_projectPath;
    QString m_minePath;
    QString m_savePath;
    QString m_outFolder;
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
