#include "Runner.h"

#include "MapEdits.h"
#include "Replanning.h"

#include <numeric>

namespace rigroute {
namespace {

/// Each piece once. In a large campaign, only the roads to the nearest sites.
std::vector<Line> roadsFrom(int site, const Roads& roads, const Job& job)
{
    constexpr std::size_t mostSites = 500;
    std::vector<int> others(roads.distances->size());
    std::iota(others.begin(), others.end(), 0);
    std::ranges::sort(others, {}, [&](int other) { return (*roads.distances)(site, other); });
    others.resize(std::min(others.size(), mostSites));

    QuantitySurveyor surveyor(*roads.atlas, {});
    std::vector<SitePair> pairs;
    for (const int other : others) {
        job.throwIfStopped();
        surveyor.road(pairs.emplace_back(sitePair(site, other)));
    }
    std::vector<Line> lines;
    for (const auto& [road, leg] : surveyor.newRoads(pairs)) {
        lines.push_back(road.line());
    }
    return lines;
}

} // namespace

Runner::Runner(Document& document) : m_document(document)
{
    connect(&m_worker, &Worker::progressed, this, &Runner::progressed);
    connect(&m_worker, &Worker::failed, this, [this](const QString& message) { m_failure = message; });
    connect(&m_worker, &Worker::busyChanged, this, [this] {
        m_document.showLive({});
        Q_EMIT stateChanged();
    });
    connect(&document, &Document::statusChanged, this, [this] {
        if (m_document.key() != m_runningKey) {
            m_failure.clear();
            m_worker.abandon();
            Q_EMIT stateChanged();
        }
        if (!m_document.isReading() && std::exchange(m_isWaitingToRun, false)) {
            search(false);
        }
    });
    connect(&document, &Document::projectChanged, this, [this] {
        const std::scoped_lock lock(m_preferenceMutex);
        m_preference = m_document.project().choice.preference;
    });
}

void Runner::abandon()
{
    m_worker.abandon();
    m_spokeWorker.abandon();
}

bool Runner::canEditPlan() const
{
    return m_document.canRun() && !isRunning() && m_document.result() && !m_document.isStale();
}

Planner Runner::Brief::planner(const Job& job) const
{
    const auto known = roads.find(project.roads.layout);
    return {project, *survey, job, earlier.get(), known == roads.end() ? nullptr : &known->second};
}

void Runner::start(Work work)
{
    if (!m_document.canRun() || isRunning()) {
        return;
    }
    m_runningKey = m_document.key();
    m_failure.clear();
    m_stage = tr("Finding roads");
    m_worker.start([work = std::move(work), given = brief()](const Job& job, const Worker::Post& post) {
        Brief own = given;
        return work(own, job, post);
    });
}

Planner Runner::prepare(const Brief& brief, const QString& next, const Job& job, const Worker::Post& post)
{
    post([this] { setStage(tr("Finding roads")); });
    Planner planner = brief.planner(job);
    post([this, layout = brief.project.roads.layout, next, roads = planner.roads()] {
        m_roads[layout] = roads;
        setStage(next);
    });
    return planner;
}

/// Draws every road of the front while still on the worker's thread, so that no slider has to wait for one.
std::function<void()> Runner::adopting(const QString& text, Result result, const Project& project)
{
    const auto shared = std::make_shared<const Result>(std::move(result));
    const auto reader = std::make_shared<PlanReader>(project, shared);
    for (const auto& [from, to] : shared->legs()) {
        reader->leg(from, to);
    }
    reader->costs(project.choice);
    return [this, text, shared, reader] { m_document.adopt(text, shared, reader); };
}

void Runner::setStage(const QString& stage)
{
    m_stage = stage;
    Q_EMIT progressed(0);
    Q_EMIT stateChanged();
}

void Runner::carryOn()
{
    const std::shared_ptr<const Result> result = m_document.result();
    if (m_document.canRun() && !isRunning() && result && hasProgressed(*m_document.survey(), *result)) {
        m_document.edit(tr("Plan again"), [&](Project& project) {
            // With every plan over a limit there is no chosen one, but one of them was being followed.
            project.choice.picked = m_document.verdict().chosen.value_or(0);
            project = carriedOn(project, *m_document.survey(), result);
        });
    }
}

void Runner::run()
{
    carryOn();
    m_document.project().kind == ProjectKind::Drilling ? search(false) : searchFindings();
}

void Runner::runOnceRead()
{
    m_isWaitingToRun = m_document.isReading();
    search(false);
}

void Runner::search(bool continues)
{
    // The same seed would walk the same way again from a front that it could not better.
    m_continuations = continues ? m_continuations + 1 : 0;
    start([this, continues, turn = m_continuations](Brief& brief, const Job& job, const Worker::Post& post) {
        brief.project.search.seed += turn;
        std::optional<PlanReader> reader;
        const auto show = [&](const std::shared_ptr<const Result>& result) {
            reader ? reader->follow(result) : void(reader.emplace(brief.project, result));
            std::unique_lock lock(m_preferenceMutex);
            const Choice choice{m_preference};
            lock.unlock();
            Document::Shown live{result, reader->verdict(choice)};
            live.view = live.verdict.chosen ? PlanView::of(result, *live.verdict.chosen, *reader) : nullptr;
            post([this, live] { m_document.showLive(live); });
        };
        Result result = prepare(brief, tr("Searching"), job, post)
                            .search(job, continues ? brief.earlier->front : PlanFront(), show);
        return adopting(continues ? tr("Keep searching") : tr("Run"), std::move(result), brief.project);
    });
}

void Runner::moveInPlan(const QString& holeId, int rig, int place)
{
    const PlanView* view = m_document.view().get();
    const PlanView::Leg* leg = view && canEditPlan() ? view->legTo(holeId) : nullptr;
    const Routes plan = leg ? withHoleMoved(view->plan().solution, leg->visit.site, rig, place) : Routes();
    if (!leg || plan == view->plan().solution) {
        return;
    }
    start([this, plan, holeId](const Brief& brief, const Job& job, const Worker::Post& post) {
        Result result = prepare(brief, tr("Finding roads"), job, post).withEdit(*brief.earlier, plan, job);
        return adopting(fill(tr("Move %1 in the plan"), holeId), std::move(result), brief.project);
    });
}

void Runner::study()
{
    carryOn();
    start([this](const Brief& brief, const Job& job, const Worker::Post& post) {
        const Planner planner = prepare(brief, tr("Comparing methods"), job, post);
        const Study study = planner.study(job);
        const auto merged = std::make_shared<Result>(planner.adopt(study.front, job.quiet()));
        return [this, study, merged] { Q_EMIT studied(study, merged); };
    });
}

void Runner::compareLayouts()
{
    carryOn();
    const bool holds = m_document.result() && !m_document.isStale();
    start([this, holds](Brief& brief, const Job& job, const Worker::Post& post) {
        // Limits that suit one layout could leave the other without a plan.
        brief.project.choice.preference.limits = Choice::usual().limits;
        brief.project.choice.picked.reset();
        std::vector<NamedScenario> both;
        for (const auto& [layout, name] : {std::pair{RoadLayout::Direct, tr("Direct roads")},
                                           {RoadLayout::Shared, tr("Shared network")}}) {
            brief.project.roads.layout = layout;
            both.push_back(
                {name, brief.project,
                 holds && brief.earlier->layout == layout
                     ? brief.earlier
                     : std::make_shared<Result>(prepare(brief, tr("Searching"), job, post).search(job))});
            job.throwIfStopped();
        }
        return [this, both] { Q_EMIT compared(both); };
    });
}

void Runner::compareFleetSizes(int least, int most)
{
    carryOn();
    start([this, least, most](const Brief& brief, const Job& job, const Worker::Post& post) {
        post([this] { setStage(tr("Planning each fleet")); });
        return [this, sizes = rigroute::compareFleetSizes(brief.project, *brief.survey, least, most, job,
                                                          brief.earlier.get())] { Q_EMIT sized(sizes); };
    });
}

void Runner::findRoadsFrom(const QString& holeId)
{
    m_spokeWorker.abandon();
    if (holeId.isEmpty() || !m_document.canRun()) {
        return;
    }
    m_spokeWorker.start([this, holeId, given = brief()](const Job& job, const Worker::Post& post) {
        const Planner planner = given.planner(job);
        post([this, layout = given.project.roads.layout, roads = planner.roads()] {
            m_roads[layout] = roads;
        });
        const qsizetype site = planner.sites().ids().lastIndexOf(holeId);
        const bool hasLines = site >= 0 && planner.roads().kind != Result::Ground::MatrixWithoutPlaces;
        return [this, holeId,
                lines = hasLines ? roadsFrom(static_cast<int>(site), planner.roads(), job)
                                 : std::vector<Line>()] { Q_EMIT foundRoads(holeId, lines); };
    });
}

} // namespace rigroute
