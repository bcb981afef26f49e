#include "planners/drilling/SteeringNotes.h"

#include "base/Collect.h"
#include "earthworks/SteeredPieces.h"
#include "inputs/SteeringOnMap.h"
#include "planners/drilling/DesignNotes.h"

namespace rigroute::drilling {
namespace {

UnmetSteer explained(const Waypoint& waypoint, const Result& result, const Inputs& inputs)
{
    const Point at = waypoint.at;
    const Design& design = *result.design();
    const Ground* ground = inputs.ground.get();
    const auto because = [at](const QString& reason, const QString& remedy) {
        return UnmetSteer{at, std::nullopt, reason, remedy};
    };
    if (!result.cache->grid.bounds().contains(at)) {
        return because(tr("it is off the terrain that the roads are designed on"),
                       tr("Choose a place nearer to the holes."));
    }
    if (ground && ground->terrain.grid().bounds().contains(at) && std::isnan(ground->terrain.heightAt(at))) {
        return because(tr("the DEM has no height there, or shows a lake"),
                       tr("Choose a place on the ground, or use a DEM that covers it."));
    }
    if (ground && ground->constraints.isNoGo(at)) {
        return because(tr("it is in a no-go area"), tr("Choose a place outside it, or remove the area."));
    }
    if (ground && ground->constraints.isOutsideLease(at)) {
        return because(tr("it is outside the lease"), tr("Choose a place inside it."));
    }
    if (padNear(design, at, design.rules.formation.roadWidth / 2)) {
        return because(tr("it is on a pad"), tr("Choose a place beside it."));
    }
    if (!roadFor(design, waypoint)) {
        return because(tr("the road that was steered is no longer in the design"),
                       tr("Steer another road there."));
    }
    return because(tr("no way was found within the grade limit and the least radius"),
                   tr("Choose a place nearer to the road, or ease those rules (--max-grade, --min-radius)."));
}

UnmetSteer explained(const PadTurn& turn, const Design& design)
{
    if (!padFor(design, turn)) {
        return {turn.at, turn.azimuth, tr("it is no longer in the design"), {}};
    }
    return {turn.at, turn.azimuth,
            tr("it would not hold its collars, or its roads would not reach it within the rules"),
            tr("Turn it less, or let the collars move (--collar-tolerance).")};
}

} // namespace

std::vector<UnmetSteer> unmetSteers(const Steering& steering, const Result& result, const Inputs& inputs)
{
    const Design& design = *result.design();
    std::vector<Road> built = collect(result.deployment.done, &ScheduledHole::road);
    std::ranges::transform(result.deployment.built, std::back_inserter(built), &EarlierWork::road);
    std::vector<UnmetSteer> unmet;
    for (const Waypoint& waypoint : steering.waypoints) {
        if (!isObeyed(design, waypoint) && !(gapTo(built, waypoint.at) <= waypointTolerance)) {
            unmet.push_back(explained(waypoint, result, inputs));
        }
    }
    for (const PadTurn& turn : steering.turns) {
        if (!isObeyed(design, turn) && !(gapTo(built, turn.at) <= 0.75 * design.rules.formation.padSize)) {
            unmet.push_back(explained(turn, design));
        }
    }
    return unmet;
}

QStringList steeringWarnings(const DrillProject& project, const Inputs& inputs)
{
    const Result& result = *project.result;
    if (project.steering.isEmpty()) {
        return {};
    }
    if (!result.design()) {
        return {tr("The roads and pads that were steered by hand count only for designed roads. Choose that "
                   "layout (--roads designed), or release them (--steering none).")};
    }
    QStringList warnings;
    for (const UnmetSteer& steer :
         unmetSteers(steeringOnMap(project.steering, result.georeference), result, inputs)) {
        const Point at = steer.at * (1 / result.georeference.metresPerUnit);
        warnings.append(
            fill(steer.azimuth ? tr("The pad near %1 at %2, %3 is not turned as it was steered: %4.")
                               : tr("No road passes through the waypoint near %1 at %2, %3: %4."),
                 nearestSite(result, steer.at), std::round(at.x), std::round(at.y), steer.reason) +
            ' ' + tr("Move or release it on the map (--steering none)."));
    }
    return warnings;
}

} // namespace rigroute::drilling
