#include "planners/drilling/planning/BrokenRules.h"

namespace rigroute::drilling {

QStringList rulesBrokenBy(const Routes& plan, const CampaignSites& sites)
{
    const DrillRules& rules = sites.rules;
    QStringList broken;
    std::map<int, int> firstOnPad;
    // A pad that is kept together goes by its first hole, which is its most urgent.
    int rankOnPad = 0;
    for (int rig = 0; rig < std::ssize(plan); ++rig) {
        const QString& name = sites.deployment.rigs[rig].name;
        for (int before = depot; const int hole : plan[rig]) {
            const QString& id = sites.all[hole].id;
            const bool isBundled = rules.keepsPadsTogether && sites.pads[hole] != Pads::none;
            const bool staysOnPad = isBundled && sites.pads[hole] == sites.pads[before];
            if (!rules.allows(hole, rig)) {
                broken.append(fill(tr("%1 may not drill %2, by its type, its reach or a pin."), name, id));
            }
            if (before != depot && rules.rank(hole) < (staysOnPad ? rules.rank(before) : rankOnPad)) {
                broken.append(
                    fill(tr("%1 has priority over %2, but comes after it."), id, sites.all[before].id));
            }
            if (isBundled && !staysOnPad && !firstOnPad.emplace(sites.pads[hole], hole).second) {
                broken.append(fill(tr("%1 is parted from %2, on the same pad."), id,
                                   sites.all[firstOnPad[sites.pads[hole]]].id));
            }
            if (!staysOnPad) {
                rankOnPad = rules.rank(hole);
            }
            before = hole;
        }
    }
    return broken;
}

QStringList orderBrokenBy(const Schedule& schedule, const CampaignSites& sites)
{
    std::vector<const Visit*> visitOf(sites.all.size());
    for (const Visit& visit : schedule.visits) {
        visitOf[visit.site] = &visit;
    }
    QStringList broken;
    for (int hole = 0; const HoleDates& dates : sites.deployment.dates) {
        for (const int other : dates.after) {
            if (visitOf[hole]->starts < visitOf[other]->ends) {
                broken.append(fill(tr("%1 is to follow %2, but starts before that is finished."),
                                   sites.all[hole].id, sites.all[other].id));
            }
        }
        ++hole;
    }
    return broken;
}

} // namespace rigroute::drilling
