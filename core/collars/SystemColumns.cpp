#include "collars/SystemColumns.h"

#include "tables/HeaderWords.h"

#include <QHash>

#include <ranges>

namespace rigroute {
namespace {

constexpr int none = CollarColumns::none;

// Patterns for the words of a header.
const QString datums = "datum|датум";
const QString systems = "crs|srs|srid|epsg|grid|gridid|projection|proyeccion|projecao|proj|coordsys|ск|"
                        "(?:coord\\w*|ref\\w*) sys\\w*|system\\w* (?:de )?(?:coord|ref)\\w*|"
                        "sistema (?:de )?(?:coord|ref)\\w*|система координат|system|sistema";
const QString zones = "(?:utm|mga|amg)?(?:zone|zona)|huso|fuso|fuseau|faja|зона";
const QString hemispheres = "hemisphere|hemisferio|hemi?";
const QString ofMaps = R"(utm\w*|mga\w*|amg\w*|gk|grid|map|huso|fuso|fuseau|faja)";
const QString fillers =
    "id|name|code|no|number|horizontal|horiz|h|xy|geodetic|geodesico|gps|coord\\w*|collar|location";

/// The column whose header has one of the words, and otherwise only words that the x column's has too. So
/// "NAT_Grid_ID" goes with "NAT_East", while "Orig_Grid_ID", "Height datum" and "Ore zone" do not.
int columnOf(const CollarColumns& found, const QString& pattern)
{
    const auto wordsIn = [&](int column) {
        return wordsOf(found.headers.value(column)).remove(compiled(R"(\d)"));
    };
    const QStringList ofX = wordsIn(found[Role::X]).split(' ');
    const QRegularExpression own = compiled(
        fill(R"(\b(?:%1)\b)", QStringList{systems, datums, zones, hemispheres, ofMaps, fillers}.join('|')));
    std::pair<qsizetype, int> best{-1, none};
    for (int column = 0; column < found.headers.size(); ++column) {
        const QString words = wordsIn(column);
        if (!says(words, pattern) || std::ranges::count(found.columns | std::views::values, column) > 0) {
            continue;
        }
        const QStringList rest = QString(words).remove(own).split(' ', Qt::SkipEmptyParts);
        if (rest.size() > best.first &&
            std::ranges::all_of(rest, [&](const QString& word) { return ofX.contains(word); })) {
            best = {rest.size(), column};
        }
    }
    return best.second;
}

} // namespace

void findSystemColumns(CollarColumns& found)
{
    const bool isZoneGiven = found.columns.contains(Role::Zone);
    // A column of grids or projections may hold either, so it takes the role that is left.
    for (const auto& [role, pattern] : {std::pair{Role::Datum, datums},
                                        {Role::Zone, zones},
                                        {Role::Datum, systems},
                                        {Role::Zone, systems}}) {
        if (const int column = columnOf(found, pattern); column != none) {
            found.columns.emplace(role, column);
        }
    }
    found.hemisphereColumn = columnOf(found, hemispheres);
    const QString zone = wordsOf(found.headers.value(found[Role::Zone]));
    found.isZoneDoubtful = !isZoneGiven && !zone.isEmpty() && (zone == "grid" || !says(zone, ofMaps));
}

QString declaredCrs(const Table& table, int headerRow)
{
    static const QRegularExpression epsg(R"(EPSG\W{0,3}(\d{4,5})\b)",
                                         QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression zoneNumber(R"((?<!\d)(4[6-9]|5\d)(?!\d))");
    static const QHash<QString, int> firstCodes{
        {"GDA94", 28300}, {"GDA2020", 7800}, {"AGD84", 20300}, {"AGD66", 20200}, {"WGS84", 32700}};
    int firstCode = 0;
    int zone = 0;
    for (int row = 0; row < headerRow; ++row) {
        if (const auto match = epsg.match(table.cells(row).join(' ')); match.hasMatch()) {
            return "EPSG:" + match.captured(1);
        }
        const QString value = table.cell(row, 2).toString().toUpper();
        if (table.cell(row, 0) == u"H0501") {
            firstCode = firstCodes.value(QString(value).remove(' ').remove('_'));
        }
        if (table.cell(row, 0) == u"H0531") {
            zone = zoneNumber.match(value).captured(1).toInt();
        }
    }
    return firstCode > 0 && zone > 0 ? fill("EPSG:%1", firstCode + zone) : QString();
}

QString titleOnCoordinates(const Table& table, int headerRow)
{
    QStringList lines;
    for (int row = 0; row < headerRow; ++row) {
        const QString line = table.cells(row).join(' ');
        if (says(wordsOf(line), QStringList{datums, systems, ofMaps, R"(coord\w*|координат\w*)"}.join('|'))) {
            lines.append(line);
        }
    }
    return lines.join(' ');
}

} // namespace rigroute
