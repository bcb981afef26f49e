#include "gis/SystemName.h"

#include "tables/HeaderWords.h"

namespace rigroute {
namespace {

/// Runs of letters and of digits. Years of the 1900s are cut to two digits, as people write them either way,
/// and the words that they leave out of "North American Datum of 1927" are dropped.
QStringList tokensOf(const QString& text)
{
    static const QRegularExpression token(R"(\p{L}+|\d+)");
    QStringList tokens;
    for (const QRegularExpressionMatch& match : token.globalMatch(wordsOf(text))) {
        const int number = match.captured().toInt();
        tokens.append(number >= 1900 && number < 2000 ? match.captured().last(2) : match.captured());
    }
    tokens.removeIf([](const QString& word) { return word == "datum" || word == "of"; });
    return tokens;
}

/// Names in use that EPSG does not give to a datum. Most are those of a grid, which imply its datum.
struct Nickname {
    const char* spellings;
    QStringList datums;
    const char* projection = "";
};

const std::vector<Nickname>& nicknames()
{
    static const std::vector<Nickname> all{
        {"mga94", {"GDA94"}, "mga"},
        {"mga2020 mga20", {"GDA2020"}, "mga"},
        {"mga", {"GDA94", "GDA2020"}, "mga"},
        {"gda20", {"GDA2020"}},
        {"gda", {"GDA94", "GDA2020"}},
        {"amg84", {"AGD84"}, "amg"},
        {"amg66", {"AGD66"}, "amg"},
        {"amg", {"AGD84", "AGD66"}, "amg"},
        {"agd", {"AGD84", "AGD66"}},
        {"wgs", {"WGS 84"}},
        {"psad", {"PSAD56"}},
        {"sad", {"SAD69"}},
        {"sirgas", {"SIRGAS 2000"}},
        {"etrs", {"ETRS89"}},
        {"european50 europeo50", {"ED50"}},
        {"northamerican27", {"NAD27"}},
        {"northamerican83", {"NAD83"}},
        {"southamerican69 sudamericano69", {"SAD69"}},
        {"provisionalsouthamerican56 provisoriosudamericano56", {"PSAD56"}},
        {"australiangeodetic66", {"AGD66"}},
        {"australiangeodetic84", {"AGD84"}},
        {"worldgeodeticsystem84", {"WGS 84"}},
        {"bng osgb", {"OSGB36"}, "british"},
        {"nztm nztm2000", {"NZGD2000"}, "mercator"},
        {"nzmg", {"NZGD49"}, "map"},
        {"sk42 ск42 пулково42 pulkovo", {"Pulkovo 1942"}},
        {"sk95 ск95", {"Pulkovo 1995"}},
        {"gsk2011 гск2011", {"GSK-2011"}},
        {"cgcs2000", {"China Geodetic Coordinate System 2000"}},
        {"bj54 北京54", {"Beijing 1954"}},
        {"西安80", {"Xian 1980"}},
        {"hart94 hartebeeshoek94", {"Hartebeesthoek94"}},
        {"rgf93", {"RGF93 v1"}},
    };
    return all;
}

/// By their tokens, joined.
const QHash<QString, SystemName>& knownNames()
{
    static const QHash<QString, SystemName> known = [] {
        constexpr int shortestStem = 6; // Shorter ones are abbreviations, which need their year.
        QHash<QString, SystemName> names;
        for (const ListedSystem& datum : listedDatums()) {
            const QString stem = tokensOf(datum.name).join("").remove(compiled(R"(\d+$)"));
            if (stem.size() >= shortestStem) {
                names[stem].datums.push_back(datum);
            }
        }
        for (const ListedSystem& datum : listedDatums()) {
            names[tokensOf(datum.name).join("")].datums = {datum};
        }
        for (const Nickname& nickname : nicknames()) {
            SystemName name{.projection = nickname.projection};
            for (const QString& datum : nickname.datums) {
                std::ranges::copy_if(listedDatums(), std::back_inserter(name.datums),
                                     [&](const ListedSystem& listed) { return listed.name == datum; });
            }
            for (const QString& spelling : folded(QString(nickname.spellings)).split(' ')) {
                names[spelling] = name;
            }
        }
        return names;
    }();
    return known;
}

/// Finds the datum, and puts "DATUM" in place of its tokens. Two that differ are as good as none.
SystemName takeDatum(QStringList& tokens)
{
    constexpr qsizetype mostTokens = 6;
    SystemName found;
    for (qsizetype first = 0; first < tokens.size(); ++first) {
        qsizetype count = std::min(mostTokens, tokens.size() - first);
        while (count > 0 && !knownNames().contains(tokens.sliced(first, count).join(""))) {
            --count;
        }
        if (count == 0) {
            continue;
        }
        SystemName next = knownNames()[tokens.sliced(first, count).join("")];
        tokens.remove(first + 1, count - 1);
        tokens[first] = "DATUM";
        if (found.namesDatum()) {
            std::erase_if(next.datums, [&](const ListedSystem& datum) {
                return std::ranges::count(found.datums, datum.code, &ListedSystem::code) == 0;
            });
        }
        if (next.datums.empty()) {
            return {};
        }
        found = next.orElse(found);
    }
    return found;
}

QString projectionIn(const QString& words)
{
    for (const auto& [pattern, word] : {std::pair{"utm", "utm"},
                                        {"mtm", "mtm"},
                                        {"lo", "lo"},
                                        {"gk|gauss|гк|гаусса", "kruger"},
                                        {"faja", "argentina"}}) {
        if (says(words, pattern)) {
            return word;
        }
    }
    return {};
}

void findZone(const QString& words, SystemName& name)
{
    // Straight after a datum, a lone digit is more often the number of a repeated header.
    static const QRegularExpression zone(
        R"(\b(?:(?:zone|zona|zn|z|huso|fuso|fuseau|faja|зона|utm|mtm|lo|gk) |DATUM (?=\d\d|\d [ns]\b)))"
        R"((\d\d?)\b(?: (north|norte|nord|south|sur|sul|sud|[c-hj-np-x])\b)?)",
        QRegularExpression::UseUnicodePropertiesOption);
    const QRegularExpressionMatch match = zone.match(words);
    name.zone = match.captured(1).toInt();
    name.zoneLetter = match.hasCaptured(2) ? match.captured(2).front() : QChar();
}

/// A local grid if it is no system's code.
Crs withCode(const QString& digits)
{
    try {
        return Crs::parse(digits);
    } catch (const InputError&) {
        return {};
    }
}

SystemName ofSystem(const Crs& crs)
{
    if (crs.isGeographic()) {
        return {.datums = {{crs.code(), crs.name(), crs.areaOfUse().value_or(AreaOfUse{})}}};
    }
    return {.whole = crs};
}

SystemName ofWords(const QString& text)
{
    if (const auto code = compiled(R"((?:EPSG|SRID)[\W_]{0,3}(\d{4,5})(?!\d))").match(text);
        code.hasMatch()) {
        return ofSystem(withCode(code.captured(1)));
    }
    QStringList tokens = tokensOf(text);
    SystemName name = takeDatum(tokens);
    findZone(tokens.join(' '), name);
    if (name.projection.isEmpty()) {
        name.projection = projectionIn(tokens.join(' '));
    }
    return name;
}

} // namespace

SystemName SystemName::within(const QString& text, Point degrees)
{
    // Listing the datums takes a tenth of a second, and most headers only name their axis.
    if (text.isEmpty() ||
        wordsOf(text).contains(compiled("^(x|e|east|easting|este|lon|long|longitude)( m| ft)?$"))) {
        return {};
    }
    SystemName name = ofWords(text);
    if (!name.namesDatum()) {
        // Short headers run the axis into the datum: EPSAD56, AMGEAST.
        const QRegularExpression axis = compiled("^(easting|east|este|utm|[ex])|(easting|east|este|[ex])$");
        name = name.orElse(ofWords(QString(text).remove(axis)));
    }
    std::erase_if(name.datums, [&](const ListedSystem& datum) {
        const bool isPlainWord = !datum.name.contains(compiled(R"(\d)"));
        return isPlainWord && (degrees.isFinite() ? datum.area.degreesTo(degrees) > 1 : name.zone == 0);
    });
    return name;
}

SystemName SystemName::ofCell(const QString& text)
{
    if (!text.contains(compiled(R"(\p{L})"))) {
        return text.contains(compiled(R"(^\d{4,5}$)")) ? ofSystem(withCode(text)) : SystemName();
    }
    // Looking a name up is slow, so that is left for words that do not settle the system by themselves.
    constexpr int mostTokensOfDatum = 3;
    SystemName name = ofWords(text);
    if (name.namesDatum() && (name.zone > 0 || tokensOf(text).size() <= mostTokensOfDatum)) {
        return name;
    }
    return ofSystem(systemCalled(text)).orElse(name);
}

SystemName SystemName::ofZone(const QString& text)
{
    if (const auto bare = compiled(R"(^(-)?(\d\d?)(?:\.0+)?\s*(\p{L}*)$)").match(text); bare.hasMatch()) {
        SystemName name;
        findZone(wordsOf(fill("zone %1 %2", bare.captured(2), bare.hasCaptured(1) ? "s" : bare.captured(3))),
                 name);
        return name;
    }
    return ofCell(text);
}

SystemName SystemName::orElse(const SystemName& other) const
{
    SystemName both = *this;
    if (!namesDatum()) {
        both.whole = other.whole;
        both.datums = other.datums;
    }
    if (projection.isEmpty()) {
        both.projection = other.projection;
    }
    if (zone == 0) {
        both.zone = other.zone;
    }
    if (zoneLetter.isNull()) {
        both.zoneLetter = other.zoneLetter;
    }
    return both;
}

} // namespace rigroute
