#include "tables/Numbers.h"

#include "base/Messages.h"
#include "tables/GridReference.h"

#include <charconv>

namespace rigroute {
namespace {

constexpr qsizetype longestNumber = 64;

bool isDigit(QChar character)
{
    return character >= '0' && character <= '9';
}

bool isMinus(QChar character)
{
    return character == '-' || character == u'−' || character == u'–';
}

/// What the points and commas of a number say of its decimal mark.
struct Evidence {
    std::optional<DecimalMark> mark;
    bool isAmbiguous = false;
};

Evidence evidenceIn(QStringView text)
{
    const qsizetype last = std::max(text.lastIndexOf('.'), text.lastIndexOf(','));
    if (last < 0) {
        return {};
    }
    const DecimalMark same = text[last] == '.' ? DecimalMark::Point : DecimalMark::Comma;
    const DecimalMark other = text[last] == '.' ? DecimalMark::Comma : DecimalMark::Point;
    if (text.indexOf(text[last]) < last) {
        return {other};
    }
    const QStringView before = text.first(last).sliced(last > 0 && !isDigit(text[0]) ? 1 : 0);
    const QStringView after = text.sliced(last + 1);
    const bool couldGroup = !before.isEmpty() && before.size() <= 3 && before[0] != '0' &&
                            std::ranges::all_of(before, isDigit) &&
                            std::ranges::find_if_not(after, isDigit) - after.begin() == 3 &&
                            !after.contains('e', Qt::CaseInsensitive);
    return couldGroup ? Evidence{.isAmbiguous = true} : Evidence{same};
}

/// Digits come in threes after a grouping mark; in India, in twos before the last three.
bool groupsWell(QStringView text, qsizetype at)
{
    const QStringView rest = text.sliced(at + 1);
    const auto digits = std::ranges::find_if_not(rest, isDigit) - rest.begin();
    return at > 0 && isDigit(text[at - 1]) &&
           (digits == 3 || (digits == 2 && text[at] == ',' && rest.sliced(2).startsWith(',')));
}

struct Tally {
    int points = 0;
    int commas = 0;
    std::optional<int> ambiguousRow;

    void add(const Table& table, int row, int column)
    {
        const QStringView cell = table.cell(row, column);
        const Evidence evidence = evidenceIn(cell);
        if ((evidence.mark || evidence.isAmbiguous) && parseLength(cell, DecimalMark::Point)) {
            points += evidence.mark == DecimalMark::Point ? 1 : 0;
            commas += evidence.mark == DecimalMark::Comma ? 1 : 0;
            if (evidence.isAmbiguous && !ambiguousRow) {
                ambiguousRow = row;
            }
        }
    }

    std::optional<DecimalMark> ranked() const
    {
        if (points == commas) {
            return std::nullopt;
        }
        return points > commas ? DecimalMark::Point : DecimalMark::Comma;
    }
};

} // namespace

std::optional<double> parseNumber(QStringView text, DecimalMark mark)
{
    if (text.isEmpty() || text.size() > longestNumber) {
        return std::nullopt;
    }
    // East Asian keyboards type full-width digits.
    const QString narrow = text.back().row() == 0xff
                               ? text.toString().normalized(QString::NormalizationForm_KC).left(longestNumber)
                               : QString();
    if (!narrow.isEmpty()) {
        text = narrow;
    }
    const QChar decimal = evidenceIn(text).mark.value_or(mark) == DecimalMark::Point ? u'.' : u',';
    std::array<char, longestNumber> plain{};
    char* end = plain.data();
    bool pastDecimal = false;
    for (qsizetype at = text.startsWith('+') ? 1 : 0; at < text.size(); ++at) {
        const QChar character = text[at];
        if (isDigit(character) || character == 'e' || character == 'E' || character == '+') {
            *end++ = character.toLatin1();
        } else if (character == decimal) {
            *end++ = '.';
            pastDecimal = true;
        } else if (isMinus(character)) {
            *end++ = '-';
        } else if (pastDecimal || !(character.isSpace() || QStringView(u".,'’").contains(character)) ||
                   !groupsWell(text, at)) {
            return std::nullopt;
        }
    }
    double value = 0;
    const auto [stop, error] = std::from_chars(plain.data(), end, value);
    return error == std::errc() && stop == end ? std::optional(value) : std::nullopt;
}

std::optional<LengthUnit> parseUnit(QStringView text)
{
    static const QStringList metres{"m",      "mt",    "mts",    "metre",  "metres", "meter",
                                    "meters", "metro", "metros", "mètres", "м"};
    static const QStringList feet{"ft", "feet", "foot", "'", "pies", "pés", "pes", "pieds", "фут", "футы"};
    static const QStringList surveyFeet{"ftus", "usft", "us-ft", "sft", "us ft"};
    if (metres.contains(text, Qt::CaseInsensitive)) {
        return LengthUnit::Metre;
    }
    if (feet.contains(text, Qt::CaseInsensitive)) {
        return LengthUnit::Foot;
    }
    return surveyFeet.contains(text, Qt::CaseInsensitive) ? std::optional(LengthUnit::SurveyFoot)
                                                          : std::nullopt;
}

std::optional<Length> parseLength(QStringView text, DecimalMark mark)
{
    qsizetype end = text.size();
    while (end > 0 && !text[end - 1].isDigit()) {
        --end;
    }
    const QStringView suffix = text.sliced(end).trimmed();
    // Maps write 512300mE and 8101200mN.
    const bool isGridReference = suffix == u"mE" || suffix == u"mN";
    const std::optional<LengthUnit> unit =
        suffix.isEmpty() || end == 0 ? std::nullopt : parseUnit(isGridReference ? u"m" : suffix);
    const std::optional<double> value = parseNumber(unit ? text.first(end) : text, mark);
    return value ? std::optional(Length{*value, unit}) : std::nullopt;
}

bool isNumber(QStringView text)
{
    // A reference without spaces may as well be the name of a hole, such as 22DDH0012.
    return parseLength(text, DecimalMark::Point) || parseAngle(text) ||
           (std::ranges::any_of(text, [](QChar character) { return character.isSpace(); }) &&
            GridReference::parse(text));
}

ColumnMark markOf(const Table& table, int column, int firstRow)
{
    if (table.format.decimalMark) {
        return {*table.format.decimalMark};
    }
    Tally own;
    for (int row = firstRow; row < table.rowCount(); ++row) {
        own.add(table, row, column);
    }
    if (own.ranked() || !own.ambiguousRow) {
        return {own.ranked().value_or(DecimalMark::Point)};
    }
    const bool hasPoint = table.cell(*own.ambiguousRow, column).contains('.');
    // A file of commas has no other way to write decimals.
    if (hasPoint && table.format.delimiter == Delimiter::Comma) {
        return {DecimalMark::Point};
    }
    constexpr int sampleRows = 200;
    Tally all;
    for (int row = firstRow; row < std::min(table.rowCount(), firstRow + sampleRows); ++row) {
        for (int other = 0; other < table.width(row); ++other) {
            all.add(table, row, other);
        }
    }
    if (all.ranked() || hasPoint) {
        return {all.ranked().value_or(DecimalMark::Point)};
    }
    return {table.format.delimiter == Delimiter::Comma ? DecimalMark::Point : DecimalMark::Comma,
            own.ambiguousRow};
}

QString doubtAbout(const Table& table, int row, int column)
{
    const QStringView cell = table.cell(row, column);
    return fill(
        tr("%1: \"%2\" could be %3 or %4. Say which decimal mark the file uses (--decimal comma or point)."),
        table.where(row), cell, parseLength(cell, DecimalMark::Comma)->value,
        parseLength(cell, DecimalMark::Point)->value);
}

} // namespace rigroute
