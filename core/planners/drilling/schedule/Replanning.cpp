#include "planners/drilling/schedule/Replanning.h"

#include <QSet>

namespace rigroute::drilling {
namespace {

QSet<QString> doneIds(const Inputs& inputs)
{
    QSet<QString> ids;
    for (const Collar& collar :
         inputs.collars ? std::span(inputs.collars->collars) : std::span<const Collar>()) {
        if (collar.status == Status::Done && !collar.isLeftOut) {
            ids.insert(collar.id);
        }
    }
    return ids;
}

} // namespace

bool hasProgressed(const Inputs& inputs, const Result& result)
{
    return std::ranges::any_of(result.holes(),
                               [done = doneIds(inputs)](const Site& hole) { return done.contains(hole.id); });
}

DrillProject resumed(DrillProject project, const Inputs& inputs)
{
    const std::shared_ptr<const Result> result = project.result;
    PlanEvaluator evaluator(project, result);
    const Schedule schedule =
        evaluator.schedule(result->plan(requireChosen(evaluator.ranked(project.choice))).solution);
    const QSet<QString> done = doneIds(inputs);

    EarlierPlan earlier{result->georeference,
                        {},
                        schedule.calendar.endAt(schedule.finish()),
                        project.earlier.value_or(EarlierPlan()).resumesOn};
    std::ranges::copy_if(result->deployment.done, std::back_inserter(earlier.holes),
                         [](const ScheduledHole& scheduled) { return scheduled.end.isValid(); });
    for (const Visit& visit : schedule.visits) {
        if (!visit.isHole) {
            continue;
        }
        const Site& site = result->sites[visit.site];
        ScheduledHole& scheduled = earlier.holes.emplace_back(ScheduledHole{
            site, evaluator.rigs()[visit.rig].name, schedule.startOf(visit), schedule.endOf(visit)});
        if (done.contains(site.id)) {
            earlier.resumesOn = std::max(earlier.resumesOn, scheduled.end.date().addDays(1));
            // A leg from a hole that was skipped was never driven.
            scheduled.road = visit.sequence == 1 || done.contains(result->sites[visit.from].id)
                                 ? evaluator.leg(visit.from, visit.site)
                                 : Road();
        }
    }
    project.earlier = std::move(earlier);
    return project;
}

PlanChanges PlanChanges::since(const EarlierPlan& earlier, const PlanEvaluator& evaluator, const Routes& plan)
{
    using Kind = HoleChange::Kind;
    const Result& result = evaluator.result();
    const Schedule schedule = evaluator.schedule(plan);
    PlanChanges changes{{},
                        earlier.finish,
                        schedule.calendar.endAt(schedule.finish()),
                        static_cast<int>(result.deployment.done.size())};

    std::map<QString, const ScheduledHole*> open;
    for (const ScheduledHole& scheduled : earlier.holes) {
        open[scheduled.site.id] = &scheduled;
    }
    for (const ScheduledHole& scheduled : result.deployment.done) {
        open.erase(scheduled.site.id);
    }
    for (const Visit& visit : schedule.visits) {
        if (!visit.isHole) {
            continue;
        }
        HoleChange change{Kind::Added, result.sites[visit.site].id, {}, evaluator.rigs()[visit.rig].name,
                          {},          schedule.endOf(visit).date()};
        if (const auto before = open.extract(change.id)) {
            change.rigBefore = before.mapped()->rig;
            change.endBefore = before.mapped()->end.date();
            change.kind = change.rigBefore == change.rigNow ? Kind::OtherDay : Kind::OtherRig;
        }
        if (change.kind != Kind::OtherDay || change.endBefore != change.endNow) {
            changes.holes.push_back(change);
        }
    }
    for (const auto& [id, scheduled] : open) {
        changes.holes.push_back({Kind::Dropped, id, scheduled->rig, {}, scheduled->end.date()});
    }
    std::ranges::stable_sort(changes.holes, {}, &HoleChange::kind);
    return changes;
}

QString PlanChanges::summary() const
{
    using Kind = HoleChange::Kind;
    const auto count = [this](Kind kind) { return std::ranges::count(holes, kind, &HoleChange::kind); };
    const qint64 slip = finishBefore.date().daysTo(finishNow.date());
    const QString days = countOf(std::abs(slip), tr("day"), tr("days"));
    const QString when =
        slip == 0 ? tr("on the same day as before")
                  : fill(slip > 0 ? tr("%1 later than before") : tr("%1 sooner than before"), days);
    return fill(tr("The campaign ends %1. Holes done: %2, added: %3, dropped: %4, on another rig: %5, on the "
                   "same rig but another day: %6."),
                when, done, count(Kind::Added), count(Kind::Dropped), count(Kind::OtherRig),
                count(Kind::OtherDay));
}

} // namespace rigroute::drilling
