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

/// What a hole was to cost in its rig's work, from when the rig had ended the one before.
double costOf(const Visit& visit, const PlanEvaluator& evaluator)
{
    const PriceList& prices = evaluator.priceList();
    const TimedCampaign& campaign = evaluator.campaign();
    return toMetres(campaign.depths[visit.site]) * prices.rigs[visit.rig].metre +
           campaign.pads.setUps(visit.from, visit.site) * prices.move +
           prices.rigs[visit.rig].ofDays((visit.ends - visit.isFree) / campaign.dayHours,
                                         visit.waiting() / campaign.dayHours) +
           (visit.sequence == 1 ? prices.rigs[visit.rig].mobilisation : 0);
}

/// Without dozers, only those that finished holes needed.
std::vector<EarlierWork> worksOf(const Routes& plan, PlanEvaluator& evaluator, const Schedule& schedule,
                                 const QSet<QString>& done)
{
    std::vector<DozerTask> tasks;
    const PlanTimer& timer =
        evaluator.scheduler().timerOf(plan, evaluator.result().dozerOrderOf(plan), &tasks);
    std::optional<WorkNetwork> own;
    WorkNetwork& network =
        timer.network() ? *timer.network() : own.emplace(evaluator.scheduler().networkOf(plan));
    std::map<int, EarlierWork> works;
    for (const DozerTask& task : tasks) {
        works[task.piece] = {network.lineOf(task.piece), schedule.calendar.endAt(task.ends).date()};
    }
    for (const Visit& visit : schedule.visits) {
        if (const QString& id = evaluator.result().sites[visit.site].id; visit.isHole && done.contains(id)) {
            for (const WorkNetwork::Step step : network.way(visit.from, visit.site).steps) {
                works[step.piece].neededBy = id;
            }
        }
    }
    std::vector<EarlierWork> all;
    for (auto& [index, work] : works) {
        if (const WorkNetwork::Piece& piece = network.pieces()[index]; piece.hours > 0) {
            work.cost = evaluator.priceList().of(piece, evaluator.campaign());
            work.hectares = piece.quantities.hectares();
            all.push_back(std::move(work));
        }
    }
    return all;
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
    const Routes& plan = result->plan(requireChosen(evaluator.ranked(project.choice))).solution;
    const Schedule schedule = evaluator.schedule(plan);
    const QSet<QString> done = doneIds(inputs);

    EarlierPlan earlier{result->georeference,
                        {},
                        schedule.calendar.endAt(schedule.finish()),
                        project.earlier.value_or(EarlierPlan()).resumesOn,
                        result->deployment.built};
    std::ranges::move(worksOf(plan, evaluator, schedule, done), std::back_inserter(earlier.works));
    std::ranges::copy_if(result->deployment.done, std::back_inserter(earlier.holes),
                         [](const ScheduledHole& scheduled) { return scheduled.end.isValid(); });
    for (const Visit& visit : schedule.visits) {
        if (!visit.isHole) {
            continue;
        }
        const Site& site = result->sites[visit.site];
        ScheduledHole& scheduled = earlier.holes.emplace_back(ScheduledHole{
            site, evaluator.rigs()[visit.rig].name, schedule.startOf(visit), schedule.endOf(visit)});
        scheduled.cost = costOf(visit, evaluator);
        scheduled.otherHours = visit.drills - visit.isFree;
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
