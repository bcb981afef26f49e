#include "tables/HeaderWords.h"

#include "tables/Numbers.h"

#include <QCache>

namespace rigroute {

QString folded(QStringView text)
{
    QString plain = text.toString().normalized(QString::NormalizationForm_KD).toLower();
    plain.removeIf([](QChar character) { return character.isMark(); });
    return plain;
}

QString wordsOf(QStringView text)
{
    static const QRegularExpression hump(R"((?<=\p{Ll})(?=\p{Lu}))");
    static const QRegularExpression parting(R"([^\p{L}\d]+)");
    return folded(text.left(200).toString().replace(hump, " ").replace('/', " per "))
        .replace(parting, " ")
        .trimmed();
}

QRegularExpression compiled(const QString& pattern)
{
    constexpr int mostKept = 1000;
    static thread_local QCache<QString, QRegularExpression> kept(mostKept);
    if (!kept.contains(pattern)) {
        kept.insert(pattern,
                    new QRegularExpression(pattern, QRegularExpression::CaseInsensitiveOption |
                                                        QRegularExpression::UseUnicodePropertiesOption));
    }
    return *kept[pattern];
}

bool says(const QString& words, const QString& pattern)
{
    return words.contains(compiled(R"(\b(?:)" + pattern + R"()\b)"));
}

bool isUnitText(QStringView text)
{
    static const QRegularExpression units(
        "^((per|m|met(re|er)s?|ft|feet|foot|km|kmh|kph|mph|deg|degrees|s|secs?|seconds|mins?|minutes|h|hrs?|"
        "hours?|hh|mm|ss|shifts?|d|days?|weeks?|months?|years?|k?g|lbs?|[kmwd]?t|[wd]mt|tp[hda]|tonnes?|"
        "tons?|bcm|lcm|m3|pct|percent|ppm|gpt|oz|usd|aud|cad|eur|gbp|zar|brl|clp|pen|mxn|"
        "yes per no|y per n)( |$))*$");
    static const QRegularExpression signs(R"([%‰°\p{Sc}])");
    const QString words = wordsOf(text);
    return words.isEmpty() ? text.left(200).toString().contains(signs) : words.contains(units);
}

QStringView withoutBrackets(QStringView text)
{
    return text.size() > 2 && QStringView(u"([").contains(text.front()) ? text.sliced(1).chopped(1) : text;
}

bool isUnitRow(const Table& table, int row, bool recordsHaveNumbers)
{
    QStringList cells = row < table.rowCount() ? table.cells(row) : QStringList();
    const bool startsBlank = isBlank(cells.value(0));
    cells.removeIf([](const QString& cell) { return isBlank(cell) || says(wordsOf(cell), "^units?$"); });
    const auto units = std::ranges::count_if(cells, isUnitText);
    const auto isLengthOrAngle = [](const QString& cell) {
        return parseUnit(withoutBrackets(cell)) ||
               withoutBrackets(cell).startsWith(u"deg", Qt::CaseInsensitive);
    };
    return std::ranges::none_of(cells, isNumber) &&
           ((units > 1 && 2 * units >= cells.size()) || (units == 1 && cells.size() == 1 && startsBlank) ||
            (recordsHaveNumbers && std::ranges::any_of(cells, isLengthOrAngle)));
}

} // namespace rigroute
