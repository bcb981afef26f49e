#pragma once

#include "gis/shapes/Closure.h"
#include "tables/Records.h"

namespace rigroute {

/// The texts of a first and a last day.
using DateTexts = std::pair<QString, QString>;

/// The two ends of a text such as "15 Nov - 30 Apr", if it has two.
std::optional<DateTexts> splitDates(const QString& text);

/// Whether a text is a day or a month of the year, in either order of day and month.
bool isYearlyDate(const QString& text);

/// Reads dates such as 11-15, 15 Nov, November, 15/11 and 2027-11-15, all of one file.
class YearlyDates {
public:
    /// Every date and header is to be noted before any is read, since one may show the order of day and
    /// month.
    void note(const DateTexts& dates);
    void noteHeader(const QString& header);

    /// A closure with no name and no areas. Throws InputError, which gives the text and the remedy.
    Closure read(const DateTexts& dates);
    /// Whether a date that was read had a year.
    bool droppedYears() const { return m_droppedYears; }

private:
    std::optional<bool> isDayFirst(const QString& text) const;

    DateOrder m_order;
    DateOrder
        m_hyphenOrder; ///< Of the dates like 11-15, which are in ISO's order unless one shows otherwise.
    bool m_droppedYears = false;
};

} // namespace rigroute
