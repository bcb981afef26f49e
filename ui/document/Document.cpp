#include "Document.h"

#include "FieldSites.h"
#include "HaulPlanning.h"
#include "Planning.h"

#include <QDir>

namespace rigroute {

/// Swaps one whole state for another. States are small, as they share their results.
class Document::Change : public QUndoCommand {
public:
    Change(Document& document, const QString& text, ProjectFile after, Merge merge)
        : QUndoCommand(text),
          m_document(document),
          m_before(document.m_file),
          m_after(std::move(after)),
          m_merge(merge)
    {
    }

    void undo() override { m_document.setFile(m_before); }
    void redo() override { m_document.setFile(m_after); }
    int id() const override { return m_merge == Merge::WithSameText ? 1 : -1; }

    bool mergeWith(const QUndoCommand* next) override
    {
        if (next->text() != text()) {
            return false;
        }
        m_after = static_cast<const Change*>(next)->m_after;
        setObsolete(m_after.project == m_before.project && m_after.result == m_before.result);
        return true;
    }

private:
    Document& m_document;
    ProjectFile m_before;
    ProjectFile m_after;
    Merge m_merge;
};

namespace {

/// Whether two projects differ at most in how a plan is chosen, priced and shown.
bool isSameCampaign(Project a, const Project& b)
{
    a.choice = b.choice;
    a.haul.choice = b.haul.choice;
    a.gradeUnit = b.gradeUnit;
    a.prices = b.prices;
    a.deliverables = b.deliverables;
    return a == b;
}

} // namespace

Document::Document()
{
    m_undo.setUndoLimit(100);
    // A program that saves a file touches it several times.
    m_settle.setSingleShot(true);
    m_settle.setInterval(400);
    connect(&m_watcher, &QFileSystemWatcher::fileChanged, &m_settle, qOverload<>(&QTimer::start));
    connect(&m_settle, &QTimer::timeout, this, &Document::readFiles);
    connect(&m_undo, &QUndoStack::cleanChanged, this, &Document::fileChanged);
    connect(&m_reader, &Worker::busyChanged, this, &Document::assess);
    connect(&m_reader, &Worker::failed, this, [this](const QString& message) {
        m_survey = std::make_shared<Survey>(Survey{.obstacles = {message}});
        m_backdrop = std::make_shared<Backdrop>();
        Q_EMIT surveyChanged();
    });
}

Document::~Document()
{
    // The stack signals as it clears itself, by when the rest of the document is gone.
    m_undo.disconnect();
}

void Document::reset(ProjectFile file, const QString& path)
{
    m_file = std::move(file);
    m_path = path;
    m_isLive = m_isStale = false;
    m_focus.select({});
    m_focus.showDay({});
    m_survey = std::make_shared<Survey>();
    m_backdrop = std::make_shared<Backdrop>();
    m_plans.reset();
    rank();
    m_undo.clear();
    readFiles();
    Q_EMIT projectChanged();
    Q_EMIT surveyChanged();
    Q_EMIT scenariosChanged();
    Q_EMIT fileChanged();
}

void Document::save(const QString& path)
{
    m_file.save(path);
    m_path = path;
    m_undo.setClean();
    Q_EMIT fileChanged();
}

void Document::edit(const QString& text, const std::function<void(Project&)>& change, Merge merge)
{
    editFile(text, [&](ProjectFile& file) { change(file.project); }, merge);
}

void Document::editScenarios(const QString& text,
                             const std::function<void(std::vector<NamedScenario>&)>& change)
{
    editFile(text, [&](ProjectFile& file) { change(file.scenarios); });
}

void Document::editFile(const QString& text, const std::function<void(ProjectFile&)>& change, Merge merge)
{
    ProjectFile after = m_file;
    change(after);
    if (after.project != m_file.project || after.result != m_file.result ||
        after.scenarios != m_file.scenarios) {
        m_undo.push(new Change(*this, text, std::move(after), merge));
    }
}

void Document::open(const QString& text, const NamedScenario& scenario)
{
    ProjectFile after{scenario.project, scenario.result, {}, m_file.scenarios};
    after.project.units = project().units;
    m_undo.push(new Change(*this, text, std::move(after), Merge::Never));
}

void Document::adopt(const QString& text, std::shared_ptr<const Result> result,
                     std::shared_ptr<PlanReader> reader)
{
    ProjectFile after{m_file.project, std::move(result), {}, m_file.scenarios};
    after.project.choice.picked =
        after.result->edited ? std::optional(after.result->front.size()) : std::nullopt;
    m_isLive = false;
    m_plans = std::move(reader);
    m_undo.push(new Change(*this, text, std::move(after), Merge::Never));
}

void Document::adopt(const QString& text, const Findings& found)
{
    ProjectFile after{.project = m_file.project, .findings = found};
    after.project.haul.choice.picked.reset();
    m_isLive = false;
    m_undo.push(new Change(*this, text, std::move(after), Merge::Never));
}

void Document::showLive(Shown live)
{
    const bool wasLive = std::exchange(m_isLive, live.result || live.findings != Findings());
    if (m_isLive) {
        m_shown = std::move(live);
        if (findings().haul) {
            m_shown.verdict = findings().haul->verdict({project().haul.choice.preference});
        }
        Q_EMIT choiceChanged();
    } else if (wasLive) {
        rank();
    }
    if (wasLive != m_isLive) {
        Q_EMIT statusChanged();
    }
}

void Document::setFile(const ProjectFile& file)
{
    const ProjectFile before = std::exchange(m_file, file);
    const Project& old = before.project;
    const bool hasOtherPlans = before.result != file.result || before.findings != file.findings;
    if (hasOtherPlans || choiceOf(old) != choiceOf(project()) || old.units != project().units ||
        old.gradeUnit != project().gradeUnit || (file.result && !(m_plans && m_plans->suits(project())))) {
        rank();
    }
    if (!Survey::isSameFor(old, project())) {
        readFiles();
    } else if (!isSameCampaign(old, project()) || hasOtherPlans) {
        assess();
    }
    if (before.scenarios != file.scenarios) {
        Q_EMIT scenariosChanged();
    }
    Q_EMIT projectChanged();
}

void Document::readFiles()
{
    QStringList present = project().inputFiles();
    present.removeIf([](const QString& path) { return !QFileInfo::exists(path); });
    if (!m_watcher.files().isEmpty()) {
        m_watcher.removePaths(m_watcher.files());
    }
    if (!present.isEmpty()) {
        m_watcher.addPaths(present);
    }
    m_reader.start([this, project = project()](const Job& job, const Worker::Post&) {
        const auto survey = std::make_shared<Survey>(Survey::of(project, job));
        auto backdrop = std::make_shared<Backdrop>();
        try {
            *backdrop = Backdrop::of(*survey, job);
        } catch (const InputError& error) {
            (survey->ground ? survey->warnings : survey->obstacles).append(error.what());
            survey->obstacles.removeDuplicates();
        }
        return [this, survey, backdrop] {
            m_survey = survey;
            m_backdrop = backdrop;
            Q_EMIT surveyChanged();
        };
    });
}

void Document::checkInputs()
{
    if (project().kind == ProjectKind::Haulage) {
        const HaulPlanner planner(project());
        m_warnings = planner.warnings();
        m_key = planner.key();
    } else if (m_survey->collars && project().kind == ProjectKind::Drilling) {
        const Sites sites = planSites(project(), *m_survey);
        m_warnings = sites.warnings;
        m_key = resultKey(project(), *m_survey, sites);
    } else if (m_survey->collars) {
        const FieldSites field = FieldSites::of(project(), *m_survey);
        m_warnings = field.sites.warnings;
        m_key = field.key(project(), *m_survey);
    }
}

void Document::assess()
{
    m_key.clear();
    m_obstacle = isReading() ? QString() : m_survey->obstacles.join('\n');
    m_warnings = isReading() ? QStringList() : m_survey->warnings;
    try {
        if (!isReading()) {
            checkInputs();
        }
    } catch (const InputError& error) {
        m_obstacle = error.what();
    }
    m_warnings += m_file.warnings;
    // A file that is only out of reach has not changed.
    const QByteArray found = m_file.result ? m_file.result->key : m_file.findings.key();
    m_isStale = (m_file.result || m_file.findings != Findings()) &&
                (isReading() ? m_isStale : found != m_key && missingFiles().isEmpty());
    Q_EMIT statusChanged();
}

PlanReader& Document::plans()
{
    if (!m_plans || &m_plans->result() != result().get() || !m_plans->suits(project())) {
        m_plans = std::make_shared<PlanReader>(project(), result());
    }
    return *m_plans;
}

/// A run ranks its own front, off this thread.
void Document::rank()
{
    if (m_isLive) {
        return;
    }
    m_shown = {.result = m_file.result, .findings = m_file.findings};
    if (findings().haul) {
        m_shown.verdict = findings().haul->verdict(project().haul.choice);
    }
    if (result()) {
        m_shown.verdict = plans().verdict(project().choice);
        m_shown.view = verdict().chosen ? PlanView::of(result(), *verdict().chosen, plans()) : nullptr;
    }
    Q_EMIT choiceChanged();
}

QStringList Document::missingFiles() const
{
    QStringList paths = project().inputFiles();
    paths.removeIf(
        [this](const QString& path) { return QFileInfo::exists(path) || path == project().orthophoto; });
    return paths;
}

void Document::relocate(const QString& oldPath, const QString& newPath)
{
    edit(tr("Locate a file"), [&](Project& project) {
        for (QString* path : project.paths()) {
            const QString beside = QDir::cleanPath(
                QFileInfo(newPath).dir().filePath(QFileInfo(oldPath).dir().relativeFilePath(*path)));
            if (*path == oldPath) {
                *path = newPath;
            } else if (!QFileInfo::exists(*path) && QFileInfo::exists(beside)) {
                *path = beside;
            }
        }
    });
}

} // namespace rigroute
