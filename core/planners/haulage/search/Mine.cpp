#include "planners/haulage/search/Mine.h"

#include <cmath>

namespace rigroute::haulage {
namespace {

void evaluateTrips(Evaluation& found, const Dispatch& dispatch, const Mine& mine)
{
    for (int face = 0; face < mine.faceCount(); ++face) {
        const int shovel = dispatch.shovelAt[face];
        for (int truck = 0; truck < mine.truckCount(); ++truck) {
            const int trips = dispatch.trips[face][truck];
            found.tonnes[face] += trips * mine.trucks[truck].payload;
            found.times[truck] += trips * mine.faces[face].cycle;
            if (trips > 0 && (shovel == none || !mine.trucks[truck].fits[shovel])) {
                found.violations.push_back({Violation::Kind::Misfit, truck});
            }
        }
        (mine.faces[face].isOre ? found.ore : found.waste) += found.tonnes[face];
        if (mine.tonnesOutsideLimits(face, shovel, found.tonnes[face]) > 0) {
            found.violations.push_back({Violation::Kind::Face, face});
        }
    }
    for (int truck = 0; truck < mine.truckCount(); ++truck) {
        found.score[byTrucks] += found.times[truck] > 0 ? 1 : 0;
        if (found.times[truck] > mine.trucks[truck].time) {
            found.violations.push_back({Violation::Kind::Truck, truck});
        }
    }
}

void evaluateBlend(Evaluation& found, const Mine& mine)
{
    for (int grade = 0; grade < mine.gradeCount(); ++grade) {
        const Target& target = mine.grades[grade];
        double content = 0;
        for (int face = 0; face < mine.faceCount(); ++face) {
            if (mine.faces[face].isOre) {
                content += mine.faces[face].grades[grade] * found.tonnes[face];
            }
        }
        found.blend.push_back(found.ore > 0 ? content / found.ore : 0);
        found.score[byQuality] += target.costOf(content - target.goal * found.ore);
        if (outside(content, target.least * found.ore, target.most * found.ore) > 0) {
            found.violations.push_back({Violation::Kind::Grade, grade});
        }
    }
}

} // namespace

double Mine::tonnesOutsideLimits(int face, int shovel, double tonnes) const
{
    if (tonnes < tolerance || shovel == none) {
        return outside(tonnes, 0, 0);
    }
    return outside(tonnes, shovels[shovel].least, std::min(shovels[shovel].most, faces[face].most));
}

Dispatch Dispatch::idle(const Mine& mine)
{
    return {std::vector(mine.faces.size(), none),
            std::vector(mine.faces.size(), std::vector<int>(mine.trucks.size()))};
}

Evaluation Evaluation::of(const Dispatch& dispatch, const Mine& mine)
{
    Evaluation found{.tonnes = std::vector<double>(mine.faces.size()),
                     .times = std::vector<Ticks>(mine.trucks.size())};
    evaluateTrips(found, dispatch, mine);
    evaluateBlend(found, mine);
    found.score[byProduction] =
        mine.ore.costOf(found.ore - mine.ore.goal) + mine.waste.costOf(found.waste - mine.waste.goal);
    if (outside(found.ore, mine.ore.least, mine.ore.most) > 0) {
        found.violations.push_back({Violation::Kind::Ore, none});
    }
    if (outside(found.waste, mine.waste.least, mine.waste.most) > 0) {
        found.violations.push_back({Violation::Kind::Waste, none});
    }
    for (double& value : found.score) {
        value = std::round(value * 1e6) / 1e6;
    }
    return found;
}

} // namespace rigroute::haulage
