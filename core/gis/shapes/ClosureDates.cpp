#include "gis/shapes/ClosureDates.h"

#include "gis/shapes/YearlyDates.h"

#include <QLocale>

namespace rigroute {

Closure parseSiteClosure(const QString& text)
{
    const QString plain = text.simplified();
    const std::optional<DateTexts> ends = splitDates(plain);
    if (!ends && !isYearlyDate(plain)) {
        throw InputError(fill(
            tr(R"("%1" is not the first and last day of a closure. Write them as "15 Nov to 30 Apr" or "11-15..04-30".)"),
            plain.left(60)));
    }
    const DateTexts dates = ends.value_or(DateTexts{plain, plain});
    YearlyDates reader;
    reader.note(dates);
    return reader.read(dates);
}

QString datesText(const Closure& closure)
{
    const auto text = [](DayOfYear day) { return QLocale::c().toString(day.in(2000), u"d MMM"); };
    return text(closure.first) + " to " + text(closure.last);
}

} // namespace rigroute
