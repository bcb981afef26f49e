#pragma once

#include "terrain/Constraints.h"

#include <QDate>
#include <QString>

namespace rigroute {

struct DayOfYear {
    int month = 1;
    int day = 1;

    auto operator<=>(const DayOfYear&) const = default;

    bool isValid() const { return QDate::isValid(2000, month, day); }
    /// 29 February is the 28th in a year that lacks it.
    QDate in(int year) const { return QDate(2000, month, day).addYears(year - 2000); }
};

/// A time of each year in which no machine works or drives in an area.
struct Closure {
    QString name;
    DayOfYear first;
    DayOfYear last;          ///< It is closed too, and may lie in the next year.
    std::vector<Area> areas; ///< In map metres. None stands for the whole site.

    bool operator==(const Closure&) const = default;
};

void describe(auto& fields, DayOfYear& date)
{
    fields("month", date.month);
    fields("day", date.day);
}

void describe(auto& fields, Closure& closure)
{
    fields("name", closure.name);
    fields("first", closure.first);
    fields("last", closure.last);
    fields("areas", closure.areas);
}

} // namespace rigroute
