#pragma once

#include "Backdrop.h"
#include "Focus.h"
#include "PlanView.h"
#include "ProjectFile.h"
#include "Worker.h"

#include <QFileSystemWatcher>
#include <QTimer>
#include <QUndoStack>

namespace rigroute {

/// The one that the project's planner goes by.
auto& choiceOf(auto& project)
{
    return project.kind == ProjectKind::Haulage ? project.haul.choice : project.choice;
}

/// The open project, and all that follows from it. Every change goes through its undo stack, and the panels
/// watch it and not each other.
class Document : public QObject {
    Q_OBJECT

public:
    Document();
    ~Document() override;

    /// Starts afresh. `path` is empty for a project that has no file yet.
    void reset(ProjectFile file, const QString& path);
    /// Throws Failure.
    void save(const QString& path);
    const QString& path() const { return m_path; }
    const ProjectFile& file() const { return m_file; }
    bool isModified() const { return !m_undo.isClean(); }
    QUndoStack& undoStack() { return m_undo; }

    const Project& project() const { return m_file.project; }
    enum class Merge { Never, WithSameText };
    /// `text` names the change in the Edit menu. Those of one slider or spin box merge into one.
    void edit(const QString& text, const std::function<void(Project&)>& change, Merge merge = Merge::Never);

    /// The same, for a change that reaches the result or the scenarios too.
    void editFile(const QString& text, const std::function<void(ProjectFile&)>& change,
                  Merge merge = Merge::Never);
    Units units() const { return Units(project().units); }

    const std::vector<NamedScenario>& scenarios() const { return m_file.scenarios; }
    void editScenarios(const QString& text, const std::function<void(std::vector<NamedScenario>&)>& change);
    /// Makes a scenario's project and result the current ones.
    void open(const QString& text, const NamedScenario& scenario);

    Focus& focus() { return m_focus; }

    /// The files as they were last read. Never null.
    const std::shared_ptr<const Survey>& survey() const { return m_survey; }
    const std::shared_ptr<const Backdrop>& backdrop() const { return m_backdrop; }
    bool isReading() const { return m_reader.isBusy(); }
    /// Why the project cannot be run. Empty if it can, or if it is only waiting for its holes.
    const QString& obstacle() const { return m_obstacle; }
    const QStringList& warnings() const { return m_warnings; }
    bool canRun() const { return !isReading() && !m_key.isEmpty(); }
    /// That of a result for the project as it is. Empty if it cannot be run.
    const QByteArray& key() const { return m_key; }
    /// The input files that are not where the project says.
    QStringList missingFiles() const;
    /// Points the project at a file's new place. Files that were beside it are looked for there too.
    void relocate(const QString& oldPath, const QString& newPath);

    /// A front, how it is ranked, and its chosen plan.
    struct Shown {
        std::shared_ptr<const Result> result;
        Verdict verdict;
        std::shared_ptr<const PlanView> view;
        Findings findings;
    };

    /// The front of the run in progress, else of the last run. May be null.
    const std::shared_ptr<const Result>& result() const { return m_shown.result; }
    /// The same for the other planners.
    const Findings& findings() const { return m_shown.findings; }
    /// Whether there is one to export, in any planner.
    bool hasPlan() const { return findings().field || verdict().chosen; }
    /// Whether an input has changed since the result was found.
    bool isStale() const { return m_isStale && !m_isLive; }
    bool isLive() const { return m_isLive; }
    /// Shows a front that is still growing. One without a result ends that.
    void showLive(Shown live);
    /// An edited plan becomes the chosen one. `reader` may have the result's roads drawn already.
    void adopt(const QString& text, std::shared_ptr<const Result> result,
               std::shared_ptr<PlanReader> reader = {});

    void adopt(const QString& text, const Findings& found);

    const Verdict& verdict() const { return m_shown.verdict; }
    /// Both are null if no plan is chosen.
    const std::shared_ptr<const PlanView>& view() const { return m_shown.view; }
    const Plan* chosenPlan() const { return view() ? &view()->plan() : nullptr; }
    /// Only while there is a result.
    PlanReader& plans();

Q_SIGNALS:
    void projectChanged();
    /// The files are being read or have been, or the obstacle, the warnings or staleness may have changed.
    void statusChanged();
    void surveyChanged();
    /// The front, its ranking or the chosen plan.
    void choiceChanged();
    void scenariosChanged();
    void fileChanged();

private:
    class Change;

    void setFile(const ProjectFile& file);
    void readFiles();
    void assess();
    /// Sets the key and the warnings. Throws InputError.
    void checkInputs();
    void rank();

    ProjectFile m_file;
    QString m_path;
    QUndoStack m_undo;
    std::shared_ptr<const Survey> m_survey = std::make_shared<Survey>();
    std::shared_ptr<const Backdrop> m_backdrop = std::make_shared<Backdrop>();
    QString m_obstacle;
    QStringList m_warnings;
    QByteArray m_key;
    bool m_isStale = false;

    Shown m_shown;
    bool m_isLive = false;
    std::shared_ptr<PlanReader> m_plans;
    Focus m_focus;
    QFileSystemWatcher m_watcher;
    QTimer m_settle;
    Worker m_reader;
};

} // namespace rigroute
