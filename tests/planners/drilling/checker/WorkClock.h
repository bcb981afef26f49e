#pragma once

#include "planners/drilling/checker/Trial.h"

#include <QDateTime>

namespace rigroute::checker {

/// Counts working hours by going through the days one at a time.
class WorkClock {
public:
    /// The trial must outlive it.
    WorkClock(const Trial& trial, QDate firstDay) : m_trial(trial), m_firstDay(firstDay) {}

    double dayHours() const { return m_trial.shifts * m_trial.shiftHours; }

    /// Those until so many hours after the midnight that begins a day.
    double hoursAt(QDate day, double hour = 0) const
    {
        double sum = 0;
        for (QDate each = m_firstDay; each.isValid() && each <= day; each = each.addDays(1)) {
            if (each != m_trial.holiday && std::ranges::count(m_trial.restDays, each.dayOfWeek()) == 0) {
                const double sinceShiftBegan =
                    24 * static_cast<double>(each.daysTo(day)) + hour - m_trial.firstShift;
                sum += std::clamp(sinceShiftBegan, 0.0, dayHours());
            }
        }
        return sum;
    }

    /// Those until a day's first shift. A night shift belongs to the day on which it starts.
    double hoursUntilShiftOf(QDate day) const { return hoursAt(day, m_trial.firstShift); }

    /// For a time such as "2027-03-01 06:05".
    double hoursAt(const QString& time) const
    {
        return hoursAt(QDate::fromString(time.left(10), Qt::ISODate),
                       QTime::fromString(time.mid(11)).msecsSinceStartOfDay() / 3.6e6);
    }

    /// From and to which working hour a closure holds, in each year that a trial can reach.
    std::vector<std::pair<double, double>> spansOf(const TrialClosure& closure) const
    {
        std::vector<std::pair<double, double>> spans;
        for (int years = -1; years <= 3; ++years) {
            spans.emplace_back(hoursAt(closure.first.addYears(years)),
                               hoursAt(closure.last.addYears(years).addDays(1)));
        }
        return spans;
    }

private:
    const Trial& m_trial;
    QDate m_firstDay;
};

} // namespace rigroute::checker
