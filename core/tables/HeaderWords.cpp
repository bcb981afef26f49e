#include "HeaderWords.h"

#include "ColumnNames.h"

#include <QRegularExpression>

namespace rigroute {

QString wordsOf(QStringView text)
{
    static const QRegularExpression hump(R"((?<=\p{Ll})(?=\p{Lu}))");
    static const QRegularExpression parting(R"([^\p{L}\d]+)");
    return folded(text.left(200).toString().replace(hump, " ").replace('/', " per "))
        .replace(parting, " ")
        .trimmed();
}

bool says(const QString& words, const QString& pattern)
{
    return words.contains(QRegularExpression(R"(\b(?:)" + pattern + R"()\b)"));
}

bool isUnitText(QStringView text)
{
    static const QRegularExpression units(
        "^((per|m|met(re|er)s?|ft|feet|foot|km|kmh|kph|mph|deg|degrees|s|secs?|seconds|mins?|minutes|h|hrs?|"
        "hours?|hh|mm|ss|shifts?|d|days?|weeks?|months?|years?|k?g|lbs?|[kmwd]?t|[wd]mt|tp[hda]|tonnes?|tons?"
        "|bcm|lcm|"
        "m3|pct|percent|ppm|gpt|oz|usd|aud|cad|eur|gbp|zar|brl|clp|pen|mxn|yes per no|y per n)( |$))*$");
    return !text.isEmpty() && wordsOf(text).contains(units);
}

} // namespace rigroute
