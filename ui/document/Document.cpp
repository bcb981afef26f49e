#include "document/Document.h"

namespace rigroute {

/// Swaps one whole project for another. Projects are small, as they share their results.
class Document::Change : public QUndoCommand {
public:
    Change(Document& document, const QString& text, std::shared_ptr<const Project> after, Merge merge)
        : QUndoCommand(text),
          m_document(document),
          m_before(document.m_project),
          m_after(std::move(after)),
          m_merge(merge)
    {
    }

    void undo() override { m_document.setProject(m_before); }
    void redo() override { m_document.setProject(m_after); }
    int id() const override { return m_merge == Merge::WithSameText ? 1 : -1; }

    bool mergeWith(const QUndoCommand* next) override
    {
        if (next->text() != text()) {
            return false;
        }
        m_after = static_cast<const Change*>(next)->m_after;
        setObsolete(m_after->equals(*m_before));
        return true;
    }

private:
    Document& m_document;
    std::shared_ptr<const Project> m_before;
    std::shared_ptr<const Project> m_after;
    Merge m_merge;
};

Document::Document(ProjectFile file, QString path)
    : m_project(std::move(file.project)), m_fileWarnings(std::move(file.warnings)), m_path(std::move(path))
{
    m_undo.setUndoLimit(100);
    connect(&m_undo, &QUndoStack::cleanChanged, this, &Document::fileChanged);
}

Document::~Document()
{
    // The stack signals as it clears itself, by when the rest of the document is gone.
    m_undo.disconnect();
}

void Document::save(const QString& path)
{
    saveProject(*m_project, path);
    m_path = path;
    m_undo.setClean();
    Q_EMIT fileChanged();
}

void Document::edit(const QString& text, const ProjectChange& change, Merge merge)
{
    std::shared_ptr<Project> after = m_project->clone();
    change(*after);
    if (!after->equals(*m_project)) {
        m_undo.push(new Change(*this, text, std::move(after), merge));
    }
}

void Document::adopt(const QString& text, const ProjectChange& store)
{
    m_isLive = false;
    edit(text, [&](Project& project) {
        project.choice.picked.reset();
        store(project);
    });
}

void Document::showLive(RankedFront ranked)
{
    const bool wasLive = std::exchange(m_isLive, true);
    m_ranked = std::move(ranked);
    Q_EMIT choiceChanged();
    if (!wasLive) {
        Q_EMIT statusChanged();
    }
}

void Document::endLive()
{
    if (std::exchange(m_isLive, false)) {
        refreshChoice();
        Q_EMIT statusChanged();
    }
}

void Document::setProject(std::shared_ptr<const Project> project)
{
    const std::shared_ptr<const Project> before = std::exchange(m_project, std::move(project));
    const bool hasOtherResult = before->keyOfResult() != m_project->keyOfResult();
    if (hasOtherResult || before->choice != m_project->choice || before->units != m_project->units ||
        hasOtherFigures(*before)) {
        refreshChoice();
    }
    if (!readsAgainAfter(*before) &&
        (hasOtherResult || m_project->firstStaleStage(*before) < Stage::Choice)) {
        refreshStatus();
    }
    Q_EMIT projectChanged();
}

void Document::refreshStatus()
{
    m_readiness = {};
    m_obstacle.clear();
    try {
        if (!isReading()) {
            check(m_readiness);
        }
    } catch (const InputError& error) {
        m_obstacle = error.what();
    }
    m_readiness.warnings += m_fileWarnings;
    // A file that is only out of reach has not changed.
    const QByteArray* found = m_project->keyOfResult();
    m_isStale = found && (isReading() ? m_isStale : *found != key() && missingFiles().isEmpty());
    Q_EMIT statusChanged();
}

void Document::refreshChoice()
{
    // A run ranks its own front.
    if (!m_isLive) {
        m_ranked = showStored();
        Q_EMIT choiceChanged();
    }
}

} // namespace rigroute
