#include "Runner.h"

namespace rigroute {

Runner::Runner(Document& document) : m_document(document)
{
    connect(&m_worker, &Worker::progressed, this, &Runner::progressed);
    connect(&m_worker, &Worker::failed, this, [this](const QString& message) { m_failure = message; });
    connect(&m_worker, &Worker::busyChanged, this, [this] {
        m_document.showLive(nullptr);
        Q_EMIT stateChanged();
    });
    const auto dropOutdated = [this] {
        if (m_document.isReading() || !isSameCampaign(m_running, m_document.project())) {
            m_failure.clear();
            m_worker.abandon();
            Q_EMIT stateChanged();
        }
    };
    connect(&document, &Document::statusChanged, this, dropOutdated);
}

bool Runner::canKeepSearching() const
{
    const std::shared_ptr<const Result>& result = m_document.result();
    return m_document.canRun() && !isRunning() && result && !result->isProven && !m_document.isStale();
}

void Runner::start(Work work)
{
    if (!m_document.canRun() || isRunning()) {
        return;
    }
    m_running = m_document.project();
    m_failure.clear();
    m_stage = tr("Finding roads");
    m_worker.start(
        [work = std::move(work), brief = Brief{m_running, m_document.survey(), m_document.result(), m_roads}](
            const Job& job, const Worker::Post& post) {
            Brief own = brief;
            return work(own, job, post);
        });
}

Planner Runner::prepare(const Brief& brief, const QString& next, const Job& job, const Worker::Post& post)
{
    post([this] { setStage(tr("Finding roads")); });
    const RoadLayout layout = brief.project.roads.layout;
    Planner planner(brief.project, *brief.survey, job, brief.earlier.get(),
                    brief.roads.contains(layout) ? &brief.roads.at(layout) : nullptr);
    post([this, layout, next, roads = planner.roads()] {
        m_roads[layout] = roads;
        setStage(next);
    });
    return planner;
}

void Runner::setStage(const QString& stage)
{
    m_stage = stage;
    Q_EMIT progressed(0);
    Q_EMIT stateChanged();
}

void Runner::search(bool continues)
{
    // The same seed would walk the same way again from a front that it could not better.
    m_continuations = continues ? m_continuations + 1 : 0;
    start([this, continues, turn = m_continuations](Brief& brief, const Job& job, const Worker::Post& post) {
        brief.project.search.seed += turn;
        const auto show = [&](const std::shared_ptr<const Result>& live) {
            post([this, live] { m_document.showLive(live); });
        };
        const auto result =
            std::make_shared<Result>(prepare(brief, tr("Searching"), job, post)
                                         .search(job, continues ? brief.earlier->front : PlanFront(), show));
        return [this, result, continues] {
            m_document.adopt(continues ? tr("Keep searching") : tr("Run"), result);
        };
    });
}

void Runner::study()
{
    start([this](const Brief& brief, const Job& job, const Worker::Post& post) {
        const Planner planner = prepare(brief, tr("Comparing methods"), job, post);
        const Study study = planner.study(job);
        const auto merged = std::make_shared<Result>(planner.adopt(study.front, job.quiet()));
        return [this, study, merged] { Q_EMIT studied(study, merged); };
    });
}

void Runner::compareLayouts()
{
    const bool holds = m_document.result() && !m_document.isStale();
    start([this, holds](Brief& brief, const Job& job, const Worker::Post& post) {
        Results results;
        for (const RoadLayout layout : {RoadLayout::Direct, RoadLayout::Shared}) {
            brief.project.roads.layout = layout;
            results.push_back(
                holds && brief.earlier->layout == layout
                    ? brief.earlier
                    : std::make_shared<Result>(prepare(brief, tr("Searching"), job, post).search(job)));
            job.throwIfStopped();
        }
        return [this, results] { Q_EMIT compared(results); };
    });
}

} // namespace rigroute
