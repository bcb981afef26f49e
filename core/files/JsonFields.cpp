#include "files/JsonFields.h"

#include "base/Collect.h"
#include "base/Limits.h"

#include <QJsonDocument>

namespace rigroute {
namespace {

/// A few bytes of brackets can take a thousand times as many once parsed, so they are counted first.
void requireWithinLimits(const QByteArray& bytes)
{
    int depth = 0;
    int values = 0;
    bool inText = false;
    for (qsizetype at = 0; at < bytes.size(); ++at) {
        const char byte = bytes[at];
        if (inText) {
            at += byte == '\\' ? 1 : 0;
            inText = byte != '"';
            continue;
        }
        inText = byte == '"';
        depth += byte == '[' || byte == '{' ? 1 : 0;
        depth -= byte == ']' || byte == '}' ? 1 : 0;
        values += byte == ',' || byte == '[' || byte == '{' ? 1 : 0;
        if (depth > limits::jsonDepth || values > limits::jsonValues) {
            throw InputError(fill(tr("It is nested more than %1 deep, or holds more than %2 values."),
                                  limits::jsonDepth, limits::jsonValues));
        }
    }
}

} // namespace

void JsonReader::require(bool holds, const QString& path, const QString& expected)
{
    if (!holds) {
        throw InputError(fill(tr("\"%1\" must be %2."), path, expected));
    }
}

void JsonReader::readPlain(const QJsonValue& json, bool& value, const QString& path)
{
    require(json.isBool(), path, tr("true or false"));
    value = json.toBool();
}

void JsonReader::readPlain(const QJsonValue& json, int& value, const QString& path)
{
    require(json.toInt(0) == json.toInt(1), path, tr("a whole number"));
    value = json.toInt();
}

void JsonReader::readPlain(const QJsonValue& json, std::int64_t& value, const QString& path)
{
    require(json.toInteger(0) == json.toInteger(1), path, tr("a whole number"));
    value = json.toInteger();
}

void JsonReader::readPlain(const QJsonValue& json, std::uint64_t& value, const QString& path)
{
    bool isNumber = json.toInteger(-1) >= 0;
    value = isNumber ? static_cast<std::uint64_t>(json.toInteger()) : json.toString().toULongLong(&isNumber);
    require(isNumber, path, tr("a whole number"));
}

void JsonReader::readPlain(const QJsonValue& json, double& value, const QString& path)
{
    require(json.isDouble(), path, tr("a number"));
    value = json.toDouble();
}

void JsonReader::readPlain(const QJsonValue& json, Grade& value, const QString& path)
{
    require(json.isDouble(), path, tr("a number"));
    value = Grade::fromRatio(json.toDouble());
}

void JsonReader::readPlain(const QJsonValue& json, QString& value, const QString& path)
{
    require(json.isString(), path, tr("a text"));
    value = json.toString();
}

void JsonReader::readPlain(const QJsonValue& json, QByteArray& value, const QString& path)
{
    const auto decoded =
        QByteArray::fromBase64Encoding(json.toString().toLatin1(), QByteArray::AbortOnBase64DecodingErrors);
    require(json.isString() && decoded, path, tr("base64 text"));
    value = *decoded;
}

void JsonReader::readPlain(const QJsonValue& json, QDate& value, const QString& path)
{
    value = QDate::fromString(json.toString(), Qt::ISODate);
    require(value.isValid() || json.isNull() || json == "", path, tr("a date such as 2027-03-01"));
}

void JsonReader::readPlain(const QJsonValue& json, QDateTime& value, const QString& path)
{
    value = QDateTime::fromString(json.toString().replace(' ', 'T') + 'Z', Qt::ISODate);
    require(value.isValid() || json.isNull() || json == "", path, tr("a time such as 2027-03-01 06:00"));
}

void JsonReader::readPlain(const QJsonValue& json, Terrain& value, const QString& path)
{
    Grid grid;
    QByteArray heights;
    fromJson(json, grid, path);
    fromJson(json["heights"], heights, path + ".heights");
    value = unpackedTerrain(grid, heights, path);
}

void JsonReader::readPlain(const QJsonValue& json, Road& value, const QString& path)
{
    QByteArray bytes;
    readPlain(json, bytes, path);
    value = unpackedRoad(bytes, path);
}

void describe(JsonWriter& fields, Area& area)
{
    fields("rings", collect(area.rings, [](const Line& ring) {
               return Road{collect(ring, [](Point at) { return RoadPoint{at}; })};
           }));
}

void describe(JsonReader& fields, Area& area)
{
    std::vector<Road> rings;
    fields("rings", rings);
    area.rings = collect(rings, &Road::line);
}

QJsonObject parseJsonObject(const QByteArray& bytes)
{
    requireWithinLimits(bytes);
    QJsonParseError error{};
    const QJsonDocument document = QJsonDocument::fromJson(bytes, &error);
    if (error.error != QJsonParseError::NoError) {
        throw InputError(fill(tr("It is damaged or cut short at line %1: %2."),
                              bytes.left(error.offset).count('\n') + 1, error.errorString()));
    }
    return document.object();
}

} // namespace rigroute
