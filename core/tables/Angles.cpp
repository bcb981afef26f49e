#include "tables/Angles.h"

#include "tables/HeaderWords.h"
#include "tables/Numbers.h"

namespace rigroute {
namespace {

constexpr qsizetype longestAngle = 64;

/// With ° ' and " for all that keyboards, word processors and wrong code pages put in their place.
QString withPlainMarks(QStringView text)
{
    static const std::vector<std::pair<QRegularExpression, QString>> marks{
        {compiled(R"(Â?[°º˚⁰ᵒ∘◦*^度]|(?<=\d)\s*(?:deg(?:rees?)?|град)\.?|(?<=\d)(?:d|o(?=\s*\d)))"), "°"},
        {compiled(R"([′’‘`´ʹʼ＇分]|(?<=\d)\s*(?:min(?:utes?)?|мин)\.?)"), "'"},
        {compiled(R"(''|[″”“ʺ˝¨＂秒]|(?<=\d)\s*(?:sec(?:onds?)?|сек)\.?)"), "\""},
        // An s is for seconds only where an m was for minutes, and in lower case.
        {QRegularExpression(R"((?<=\d)m(\s*[\d.,]+)s)"), R"('\1")"},
        {QRegularExpression(R"((?<=\d)m(?=\s*(?:\d|[NSEW]?$)))"), "'"},
        // Surveyors put the mark over the decimal point: 18".5.
        {compiled(R"((\d)([°'"])([.,]\d+))"), R"(\1\3\2)"},
        {compiled("[−–—]"), "-"}};
    QString plain = text.toString();
    for (const auto& [pattern, mark] : marks) {
        plain.replace(pattern, mark);
    }
    // This narrows the digits and letters of East Asian keyboards.
    return plain.normalized(QString::NormalizationForm_KC);
}

/// Null for any other word. O is west (oeste, ouest) and L is east (leste).
QChar sideCalled(const QString& word)
{
    static const std::vector<std::pair<QChar, QStringList>> sides{
        {u'N', QString("n north norte nord с сш 北 北纬 北緯").split(' ')},
        {u'S', QString("s south sur sul sud ю юш 南 南纬 南緯").split(' ')},
        {u'E', QString("e l east este leste est в вд 东 东经 東経 東經").split(' ')},
        {u'W', QString("w o west oeste ouest з зд 西 西经 西経 西經").split(' ')}};
    const QString plain = folded(word).remove('.').remove(' ');
    const auto found =
        std::ranges::find_if(sides, [&](const auto& side) { return side.second.contains(plain); });
    return found == sides.end() ? QChar() : found->first;
}

struct Angle {
    double degrees;
    QChar side;
};

std::optional<Angle> angleIn(QStringView text)
{
    static const QRegularExpression whole(
        R"(^(\p{L}[\p{L}. ]*)?([-+])?\s*(\d[^\p{L}]*?)\s*(\p{L}[\p{L}. ]*)?$)");
    static const QRegularExpression parts(R"(^(\d{1,3}(?:[.,]\d+)?)\s*[°:]?)"
                                          R"((?:\s*(?<![\d.,])(\d{1,2}(?:[.,]\d+)?)\s*[':]?)"
                                          R"((?:\s*(?<![\d.,])(\d{1,2}(?:[.,]\d+)?)\s*["']?)?)?$)");
    if (text.size() > longestAngle || std::ranges::none_of(text, [](QChar c) { return c.isDigit(); }) ||
        parseNumber(text)) {
        return std::nullopt;
    }
    const QRegularExpressionMatch match = whole.match(withPlainMarks(text));
    const QString word = match.captured(1) + match.captured(4);
    const QChar side = sideCalled(word);
    if (!match.hasMatch() || (match.hasCaptured(1) && match.hasCaptured(4)) ||
        side.isNull() != word.isEmpty()) {
        return std::nullopt;
    }
    QString digits = match.captured(3);
    if (!side.isNull()) {
        // Without a hemisphere, these would be dates.
        digits.replace(compiled(R"(^(\d+)([-_.])(\d\d)\2(?=\d\d))"), R"(\1 \3 )");
    }
    // Holes have names like s12 and С1, so only a capital Latin letter makes an angle of a whole number.
    const bool isName = digits.toInt() > 0 && !word.isEmpty() && !QString("NSEWOL").contains(word.trimmed());
    const QRegularExpressionMatch numbers = parts.match(digits);
    const auto part = [&](int group) { return numbers.captured(group).replace(',', '.').toDouble(); };
    const auto isBroken = [&](int group) {
        return numbers.hasCaptured(group + 1) && part(group) != std::floor(part(group));
    };
    if (isName || !numbers.hasMatch() || part(1) > 360 || part(2) >= 60 || part(3) > 60 || isBroken(1) ||
        isBroken(2)) {
        return std::nullopt;
    }
    const bool isNegative = side == 'S' || side == 'W' || match.captured(2) == "-";
    return Angle{(part(1) + part(2) / 60 + part(3) / 3600) * (isNegative ? -1 : 1), side};
}

} // namespace

std::optional<double> parseAngle(QStringView text)
{
    const std::optional<Angle> angle = angleIn(text);
    return angle ? std::optional(angle->degrees) : std::nullopt;
}

QChar hemisphereOf(QStringView angle)
{
    return angleIn(angle).value_or(Angle{}).side;
}

} // namespace rigroute
