#include "tables/GridReference.h"

#include <QRegularExpression>

namespace rigroute {
namespace {

constexpr double square = 100'000;

/// The corner of a square of 100 km, by the lettering that NGA's standard gives for WGS 84.
std::optional<Point> cornerOf(int zone, QChar band, QChar column, QChar row)
{
    constexpr QStringView letters = u"ABCDEFGHJKLMNPQRSTUVWXYZ";
    constexpr qsizetype columnsOfZone = 8;
    constexpr qsizetype rowsOfCycle = 20;
    constexpr double cycle = rowsOfCycle * square;
    const qsizetype east = letters.indexOf(column) - (zone - 1) % 3 * columnsOfZone;
    const qsizetype north = letters.first(rowsOfCycle).indexOf(row);
    if (east < 0 || east >= columnsOfZone || north < 0) {
        return std::nullopt;
    }
    // The rows repeat every 2,000 km, and start five letters on in even zones. A band is under 900 km tall,
    // so a rough northing of its middle picks the cycle. Band X is half as tall again.
    constexpr double metresPerDegree = 110'900;
    const double latitude =
        8.0 * static_cast<double>(letters.indexOf(band) - letters.indexOf('N')) + (band == 'X' ? 6 : 4);
    const double middle = latitude * metresPerDegree + (latitude < 0 ? 10'000'000 : 0);
    const double inCycle = static_cast<double>(north - (zone % 2 == 0 ? 5 : 0)) * square;
    const double northing = inCycle + cycle * std::round((middle - inCycle) / cycle);
    const double halfBand = (band == 'X' ? 6 : 4) * metresPerDegree;
    if (std::abs(northing + square / 2 - middle) > halfBand + square) {
        return std::nullopt;
    }
    return Point{static_cast<double>(east + 1) * square, northing};
}

} // namespace

std::optional<GridReference> GridReference::parse(QStringView text)
{
    static const QString zonePattern = R"(^(0?[1-9]|[1-5]\d|60)\s*([C-HJ-NP-X]))";
    static const QRegularExpression utm(
        zonePattern + R"([\s,]+(\d{6,7}(?:\.\d+)?)(?:\s*M?E)?[\s,]+(\d{1,8}(?:\.\d+)?)(?:\s*M?N)?$)");
    static const QRegularExpression mgrs(zonePattern + R"(\s*([A-Z])([A-Z])\s*(\d{2,10})(?:\s+(\d{2,5}))?$)");
    constexpr qsizetype longest = 40;
    if (text.isEmpty() || text.size() > longest || !text.front().isDigit()) {
        return std::nullopt;
    }
    const QString plain = text.toString().simplified().toUpper();
    if (const QRegularExpressionMatch match = utm.match(plain); match.hasMatch()) {
        return GridReference{{match.captured(3).toDouble(), match.captured(4).toDouble()},
                             match.captured(1) + match.captured(2)};
    }
    const QRegularExpressionMatch match = mgrs.match(plain);
    const QString digits = match.captured(5) + match.captured(6);
    const qsizetype each = digits.size() / 2;
    if (each < 2 || digits.size() % 2 != 0 || (match.hasCaptured(6) && match.capturedLength(6) != each)) {
        return std::nullopt;
    }
    const int zone = match.captured(1).toInt();
    const QChar band = match.captured(2).front();
    const std::optional<Point> corner =
        cornerOf(zone, band, match.captured(3).front(), match.captured(4).front());
    if (!corner) {
        return std::nullopt;
    }
    const double precision = square / std::pow(10.0, each);
    // The first band of each hemisphere stands for it, since an S could be read as south.
    return GridReference{*corner +
                             Point{digits.first(each).toDouble(), digits.last(each).toDouble()} * precision,
                         QString::number(zone) + (band < 'N' ? 'M' : 'N'), precision};
}

} // namespace rigroute
