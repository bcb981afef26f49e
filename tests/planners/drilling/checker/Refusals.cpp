#include "planners/drilling/checker/Refusals.h"

#include "planners/drilling/checker/WorkClock.h"

#include <QRegularExpression>

namespace rigroute::checker {
namespace {

/// Work resumes on the day after the last hole that is done.
QDate firstDayOf(const Trial& trial, const Progress& progress)
{
    QDate day = trial.start;
    for (const QJsonObject& row : progress.plan.rows("schedule")) {
        if (progress.done.contains(row["hole_id"].toString())) {
            day = std::max(day, QDate::fromString(row["end"].toString().left(10), Qt::ISODate).addDays(1));
        }
    }
    return day;
}

bool isClosedBetweenItsDates(const Trial& trial, const TrialHole& hole, QDate firstDay)
{
    const WorkClock clock(trial, firstDay);
    const double from = clock.hoursUntilShiftOf(hole.notBefore);
    double opens = from;
    // One closure may end within the next, whatever their order.
    for (std::size_t round = 0; round < trial.closures.size(); ++round) {
        for (const TrialClosure& closure : trial.closures) {
            if (!closure.corners.empty() &&
                !polygonShape(closure.corners)->Intersects(pointShape(hole.at).get())) {
                continue;
            }
            for (const auto& [first, last] : clock.spansOf(closure)) {
                opens = first <= opens ? std::max(opens, last) : opens;
            }
        }
    }
    return hole.notAfter.isValid() && opens > from && opens >= clock.hoursAt(hole.notAfter.addDays(1));
}

/// On a single rig, a hole cannot both follow another and go before it.
bool followsLessUrgent(const Trial& trial, const TrialHole& hole, const QString& message)
{
    return trial.rigs.size() == 1 && std::ranges::any_of(trial.holes, [&](const TrialHole& other) {
               return hole.after.contains(other.id) && message.contains(other.id) &&
                      hole.priority.value_or(99) < other.priority.value_or(99);
           });
}

/// The rest of a plan that is being followed still fits the permit, though it may cost more on other days.
bool admitsNoHole(const Trial& trial, const QString& message, const Progress& progress)
{
    const auto least =
        QRegularExpression(R"(No hole fits.* H\d\d\b.*costs (\d+) and disturbs ([\d.]+) ha)").match(message);
    if (!progress.done.isEmpty()) {
        return trial.budget && message.contains("No hole fits");
    }
    return (trial.budget && least.captured(1).toDouble() > *trial.budget) ||
           (trial.hectares && least.captured(2).toDouble() > *trial.hectares);
}

} // namespace

bool isJustRefusal(const Trial& trial, const QString& message, const Progress& progress)
{
    if (trial.culprits) {
        return std::ranges::all_of(*trial.culprits, [&](const QString& id) { return message.contains(id); });
    }
    return admitsNoHole(trial, message, progress) ||
           std::ranges::any_of(trial.holes, [&](const TrialHole& hole) {
               return message.contains(hole.id) && !progress.done.contains(hole.id) &&
                      (isClosedBetweenItsDates(trial, hole, firstDayOf(trial, progress)) ||
                       followsLessUrgent(trial, hole, message));
           });
}

} // namespace rigroute::checker
