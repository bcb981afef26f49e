#include "planners/field/FieldDocument.h"

#include "planners/field/FieldPlanner.h"

namespace rigroute::field {

void FieldRunner::run()
{
    start(tr("Finding roads"), [this, project = m_document.snapshot(), inputs = m_document.inputs(),
                                known = m_roads](const Job& job, const Worker::Post& post) {
        const std::unique_ptr<FieldPlanner> planner =
            as<FieldProject>(*project).planner(*inputs, job, &known);
        post([this, found = planner->roads()] {
            m_roads = found;
            setStage(tr("Searching"));
        });
        const auto show = [&](const std::shared_ptr<const FieldPlan>& live) {
            post([this, live] {
                m_document.m_plan = live;
                m_document.showLive({});
            });
        };
        return [this, plan = std::make_shared<FieldPlan>(planner->search(job, show))] {
            m_document.adopt(tr("Run"), [&](FieldProject& own) { own.plan = plan; });
        };
    });
}

} // namespace rigroute::field
