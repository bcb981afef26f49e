#include "planners/drilling/fleet/Calendar.h"

#include "planners/drilling/model/RigPrices.h"

#include <QSet>

#include <algorithm>
#include <cmath>

namespace rigroute::drilling {

bool Calendar::isWorking(QDate day) const
{
    return !restDays.contains(day.dayOfWeek()) && !holidays.contains(day);
}

qint64 Calendar::workingDaysBefore(QDate day) const
{
    const qint64 days = std::max<qint64>(0, start.daysTo(day));
    qint64 count = days;
    for (int offset = 0, first = start.dayOfWeek(); offset < 7 && !restDays.isEmpty(); ++offset) {
        count -= restDays.contains((first - 1 + offset) % 7 + 1) ? (days + 6 - offset) / 7 : 0;
    }
    for (auto holiday = holidays.begin(); holiday != holidays.end(); ++holiday) {
        const bool isLost = *holiday >= start && *holiday < day && !restDays.contains(holiday->dayOfWeek());
        count -= isLost && std::find(holidays.begin(), holiday, *holiday) == holiday ? 1 : 0;
    }
    return count;
}

double Calendar::hoursUntil(QDate day) const
{
    return static_cast<double>(workingDaysBefore(day)) * dayHours();
}

double Calendar::hoursThrough(QDate day) const
{
    // Work that ends on the stroke of midnight would be dated the next day.
    constexpr double minute = 1.0 / 60;
    const double beyond = day >= start && isWorking(day) ? firstShift + dayHours() - 24 + minute : 0;
    return hoursUntil(day.addDays(1)) - std::clamp(beyond, 0.0, dayHours());
}

QDateTime Calendar::timeOn(double workingDay, double hours) const
{
    constexpr double lastDay = 300'000;
    const auto wanted = static_cast<qint64>(std::clamp(workingDay, 0.0, lastDay));
    // No day is earlier than if the days still missing were all working days.
    QDate day = start;
    while (const qint64 missing = wanted + 1 - workingDaysBefore(day.addDays(1))) {
        day = day.addDays(missing);
    }
    const double intoDay = std::min(hours - static_cast<double>(wanted) * dayHours(), dayHours());
    return QDateTime(day, QTime(0, 0), Qt::UTC).addSecs(60 * std::llround(60 * (firstShift + intoDay)));
}

QDateTime Calendar::startAt(double hours) const
{
    return timeOn(std::floor(hours / dayHours() + dayTolerance), hours);
}

QDateTime Calendar::endAt(double hours) const
{
    return timeOn(std::floor(hours / dayHours() - dayTolerance), hours);
}

double Calendar::daysWorked(double from, double to) const
{
    return drilling::daysWorked(from, to, dayHours());
}

} // namespace rigroute::drilling
