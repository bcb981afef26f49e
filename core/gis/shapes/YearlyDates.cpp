#include "gis/shapes/YearlyDates.h"

#include "tables/HeaderWords.h"

#include <QLocale>
#include <QSet>

namespace rigroute {
namespace {

constexpr qsizetype longestDates = 100;

/// A day, or all the days of a month.
struct WrittenDays {
    DayOfYear first;
    DayOfYear last;
    std::optional<int> year;
};

/// From 1, for a month's name or at least three of its first letters. 0 for any other word.
int monthNamed(const QString& word)
{
    static const std::vector<std::pair<QString, int>> names = [] {
        std::vector<std::pair<QString, int>> all;
        for (const QLocale::Language language : {QLocale::English, QLocale::Spanish, QLocale::Portuguese,
                                                 QLocale::French, QLocale::German, QLocale::Russian}) {
            for (int month = 1; month <= 12; ++month) {
                all.emplace_back(folded(QLocale(language).monthName(month)), month);
                all.emplace_back(folded(QLocale(language).standaloneMonthName(month)), month);
            }
        }
        return all;
    }();
    QSet<int> months;
    for (const auto& [name, month] : names) {
        if (word.size() >= 3 && name.startsWith(word)) {
            months.insert(month);
        }
    }
    return months.size() == 1 ? *months.begin() : 0;
}

/// Two numbers and no year.
QRegularExpressionMatch numberPair(const QString& text)
{
    return compiled(R"(^(?:--)?([0-9]{1,2}) ?[-/.] ?([0-9]{1,2})\.?$)").match(text);
}

bool looksIso(const QString& text)
{
    return text.contains(compiled(R"(^\d\d-\d\d$)"));
}

std::optional<WrittenDays> oneDay(DayOfYear day, std::optional<int> year = {})
{
    return day.isValid() ? std::optional(WrittenDays{day, day, year}) : std::nullopt;
}

std::optional<WrittenDays> daysWithName(const QString& text)
{
    const QString words =
        folded(text).remove(compiled(R"((?<=\d)(st|nd|rd|th|er|o)\b|\b(the|of|de)\b)")).trimmed();
    const QRegularExpressionMatch parts =
        compiled(R"(^(?|(?:(\d\d?)[-./ ]*)?(\p{L}+)()|()(\p{L}+)[-./ ]*(\d\d?))(?:[-,./ ]+(\d{4}))?\.?$)")
            .match(words);
    const int month = monthNamed(parts.captured(2));
    if (month == 0) {
        return std::nullopt;
    }
    const std::optional<int> year =
        parts.captured(4).isEmpty() ? std::nullopt : std::optional(parts.captured(4).toInt());
    if (const QString day = parts.captured(1) + parts.captured(3); !day.isEmpty()) {
        return oneDay({month, day.toInt()}, year);
    }
    return WrittenDays{{month, 1}, {month, QDate(2000, month, 1).daysInMonth()}, year};
}

std::optional<WrittenDays> daysIn(const QString& text, std::optional<bool> dayFirst)
{
    if (text.size() > longestDates) {
        return std::nullopt;
    }
    if (const QRegularExpressionMatch parts = numberPair(text); parts.hasMatch()) {
        const int a = parts.captured(1).toInt();
        const int b = parts.captured(2).toInt();
        if (text.startsWith("--") || a > 12 || b > 12 || a == b) {
            dayFirst = a > 12 && !text.startsWith("--");
        }
        return dayFirst ? oneDay(*dayFirst ? DayOfYear{b, a} : DayOfYear{a, b}) : std::nullopt;
    }
    if (const std::optional<WrittenDays> named = daysWithName(text)) {
        return named;
    }
    // parseDate() passes over whatever follows a date, and takes five digits for a spreadsheet's count of
    // days.
    const bool goesOn = text.contains(compiled(R"(^[-\d/.]{6,} (?!\d\d?:\d\d[\d:.+Z]*( ?[AP]M)?$))"));
    const QDate date = goesOn ? QDate() : parseDate(text, dayFirst);
    return date.isValid() ? oneDay({date.month(), date.day()}, date.year()) : std::nullopt;
}

} // namespace

std::optional<DateTexts> splitDates(const QString& text)
{
    const QString plain = text.left(longestDates + 1)
                              .simplified()
                              .remove(compiled("^(closed )?(from|del?|du|vom) "))
                              .replace(compiled("^between (.+) and "), R"(\1 to )");
    if (text.size() > longestDates) {
        return std::nullopt;
    }
    // The marks that also stand inside a date are tried last.
    for (const char* parting :
         {R"( (to|until|till|through|thru|al?|au|bis|hasta|até|-+|/) |\.\.(?!\.)|[–—~→]|->)", "--|[-/:]"}) {
        std::vector<DateTexts> found;
        for (const QRegularExpressionMatch& mark : compiled(QString::fromUtf8(parting)).globalMatch(plain)) {
            const DateTexts ends{plain.left(mark.capturedStart()).trimmed(),
                                 plain.mid(mark.capturedEnd()).trimmed()};
            if (isYearlyDate(ends.first) && isYearlyDate(ends.second)) {
                found.push_back(ends);
            }
        }
        // "15-Nov-30-Apr" does not start in 2030.
        if (found.size() > 1) {
            std::erase_if(found, [](const DateTexts& ends) {
                return daysIn(ends.first, true)->year.has_value() !=
                       daysIn(ends.second, true)->year.has_value();
            });
        }
        if (found.size() == 1) {
            return found.front();
        }
    }
    return std::nullopt;
}

bool isYearlyDate(const QString& text)
{
    return daysIn(text, true).has_value();
}

void YearlyDates::note(const DateTexts& dates)
{
    for (const QString& text : {dates.first, dates.second}) {
        const QRegularExpressionMatch parts = numberPair(text);
        if (!parts.hasMatch()) {
            m_order.note(text);
        } else if (!text.startsWith("--")) {
            (looksIso(text) ? m_hyphenOrder : m_order)
                .note(parts.captured(1).toInt(), parts.captured(2).toInt());
        }
    }
}

void YearlyDates::noteHeader(const QString& header)
{
    m_order.noteHeader(header);
    m_hyphenOrder.noteHeader(header);
}

std::optional<bool> YearlyDates::isDayFirst(const QString& text) const
{
    if (looksIso(text)) {
        return m_hyphenOrder.isShown() ? m_hyphenOrder.isDayFirst() : false;
    }
    return text.contains('-') && !m_order.isShown() ? m_hyphenOrder.isDayFirst() : m_order.isDayFirst();
}

Closure YearlyDates::read(const DateTexts& dates)
{
    const auto daysOf = [this](const QString& text) {
        if (const std::optional<WrittenDays> days = daysIn(text, isDayFirst(text))) {
            return *days;
        }
        throw InputError(
            fill(isYearlyDate(text)
                     ? tr(R"(In "%1", either number could be the month. Name the month, as in 15 Nov.)")
                     : tr(R"("%1" is not a day of the year. Write one such as 15 Nov or 11-15.)"),
                 text.left(40)));
    };
    const WrittenDays from = daysOf(dates.first);
    const WrittenDays to = daysOf(dates.second);
    if (from.year && to.year && to.last.in(*to.year) >= from.first.in(*from.year + 1)) {
        throw InputError(
            fill(tr("From %1 to %2 is more than a year, and a closure comes back each year. Give "
                    "the days of one year, such as 15 Nov and 30 Apr."),
                 dates.first, dates.second));
    }
    m_droppedYears = m_droppedYears || from.year || to.year;
    return {.first = from.first, .last = to.last};
}

} // namespace rigroute
