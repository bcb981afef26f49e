#pragma once

#include "document/Focus.h"
#include "project/ProjectFile.h"
#include "settings/ProjectFunction.h"
#include "widgets/Formatting.h"

#include <QUndoStack>

namespace rigroute {

/// The open project, and all that follows from it. Every change goes through its undo stack, and the panels
/// watch it and not each other. Each planner derives its own, which also holds the result that is on show.
class Document : public QObject {
    Q_OBJECT

public:
    ~Document() override;

    /// Throws Failure.
    void save(const QString& path);
    /// Empty for a project that has no file yet.
    const QString& path() const { return m_path; }
    bool isModified() const { return !m_undo.isClean(); }
    QUndoStack& undoStack() { return m_undo; }

    virtual const Project& project() const { return *m_project; }
    /// The project as it is now, for another thread.
    const std::shared_ptr<const Project>& snapshot() const { return m_project; }
    enum class Merge { Never, WithSameText };
    /// `text` names the change in the Edit menu. Those of one slider or spin box merge into one.
    void edit(const QString& text, const ProjectChange& change, Merge merge = Merge::Never);
    Units units() const { return Units(m_project->units); }
    Focus& focus() { return m_focus; }

    virtual bool isReading() const { return false; }
    /// Why the project cannot be run. Empty if it can, or if it is only waiting for its table.
    const QString& obstacle() const { return m_obstacle; }
    const QStringList& warnings() const { return m_readiness.warnings; }
    bool canRun() const { return !isReading() && !key().isEmpty(); }
    /// That of a result for the project as it is. Empty if it cannot be run.
    const QByteArray& key() const { return m_readiness.key; }
    /// The input files that are not where the project says.
    virtual QStringList missingFiles() const { return {}; }

    /// Of the front that is on show: that of the run in progress, else of the last run.
    const RankedFront& ranked() const { return m_ranked; }
    /// Whether there is one to export.
    virtual bool hasPlan() const { return m_ranked.chosen.has_value(); }
    /// Whether an input has changed since the result was found.
    bool isStale() const { return m_isStale && !m_isLive; }
    /// Whether the result on show is that of a run in progress.
    bool isLive() const { return m_isLive; }
    void endLive();

Q_SIGNALS:
    void projectChanged();
    /// The files are being read or have been, or the obstacle, the warnings or staleness may have changed.
    void statusChanged();
    /// The front, its ranking or the chosen plan.
    void choiceChanged();
    void fileChanged();

protected:
    Document(ProjectFile file, QString path);

    /// Fills in the key and the warnings. Throws InputError for an obstacle.
    virtual void check(Readiness& readiness) const = 0;
    /// Puts the project's own result on show, and ranks it.
    virtual RankedFront showStored() = 0;
    /// Whether the plan on show must be measured again after an edit that kept the result and the choice.
    virtual bool hasOtherFigures(const Project& /*before*/) const { return false; }
    /// Starts to read the files again if an edit calls for that, and says whether it did.
    virtual bool readsAgainAfter(const Project& /*before*/) { return false; }

    void refreshStatus();
    void refreshChoice();
    /// A derived document calls this once it has put a result of a run in progress on show.
    void showLive(RankedFront ranked);
    /// Stores the result of a run, and lets go of a plan that was picked by hand.
    void adopt(const QString& text, const ProjectChange& store);

private:
    class Change;

    void setProject(std::shared_ptr<const Project> project);

    std::shared_ptr<const Project> m_project;
    QStringList m_fileWarnings;
    QString m_path;
    QUndoStack m_undo;
    QString m_obstacle;
    Readiness m_readiness;
    bool m_isStale = false;
    bool m_isLive = false;
    RankedFront m_ranked;
    Focus m_focus;
};

} // namespace rigroute
