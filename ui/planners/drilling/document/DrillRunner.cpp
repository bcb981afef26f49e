#include "planners/drilling/document/DrillRunner.h"

#include "inputs/MapEdits.h"
#include "planners/drilling/document/PlanViews.h"
#include "planners/drilling/planning/SteeredPlan.h"
#include "planners/drilling/schedule/Replanning.h"
#include "settings/Setting.h"

#include <numeric>

namespace rigroute::drilling {
namespace {

/// Each piece once. In a large campaign, only the roads to the nearest sites.
std::vector<Line> roadsFrom(int site, const Roads& roads, const Job& job)
{
    constexpr std::size_t mostSites = 500;
    std::vector<int> others(roads.distances->size());
    std::iota(others.begin(), others.end(), 0);
    std::ranges::sort(others, {}, [&](int other) { return (*roads.distances)(site, other); });
    others.resize(std::min(others.size(), mostSites));

    RoadTakeoff takeoff(*roads.lookup, {});
    std::vector<SitePair> pairs;
    for (const int other : others) {
        job.throwIfStopped();
        takeoff.road(pairs.emplace_back(sitePair(site, other)));
    }
    std::vector<Line> lines;
    for (const auto& [road, leg] : takeoff.newRoads(pairs)) {
        lines.push_back(road.line());
    }
    return lines;
}

/// For a worker's thread, so that no slider has to wait for a road. After an edit, the user is waiting to
/// see that one plan, so no others are prepared.
std::shared_ptr<PlanViews> readyViews(const DrillProject& project,
                                      const std::shared_ptr<const Result>& result, bool isNewFront)
{
    auto views = std::make_shared<PlanViews>(project, result);
    views->drawRoads(project.choice);
    if (isNewFront) {
        views->prepareWinners(project.choice);
    }
    return views;
}

/// What a change of the steering costs, and what it breaks.
QString costText(const SteeredPlan& made)
{
    const Units units(made.project.units);
    const auto change = [](double before, double after, const auto& textOf) {
        const QString size = textOf(std::abs(after - before));
        return (after < before && size != textOf(0) ? "−" : "+") + size;
    };
    const auto volume = [&](double value) { return units.volume(value); };
    const auto money = [&](double value) { return moneyText(value, made.project.prices.currency); };
    const PlanFigures& before = made.before;
    const PlanFigures& after = made.after;
    QString text = fill(tr("Cost %1, cut %2, fill %3, road %4, disturbed %5"),
                        change(before.costs.total(), after.costs.total(), money),
                        change(before.earthworks.cut, after.earthworks.cut, volume),
                        change(before.earthworks.fill, after.earthworks.fill, volume),
                        change(before.works.newLength, after.works.newLength,
                               [&](double value) { return units.depth(value); }),
                        change(before.earthworks.hectares(), after.earthworks.hectares(),
                               [&](double value) { return units.area(value); }));
    // A culvert can cost more than all the earth.
    if (before.costs.crossings != after.costs.crossings) {
        text +=
            fill(tr(", stream crossings %1"), change(before.costs.crossings, after.costs.crossings, money));
    }
    if (const qint64 days = before.end.date().daysTo(after.end.date()); days != 0) {
        text += fill(days > 0 ? tr(", ends %1 later") : tr(", ends %1 sooner"),
                     countOf(std::abs(days), tr("day"), tr("days")));
    }
    return (QStringList{text + '.'} + made.problems.mid(0, 2)).join(' ');
}

} // namespace

DrillRunner::DrillRunner(DrillDocument& document) : Runner(document), m_document(document)
{
    m_preference = document.project().choice.preference;
    connect(&document, &Document::statusChanged, this, [this] {
        if (!m_document.isReading() && std::exchange(m_isWaitingToRun, false)) {
            search(false);
        }
    });
    connect(&document, &DrillDocument::projectChanged, this, [this] {
        const std::scoped_lock lock(m_preferenceMutex);
        m_preference = m_document.project().choice.preference;
    });
}

DrillRunner::~DrillRunner()
{
    join();
}

void DrillRunner::abandon()
{
    Runner::abandon();
    m_holeRoadsWorker.abandon();
}

bool DrillRunner::canEditPlan() const
{
    return canStart() && m_document.result() && !m_document.isStale();
}

DrillPlanner DrillRunner::Snapshot::planner(const Job& job) const
{
    const auto known = roads.find(project.roads.layout);
    return {project, *inputs, job, known == roads.end() ? nullptr : &known->second};
}

QString DrillRunner::Snapshot::firstStage() const
{
    const bool isChosen = project.result && !isStale && project.result->layout == project.roads.layout;
    if (project.allowance.isSet() && !isChosen) {
        return tr("Choosing holes");
    }
    return project.designRules() && inputs->ground ? tr("Designing roads") : tr("Finding roads");
}

void DrillRunner::start(Work work)
{
    Runner::start(snapshot().firstStage(),
                  [work = std::move(work), given = snapshot()](const Job& job, const Worker::Post& post) {
                      Snapshot own = given;
                      return work(own, job, post);
                  });
}

DrillPlanner DrillRunner::prepare(const Snapshot& given, const QString& next, const Job& job,
                                  const Worker::Post& post)
{
    post([this, stage = given.firstStage()] { setStage(stage); });
    DrillPlanner planner = given.planner(job);
    post([this, layout = given.project.roads.layout, next, roads = planner.roads()] {
        m_roads[layout] = roads;
        setStage(next);
    });
    return planner;
}

std::function<void()> DrillRunner::adopting(const QString& text, Result result, const DrillProject& project)
{
    const auto shared = std::make_shared<const Result>(std::move(result));
    const auto views = readyViews(project, shared, !shared->edited);
    return [this, text, shared, views] { m_document.adopt(text, shared, views); };
}

void DrillRunner::recordProgress()
{
    const std::shared_ptr<const Result> result = m_document.result();
    if (canStart() && result && hasProgressed(*m_document.inputs(), *result)) {
        m_document.edit(tr("Plan again"), [&](DrillProject& project) {
            // With every plan over a limit there is no chosen one, but one of them was being followed.
            project.choice.picked = m_document.ranked().chosen.value_or(0);
            project = resumed(project, *m_document.inputs());
        });
    }
}

void DrillRunner::run()
{
    recordProgress();
    search(false);
}

void DrillRunner::runOnceRead()
{
    m_isWaitingToRun = m_document.isReading();
    search(false);
}

void DrillRunner::search(bool continues)
{
    // The same seed would walk the same way again from a front that it could not better.
    m_continuations = continues ? m_continuations + 1 : 0;
    start(
        [this, continues, turn = m_continuations](Snapshot& given, const Job& job, const Worker::Post& post) {
            given.project = continues ? given.project : withoutUnfitSelection(given.project);
            given.project.seed += turn;
            std::optional<PlanEvaluator> evaluator;
            DrawnLegs drawn;
            const auto show = [&](const std::shared_ptr<const Result>& result) {
                if (evaluator) {
                    evaluator->follow(result);
                } else {
                    evaluator.emplace(given.project, result);
                }
                std::unique_lock lock(m_preferenceMutex);
                const Choice choice{m_preference};
                lock.unlock();
                const RankedFront ranked = evaluator->ranked(choice);
                const auto view =
                    ranked.chosen ? PlanView::of(result, *ranked.chosen, *evaluator, drawn) : nullptr;
                post([=, this] { m_document.showLive(result, ranked, view); });
            };
            Result result = prepare(given, tr("Searching"), job, post)
                                .search(job, continues ? given.project.result->front : PlanFront(), show);
            return adopting(continues ? tr("Keep searching") : tr("Run"), std::move(result), given.project);
        });
}

void DrillRunner::moveInPlan(const QString& holeId, int rig, int place)
{
    const PlanView* view = m_document.view().get();
    const PlanView::Leg* leg = view && canEditPlan() ? view->legTo(holeId) : nullptr;
    const Routes plan = leg ? withHoleMoved(view->plan().solution, leg->visit.site, rig, place) : Routes();
    if (!leg || plan == view->plan().solution) {
        return;
    }
    start([this, plan, holeId](const Snapshot& given, const Job& job, const Worker::Post& post) {
        Result result =
            prepare(given, tr("Finding roads"), job, post).withEdit(*given.project.result, plan, job);
        return adopting(fill(tr("Move %1 in the plan"), holeId), std::move(result), given.project);
    });
}

void DrillRunner::steer(const QString& text, const Steering& steering)
{
    if (isRunning() || steering == m_document.project().steering) {
        return;
    }
    if (!canEditPlan() || !m_document.view() || !m_document.result()->design()) {
        m_document.edit(text, [&](DrillProject& project) { project.steering = steering; });
        return;
    }
    Runner::start(
        tr("Designing roads"),
        [this, text, steering, given = snapshot()](const Job& job,
                                                   const Worker::Post&) -> std::function<void()> {
            try {
                const SteeredPlan made = SteeredPlan::of(given.project, steering, *given.inputs, job);
                return [this, text, made, views = readyViews(made.project, made.project.result, false)] {
                    m_document.adoptSteering(text, made.project, views);
                    Q_EMIT steered(costText(made), true);
                };
            } catch (const InputError& error) {
                return [this, message = QString(error.what())] { Q_EMIT steered(message, false); };
            }
        });
}

void DrillRunner::study()
{
    recordProgress();
    start([this](const Snapshot& given, const Job& job, const Worker::Post& post) {
        const DrillPlanner planner = prepare(given, tr("Comparing methods"), job, post);
        const Study study = planner.study(job);
        const auto merged = std::make_shared<Result>(planner.adopt(study.front, job.quiet()));
        return [this, study, merged] { Q_EMIT studied(study, merged); };
    });
}

void DrillRunner::compareLayouts()
{
    recordProgress();
    const bool holds = m_document.result() && !m_document.isStale();
    start([this, holds](Snapshot& given, const Job& job, const Worker::Post& post) {
        // Limits that suit one layout could leave the other without a plan.
        given.project.liftLimits();
        std::vector<NamedScenario> both;
        // Designed roads are set beside the network that they improve on.
        using enum RoadLayout;
        const QStringList names =
            given.project.settings().of(given.project, &given.project.roads.layout).labels;
        for (const RoadLayout layout : given.project.roads.layout == Designed ? std::array{Shared, Designed}
                                                                              : std::array{Direct, Shared}) {
            given.project.roads.layout = layout;
            DrillProject planned = given.project;
            if (!holds || planned.result->layout != layout) {
                planned.result =
                    std::make_shared<Result>(prepare(given, tr("Searching"), job, post).search(job));
            }
            both.push_back(NamedScenario::of(names[static_cast<int>(layout)], planned));
            job.throwIfStopped();
        }
        return [this, both] { Q_EMIT compared(both); };
    });
}

void DrillRunner::compareFleetSizes(CountRange rigs, CountRange dozers)
{
    recordProgress();
    start([this, rigs, dozers](const Snapshot& given, const Job& job, const Worker::Post& post) {
        post([this] { setStage(tr("Planning each fleet")); });
        return [this, sizes = drilling::compareFleetSizes(given.project, *given.inputs, rigs, dozers, job)] {
            Q_EMIT sized(sizes);
        };
    });
}

void DrillRunner::findRoadsFrom(const QString& holeId)
{
    m_holeRoadsWorker.abandon();
    if (holeId.isEmpty() || !m_document.canRun()) {
        return;
    }
    m_holeRoadsWorker.start([this, holeId, given = snapshot()](const Job& job, const Worker::Post& post) {
        const DrillPlanner planner = given.planner(job);
        post([this, layout = given.project.roads.layout, roads = planner.roads()] {
            m_roads[layout] = roads;
        });
        const qsizetype site = planner.sites().ids().lastIndexOf(holeId);
        const bool hasLines = site >= 0 && planner.roads().kind != GroundKind::MatrixWithoutPlaces;
        return [this, holeId,
                lines = hasLines ? roadsFrom(static_cast<int>(site), planner.roads(), job)
                                 : std::vector<Line>()] { Q_EMIT foundRoads(holeId, lines); };
    });
}

} // namespace rigroute::drilling
