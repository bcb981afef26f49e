// The runs of site tours, monitoring rounds and shift haulage.

#include "FieldPlanning.h"
#include "HaulPlanning.h"
#include "Runner.h"

namespace rigroute {

FieldPlanner Runner::prepareField(const Brief& brief, const QString& next, const Job& job,
                                  const Worker::Post& post)
{
    FieldPlanner planner(brief.project, *brief.survey, job, &brief.fieldRoads);
    post([this, next, roads = planner.roads()] {
        m_fieldRoads = roads;
        setStage(next);
    });
    return planner;
}

void Runner::searchFindings()
{
    start([this](const Brief& brief, const Job& job, const Worker::Post& post) {
        const auto show = [&](const Findings& live) {
            post([this, live] { m_document.showLive({.findings = live}); });
        };
        Findings found;
        if (brief.project.kind == ProjectKind::Haulage) {
            post([this] { setStage(tr("Searching")); });
            found.haul = std::make_shared<HaulFront>(
                HaulPlanner(brief.project).search(job, [&](const auto& front) { show({.haul = front}); }));
        } else {
            found.field = std::make_shared<FieldPlan>(
                prepareField(brief, tr("Searching"), job, post).search(job, [&](const auto& plan) {
                    show({plan});
                }));
        }
        return [this, found] { m_document.adopt(tr("Run"), found); };
    });
}

void Runner::compareMethods()
{
    if (m_document.project().kind == ProjectKind::Drilling) {
        study();
        return;
    }
    start([this](const Brief& brief, const Job& job, const Worker::Post& post) {
        post([this] { setStage(tr("Comparing methods")); });
        const Sheet sheet = brief.project.kind == ProjectKind::Haulage
                                ? HaulPlanner(brief.project).compareAlgorithms(job)
                                : prepareField(brief, tr("Comparing methods"), job, post).compareMethods(job);
        return [this, sheet] { Q_EMIT tabulated(sheet); };
    });
}

} // namespace rigroute
