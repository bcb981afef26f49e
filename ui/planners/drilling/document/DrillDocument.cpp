#include "planners/drilling/document/DrillDocument.h"

#include "planners/drilling/document/PlanViews.h"

namespace rigroute::drilling {

DrillDocument::DrillDocument(ProjectFile file, QString path) : MapDocument(std::move(file), std::move(path))
{
    connect(this, &Document::projectChanged, this, [this, known = scenarios()]() mutable {
        if (std::exchange(known, scenarios()) != known) {
            Q_EMIT scenariosChanged();
        }
    });
    connect(this, &Document::projectChanged, this, [this, known = std::optional<QStringList>()]() mutable {
        const QStringList missed = m_view ? m_view->missedDates : QStringList();
        if (!isLive() && std::exchange(known, missed) != missed) {
            refreshStatus();
        }
    });
    // A result of format 2 gets the slopes for its estimates from the DEM, once that is read.
    connect(this, &MapDocument::inputsChanged, this, [this] {
        if (withTerrain(m_result, *inputs()) != m_result) {
            refreshChoice();
        }
    });
    refreshChoice();
}

void DrillDocument::open(const QString& text, const DrillProject& other)
{
    edit(text, [&](DrillProject& own) {
        DrillProject opened = other;
        opened.units = own.units;
        opened.scenarios = own.scenarios;
        own = opened;
    });
}

PlanEvaluator& DrillDocument::plans()
{
    return views().evaluator();
}

PlanViews& DrillDocument::views()
{
    if (!m_plans || &m_plans->evaluator().result() != m_result.get() ||
        !m_plans->evaluator().suits(project())) {
        m_plans = std::make_shared<PlanViews>(project(), m_result);
    }
    return *m_plans;
}

void DrillDocument::showLive(std::shared_ptr<const Result> result, RankedFront ranked,
                             std::shared_ptr<const PlanView> view)
{
    m_result = std::move(result);
    m_view = std::move(view);
    Document::showLive(std::move(ranked));
}

void DrillDocument::adopt(const QString& text, const std::shared_ptr<const Result>& result,
                          std::shared_ptr<PlanViews> views)
{
    m_plans = std::move(views);
    Document::adopt(text, [&](DrillProject& own) {
        own.result = result;
        if (result->edited) {
            own.choice.picked = result->front.size();
        }
    });
}

void DrillDocument::adoptSteering(const QString& text, const DrillProject& steered,
                                  std::shared_ptr<PlanViews> views)
{
    m_plans = std::move(views);
    Document::adopt(text, [&](DrillProject& own) {
        own.steering = steered.steering;
        own.result = steered.result;
        own.choice.picked = steered.choice.picked;
    });
}

Readiness DrillDocument::checkProject() const
{
    Readiness readiness = MapDocument::checkProject();
    if (m_view && !isLive() && m_view->result->key == readiness.key) {
        readiness.warnings = m_view->missedDates + readiness.warnings;
    }
    return readiness;
}

RankedFront DrillDocument::showStored()
{
    if (!m_completed || m_stored.lock() != project().result || !m_completed->terrain) {
        m_stored = project().result;
        m_completed = withTerrain(project().result, *inputs());
    }
    m_result = project().result ? m_completed : nullptr;
    const RankedFront shown = m_result ? plans().ranked(project().choice) : RankedFront();
    m_view = shown.chosen ? views().viewOf(*shown.chosen) : nullptr;
    return shown;
}

bool DrillDocument::hasOtherFigures(const Project& before) const
{
    return as<MapProject>(before).gradeUnit != project().gradeUnit ||
           (project().result && !(m_plans && m_plans->evaluator().suits(project())));
}

} // namespace rigroute::drilling
