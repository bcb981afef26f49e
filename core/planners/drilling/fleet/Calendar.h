#pragma once

#include <QDateTime>
#include <QList>

namespace rigroute::drilling {

/// When the rigs work. A day's shifts follow one another, and a night shift belongs to the day on which it
/// starts. Times are those of the clock on site, which never goes forward or back.
struct Calendar {
    QDate start;
    int shiftsPerDay = 1;
    double shiftHours = 12;
    double firstShift = 6; ///< The hour of the day at which it starts.
    QList<int> restDays;   ///< Monday is 1. At least one day must be left.
    QList<QDate> holidays;

    bool operator==(const Calendar&) const = default;

    double dayHours() const { return shiftsPerDay * shiftHours; }
    bool isWorking(QDate day) const;
    /// The working hours from the start until a day begins. 0 for a day before the start, and for none.
    double hoursUntil(QDate day) const;
    /// The same until the midnight that ends a day, which may fall within a night shift.
    double hoursThrough(QDate day) const;

    /// When work that starts or ends after so many working hours does so. The two differ between days.
    QDateTime startAt(double hours) const;
    QDateTime endAt(double hours) const;
    /// The days on which there is work from one count of working hours to a later one.
    double daysWorked(double from, double to) const;

private:
    qint64 workingDaysBefore(QDate day) const;
    QDateTime timeOn(double workingDay, double hours) const;
};

} // namespace rigroute::drilling
