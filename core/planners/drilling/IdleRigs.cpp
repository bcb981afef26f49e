#include "planners/drilling/IdleRigs.h"

namespace rigroute::drilling {

QString idleText(const Result& result, int rig)
{
    const Deployment& deployment = result.deployment;
    const bool hasDrilled = std::ranges::any_of(deployment.done, [&](const ScheduledHole& done) {
        return done.rig == deployment.rigs[rig].name && done.end.isValid();
    });
    if (!hasDrilled) {
        return tr("Stays home");
    }
    return deployment.ends[rig].end == anywhere ? tr("Has finished") : tr("Goes home");
}

} // namespace rigroute::drilling
