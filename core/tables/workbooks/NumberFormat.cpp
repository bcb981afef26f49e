#include "tables/workbooks/NumberFormat.h"

#include "tables/HeaderWords.h"
#include "tables/Numbers.h"

namespace rigroute {
namespace {

using Kind = Worksheet::Kind;

constexpr int secondsPerDay = 24 * 3600;
/// Excel's own limit. A longer code, or a longer text for a number, is no format.
constexpr qsizetype longestCode = 255;

/// To the 15 digits that a spreadsheet keeps. What lies beyond them is the noise of its arithmetic.
QString digitsOf(double number)
{
    // Most cells are whole numbers, which need no rounding.
    if (std::abs(number) < 1e15 && number == std::floor(number)) {
        return QString::number(static_cast<qint64>(number));
    }
    return QString::number(QString::number(number, 'e', 14).toDouble(), 'f', QLocale::FloatingPointShortest);
}

/// A number as it is shown, cut before its first digit and after its last.
struct ShownNumber {
    QString before;
    QString digits;
    QString after;

    explicit ShownNumber(const QString& text)
    {
        const auto isDigit = [](QChar character) { return character.isDigit(); };
        const auto* const first = std::ranges::find_if(text, isDigit);
        const auto* const last = std::find_if(text.rbegin(), std::reverse_iterator(first), isDigit).base();
        before = QStringView(text.begin(), first).trimmed().toString();
        digits = QStringView(first, last).toString();
        after = QStringView(last, text.end()).trimmed().toString();
    }

    /// Whether it names something, where a quantity would measure it.
    bool isLabelFor(double number) const
    {
        static const QRegularExpression quantity(R"(^[\d\s.,'’]*(E[+-]?\d+)?$)");
        static const QRegularExpression axisOrCurrency(
            R"(^(?:[ENXYZRK]|RL|TD|EOH|US|USD|AUD|CAD|EUR|GBP|ZAR|BRL|CLP|PEN|MXN|CHF|S/|kr|Rs|Rp)[.:=]?$)");
        static const QRegularExpression name(R"(^(?!.*\p{Sc}).*[\p{L}#№])");
        if (number < 0 || number != std::floor(number)) {
            return false;
        }
        if (!digits.contains(quantity)) {
            return true;
        }
        const bool isBare = !digits.contains(compiled(R"(\D)"));
        const bool isPadded = isBare && digits.size() > 1 && digits.front() == '0';
        // N12 is a hole, and N 4100250 a northing.
        const bool isMeasure = before.contains(axisOrCurrency) && number >= 100 && !isPadded;
        if (before.contains(name) && !isMeasure) {
            return isBare || parseNumber(digits) != number;
        }
        return isBare && ((isPadded && !isUnitText(after)) || after.contains(compiled(R"(^[-_]\w)")));
    }
};

/// Sorts the first section of a format code, which is that of positive numbers, into signs and literal text.
template <class Sign, class Literal>
void scan(QStringView code, Sign sign, Literal literal)
{
    const auto upTo = [&](QChar end, qsizetype from) {
        const qsizetype at = code.indexOf(end, from);
        return code.sliced(from, (at < 0 ? code.size() : at) - from);
    };
    for (qsizetype at = 0; at < code.size() && code[at] != ';'; ++at) {
        const QChar character = code[at];
        if (character == '"') {
            const QStringView quoted = upTo('"', at + 1);
            literal(quoted);
            at += quoted.size() + 1;
        } else if (character == '[') {
            // A colour, a condition or a currency, unless it is the [h] of elapsed time.
            const QStringView inside = upTo(']', at + 1);
            if (inside.toString().contains(compiled("^(h+|m+|s+)$"))) {
                sign(u'h');
            }
            at += inside.size() + 1;
        } else if (character == '\\') {
            literal(code.mid(++at, 1));
        } else if (character == '_' || character == '*') {
            ++at;
        } else if (code.sliced(at).startsWith(u"General", Qt::CaseInsensitive)) {
            sign(u'#');
            at += 6;
        } else if (QStringView(u"0#?@.,%ymdhs").contains(character.toLower())) {
            sign(character);
        } else {
            literal(code.sliced(at, 1));
        }
    }
}

QString clockTime(qint64 seconds, bool withSeconds)
{
    const QTime rest = QTime(0, 0).addSecs(static_cast<int>(seconds % 3600));
    return QString::number(seconds / 3600) +
           rest.toString(withSeconds || rest.second() > 0 ? ":mm:ss" : ":mm");
}

QString dateOf(qint64 seconds, bool countsFrom1904)
{
    const QDate date =
        (countsFrom1904 ? QDate(1904, 1, 1) : QDate(1899, 12, 30)).addDays(seconds / secondsPerDay);
    const QString day = date.toString(Qt::ISODate);
    return seconds % secondsPerDay == 0 ? day : day + ' ' + clockTime(seconds % secondsPerDay, false);
}

} // namespace

CellValue bareNumber(double number)
{
    return {Kind::Number, digitsOf(number)};
}

CellValue percentage(double share)
{
    return {Kind::Number, digitsOf(100 * share) + '%'};
}

CellValue numberShownAs(double number, const QString& shown)
{
    static const QRegularExpression southOrWest("^[°º˚] ?[SW]$");
    const ShownNumber parts(shown.left(longestCode));
    if (parts.digits.contains(u'°') || parts.isLabelFor(number)) {
        return {Kind::Text, shown};
    }
    if (number > 0 && parts.after.contains(southOrWest)) {
        return bareNumber(-number);
    }
    // A bare length is taken for metres.
    const bool isOtherUnit =
        parseUnit(parts.after).value_or(LengthUnit::Metre) != LengthUnit::Metre || parts.after == "km";
    return isOtherUnit ? CellValue{Kind::Number, digitsOf(number) + ' ' + parts.after} : bareNumber(number);
}

CellValue angleOfTime(double days, const QString& shown)
{
    // A ten-thousandth of a second is 3 mm on the ground.
    constexpr qint64 perSecond = 10'000;
    const qint64 ticks = std::llround(std::min(std::abs(days), 1e6) * secondsPerDay * perSecond);
    const QString side = shown.trimmed().right(1).remove(QRegularExpression("[^NSEW]"));
    return {Kind::Text, fill("%1%2°%3'%4\"%5", days < 0 ? "-" : "", ticks / (3600 * perSecond),
                             ticks / (60 * perSecond) % 60,
                             digitsOf(static_cast<double>(ticks % (60 * perSecond)) / perSecond), side)};
}

NumberFormat::NumberFormat(QStringView code)
{
    QByteArray signs;
    const auto addSign = [&](QChar written) {
        const char sign = written.toLower().toLatin1();
        signs += sign;
        m_hasDecimals = m_hasDecimals || sign == '.';
        if (!m_hasDecimals && QByteArrayView("0#?@").contains(sign)) {
            m_leastDigits += sign == '0' || m_leastDigits > 0 ? 1 : 0;
            m_literals.append(QString());
        } else if (QByteArrayView("ymdhs").contains(sign)) {
            m_literals.last() += written;
        }
    };
    scan(code.left(longestCode), addSign, [this](QStringView text) { m_literals.last() += text; });
    const QString literals = m_literals.join(QString());
    const bool hasTime = signs.contains('h') || signs.contains('s');
    // Beside places for digits, the letters of a date are literal text: some programs do not quote DH000.
    const bool hasPlaces = m_literals.size() > 1;
    // Scientific notation and fractions are ways to show a quantity.
    const bool isNotation = code.toString().contains(compiled(R"([0#]E[+-][0#]|\?/)"));
    m_hasSeconds = signs.contains('s');
    if (signs.contains('%')) {
        m_style = Style::Percentage;
    } else if (hasPlaces) {
        m_style = !isNotation && (!literals.isEmpty() || m_leastDigits > 1) ? Style::Digits : Style::Bare;
    } else if (signs.contains('y') || signs.contains('d') || (signs.contains('m') && !hasTime)) {
        m_style = Style::Date;
    } else if (hasTime) {
        m_style = literals.contains(compiled("[°º˚]")) ? Style::Angle : Style::Time;
    }
}

NumberFormat NumberFormat::builtIn(int id)
{
    const auto isIn = [id](int first, int last) { return id >= first && id <= last; };
    if (isIn(9, 10)) {
        return NumberFormat(u"0%");
    }
    if (id == 18 || id == 20 || id == 32) {
        return NumberFormat(u"h:mm");
    }
    if (id == 19 || id == 21 || id == 33 || isIn(45, 47)) {
        return NumberFormat(u"h:mm:ss");
    }
    // Those from 27 on are the dates of East Asian versions.
    return isIn(14, 17) || id == 22 || isIn(27, 36) || isIn(50, 58) ? NumberFormat(u"yyyy-mm-dd")
                                                                    : NumberFormat();
}

QString NumberFormat::shown(double number) const
{
    const QString all = digitsOf(std::abs(number));
    QString whole = all.section('.', 0, 0).rightJustified(m_leastDigits, '0');
    QString text = m_literals.last();
    if (m_hasDecimals || all.contains('.')) {
        text.prepend('.' + all.section('.', 1).leftJustified(1, '0'));
    }
    // The places are filled from the right, and the first takes all the digits that are left.
    for (qsizetype place = m_literals.size() - 2; place >= 0; --place) {
        const QString digits = place == 0 ? whole : whole.right(1);
        whole.chop(digits.size());
        text.prepend(m_literals[place] + digits);
    }
    return number < 0 ? '-' + text : text;
}

CellValue NumberFormat::apply(double number, bool countsFrom1904) const
{
    // Past the year 9999 a spreadsheet shows no date.
    constexpr double lastDay = 2'958'465;
    const bool isOnCalendar = number >= 0 && number <= lastDay;
    const qint64 seconds = isOnCalendar ? std::llround(number * secondsPerDay) : 0;
    switch (m_style) {
    case Style::Digits:
        return numberShownAs(number, shown(number));
    case Style::Percentage:
        return percentage(number);
    case Style::Angle:
        return angleOfTime(number, m_literals.last());
    case Style::Date:
    case Style::Time:
        if (isOnCalendar) {
            return {Kind::Text, m_style == Style::Date ? dateOf(seconds, countsFrom1904)
                                                       : clockTime(seconds, m_hasSeconds)};
        }
        break;
    case Style::Bare:
        break;
    }
    return bareNumber(number);
}

} // namespace rigroute
