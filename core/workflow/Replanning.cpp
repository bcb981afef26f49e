#include "Replanning.h"

#include "Export.h"

#include <QSet>

namespace rigroute {
namespace {

QSet<QString> doneIds(const Survey& survey)
{
    QSet<QString> ids;
    for (const Collar& collar :
         survey.collars ? std::span(survey.collars->collars) : std::span<const Collar>()) {
        if (collar.status == Status::Done && !collar.isLeftOut) {
            ids.insert(collar.id);
        }
    }
    return ids;
}

} // namespace

bool hasProgressed(const Survey& survey, const Result& result)
{
    return std::ranges::any_of(result.holes(),
                               [done = doneIds(survey)](const Site& hole) { return done.contains(hole.id); });
}

Project carriedOn(Project project, const Survey& survey, const std::shared_ptr<const Result>& result)
{
    PlanReader reader(project, result);
    const Schedule schedule =
        reader.schedule(result->plan(requireChosen(reader.verdict(project.choice))).solution);
    const QSet<QString> done = doneIds(survey);

    EarlierPlan earlier{result->placement,
                        {},
                        schedule.calendar.endAt(schedule.finish()),
                        project.earlier.value_or(EarlierPlan()).resumesOn};
    std::ranges::copy_if(result->deployment.done, std::back_inserter(earlier.holes),
                         [](const Booking& booking) { return booking.end.isValid(); });
    for (const Visit& visit : schedule.visits) {
        if (!visit.isHole) {
            continue;
        }
        const Site& site = result->sites[visit.site];
        Booking& booking = earlier.holes.emplace_back(
            Booking{site, reader.rigs()[visit.rig].name, schedule.startOf(visit), schedule.endOf(visit)});
        if (done.contains(site.id)) {
            earlier.resumesOn = std::max(earlier.resumesOn, booking.end.date().addDays(1));
            // A leg from a hole that was skipped was never driven.
            booking.road = visit.sequence == 1 || done.contains(result->sites[visit.from].id)
                               ? reader.leg(visit.from, visit.site)
                               : Road();
        }
    }
    project.earlier = std::move(earlier);
    return project;
}

PlanChanges PlanChanges::since(const EarlierPlan& earlier, const PlanReader& reader, const Routes& plan)
{
    using Kind = HoleChange::Kind;
    const Result& result = reader.result();
    const Schedule schedule = reader.schedule(plan);
    PlanChanges changes{{},
                        earlier.finish,
                        schedule.calendar.endAt(schedule.finish()),
                        static_cast<int>(result.deployment.done.size())};

    std::map<QString, const Booking*> open;
    for (const Booking& booking : earlier.holes) {
        open[booking.site.id] = &booking;
    }
    for (const Booking& booking : result.deployment.done) {
        open.erase(booking.site.id);
    }
    for (const Visit& visit : schedule.visits) {
        if (!visit.isHole) {
            continue;
        }
        HoleChange change{Kind::Added, result.sites[visit.site].id, {}, reader.rigs()[visit.rig].name,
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
    for (const auto& [id, booking] : open) {
        changes.holes.push_back({Kind::Dropped, id, booking->rig, {}, booking->end.date()});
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

} // namespace rigroute
