#include "planners/haulage/MineChecks.h"

#include "base/Geometry.h"

namespace rigroute::haulage {
namespace {

/// The most that the shovels could dig of a material, or of both, each at a face of its own.
double mostDug(const Mine& mine, std::optional<bool> isOre)
{
    std::vector<double> faces;
    faces.reserve(mine.faces.size());
    for (const Face& face : mine.faces) {
        faces.push_back(isOre.value_or(face.isOre) == face.isOre ? face.most : 0);
    }
    std::vector<Shovel> shovels = mine.shovels;
    std::ranges::sort(faces, std::greater<>());
    std::ranges::sort(shovels, std::greater<>(), &Shovel::most);
    double sum = 0;
    for (std::size_t i = 0; i < std::min(faces.size(), shovels.size()); ++i) {
        sum += std::min(faces[i], shovels[i].most);
    }
    return sum;
}

double mostHauled(const Mine& mine)
{
    const Ticks shortest = std::ranges::min(mine.faces, {}, &Face::cycle).cycle;
    double sum = 0;
    for (const Truck& truck : mine.trucks) {
        const Ticks trips = std::ranges::count(truck.fits, true) > 0 ? truck.time / shortest : 0;
        sum += static_cast<double>(trips) * truck.payload;
    }
    return sum;
}

struct Checks {
    QStringList faults;
    QStringList warnings;

    /// `reason` says why no more than `most` can be had.
    void bound(const QString& what, const Target& target, double most, const QString& reason)
    {
        if (target.least > most) {
            faults.append(fill(
                tr("At least %1 t/h of %2 is needed, but %3. Lower that minimum in the table \"Goals\"."),
                target.least, what, reason));
        } else if (target.goal > most) {
            warnings.append(fill(tr("A goal of %1 t/h of %2 is set, but %3."), target.goal, what, reason));
        }
    }

    void grade(const NamedMine& named, int index)
    {
        double low = infinity;
        double high = -low;
        for (const Face& face : named.mine.faces) {
            if (face.isOre) {
                low = std::min(low, face.grades[index]);
                high = std::max(high, face.grades[index]);
            }
        }
        const Target& target = named.mine.grades[index];
        const QString range =
            fill(tr("the ore faces have from %1 to %2"), plainNumber(low, 6), plainNumber(high, 6));
        if (low <= high && (high < target.least || low > target.most)) {
            faults.append(fill(tr("No blend keeps %1 within its limits, since %2. Widen them in the table "
                                  "\"Goals\", and check that both tables use one unit."),
                               named.grades[index], range));
        } else if (low <= high && (high < target.goal || low > target.goal)) {
            warnings.append(fill(tr("No blend meets the goal of %1 for %2, since %3."),
                                 plainNumber(target.goal, 6), named.grades[index], range));
        }
    }
};

/// Faces, shovels and trucks that no plan can use, which is more often a slip than meant.
QStringList idleParts(const NamedMine& named)
{
    const Mine& mine = named.mine;
    QStringList warnings;
    const auto note = [&](const QStringList& names, const QString& text,
                          const std::function<bool(int)>& isIdle) {
        QStringList idle;
        for (int index = 0; index < names.size(); ++index) {
            if (isIdle(index)) {
                idle.append(names[index]);
            }
        }
        if (!idle.isEmpty()) {
            warnings.append(fill(text, listOf(idle)));
        }
    };
    const Ticks longest = std::ranges::max(mine.trucks, {}, &Truck::time).time;
    note(named.faces,
         tr("No truck can make a trip to %1 in the part of the hour that it may work. Check the "
            "cycle times in the table \"Faces\"."),
         [&](int face) { return mine.faces[face].cycle > longest; });
    note(named.shovels, tr("No truck fits %1, by the table \"Compatibility\"."), [&](int shovel) {
        return std::ranges::none_of(mine.trucks, [shovel](const Truck& truck) { return truck.fits[shovel]; });
    });
    note(named.trucks, tr("No shovel loads %1, by the table \"Compatibility\"."),
         [&](int truck) { return std::ranges::count(mine.trucks[truck].fits, true) == 0; });
    return warnings;
}

QString describe(const Violation& violation, const Evaluation& evaluation, const NamedMine& named)
{
    const auto against = [](const QString& what, double value, const Target& target) {
        return fill(value < target.least ? tr("%1 is %2, under its minimum of %3")
                                         : tr("%1 is %2, over its maximum of %3"),
                    what, plainNumber(value, 6),
                    plainNumber(value < target.least ? target.least : target.most, 6));
    };
    switch (violation.kind) {
    case Violation::Kind::Ore:
        return against(tr("ore"), evaluation.ore, named.mine.ore);
    case Violation::Kind::Waste:
        return against(tr("waste"), evaluation.waste, named.mine.waste);
    case Violation::Kind::Grade:
        return against(named.grades[violation.subject], evaluation.blend[violation.subject],
                       named.mine.grades[violation.subject]);
    case Violation::Kind::Face:
        return fill(tr("%1 gives %2 t/h, which is outside its own or its shovel's range"),
                    named.faces[violation.subject], evaluation.tonnes[violation.subject]);
    default:
        return fill(tr("%1 works for longer than it may"), named.trucks[violation.subject]);
    }
}

} // namespace

QStringList checkMine(const NamedMine& named)
{
    const Mine& mine = named.mine;
    Checks checks{.warnings = idleParts(named)};
    for (const bool isOre : {true, false}) {
        const QString what = isOre ? tr("ore") : tr("waste");
        const bool hasFace = std::ranges::count(mine.faces, isOre, &Face::isOre) > 0;
        const double most = mostDug(mine, isOre);
        checks.bound(what, isOre ? mine.ore : mine.waste, most,
                     hasFace ? fill(tr("its faces and the shovels give at most %1 t/h"), most)
                             : fill(tr("there is no %1 face"), what));
    }
    const Target both{mine.ore.least + mine.waste.least, std::min(mine.ore.goal, mostDug(mine, true)) +
                                                             std::min(mine.waste.goal, mostDug(mine, false))};
    if (checks.faults.isEmpty()) {
        checks.bound(tr("ore and waste"), both, mostDug(mine, {}),
                     fill(tr("the shovels dig at most %1 t/h"), mostDug(mine, {})));
        checks.bound(tr("ore and waste"), both, mostHauled(mine),
                     fill(tr("the trucks haul at most %1 t/h"), mostHauled(mine)));
    }
    for (int grade = 0; grade < mine.gradeCount(); ++grade) {
        checks.grade(named, grade);
    }
    if (!checks.faults.isEmpty()) {
        throw InputError((checks.faults + idleParts(named)).join('\n'));
    }
    return checks.warnings;
}

InputError conflictIn(const Dispatch& leastInfeasible, const NamedMine& named)
{
    const Evaluation evaluation = Evaluation::of(leastInfeasible, named.mine);
    QStringList broken;
    for (const Violation& violation : evaluation.violations) {
        broken.append(describe(violation, evaluation, named));
    }
    return InputError(
        fill(tr("No plan was found that keeps every limit. In the one that came closest, %1. Those limits "
                "conflict with the rest: widen them, add shovels or trucks, or search for longer."),
             listOf(broken)));
}

} // namespace rigroute::haulage
