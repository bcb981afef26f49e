#include "planners/haulage/HaulDocument.h"

namespace rigroute::haulage {

HaulDocument::HaulDocument(ProjectFile file, QString path) : Document(std::move(file), std::move(path))
{
    refreshChoice();
    refreshStatus();
}

void HaulDocument::check(Readiness& readiness) const
{
    const HaulPlanner planner(project());
    readiness = {planner.key(), planner.warnings()};
}

RankedFront HaulDocument::showStored()
{
    m_front = project().result;
    return m_front ? m_front->ranked(project().choice) : RankedFront();
}

void HaulRunner::run()
{
    start(tr("Searching"), [this, project = m_document.project()](const Job& job, const Worker::Post& post) {
        const auto show = [&](const std::shared_ptr<const HaulFront>& live) {
            post([this, live] {
                m_document.m_front = live;
                m_document.showLive(live->ranked({m_document.project().choice.preference}));
            });
        };
        return [this, found = std::make_shared<HaulFront>(HaulPlanner(project).search(job, show))] {
            m_document.adopt(tr("Run"), [&](HaulProject& own) { own.result = found; });
        };
    });
}

void HaulRunner::compareMethods()
{
    tabulate([project = m_document.project()](
                 const Job& job) { return HaulPlanner(project).compareAlgorithms(job); },
             tr("Each had the same time. A larger hypervolume and a smaller spacing are better. \"Covers\" "
                "is the share of another's plans that a method equals or beats."));
}

} // namespace rigroute::haulage
