#pragma once

#include "base/Messages.h"
#include "base/Names.h"
#include "files/Packing.h"
#include "terrain/Constraints.h"

#include <QJsonArray>
#include <QJsonObject>

// A type is stored by one function, `describe(fields, value)`, which names each of its members. Given a
// JsonWriter that saves the value, and given a JsonReader it loads it, so the two cannot drift apart.

namespace rigroute {

template <class T, template <class...> class Template>
constexpr bool isA = false;
template <template <class...> class Template, class... Arguments>
constexpr bool isA<Template<Arguments...>, Template> = true;

class JsonWriter {
public:
    template <class T>
    void operator()(const char* key, const T& value)
    {
        object.insert(QLatin1String(key), toJson(value));
    }

    template <class T>
    static QJsonValue toJson(const T& value)
    {
        if constexpr (std::is_enum_v<T>) {
            return nameOf(value);
        } else if constexpr (std::is_same_v<T, Grade>) {
            return value.ratio();
        } else if constexpr (std::is_same_v<T, std::uint64_t>) {
            return QString::number(value); // Most readers of JSON keep only 53 bits of a number.
        } else if constexpr (std::is_same_v<T, QByteArray>) {
            return QString::fromLatin1(value.toBase64());
        } else if constexpr (std::is_same_v<T, QDate>) {
            return value.toString(Qt::ISODate);
        } else if constexpr (std::is_same_v<T, QDateTime>) {
            return isoText(value);
        } else if constexpr (std::is_same_v<T, Terrain>) {
            JsonWriter fields{toJson(value.grid()).toObject()};
            fields("heights", packed(value));
            return fields.object;
        } else if constexpr (std::is_same_v<T, Road>) {
            return toJson(packed(value));
        } else if constexpr (isA<T, std::optional>) {
            return value ? toJson(*value) : QJsonValue();
        } else if constexpr (isA<T, std::vector> || isA<T, QList>) {
            QJsonArray array;
            for (const auto& item : value) {
                array.append(toJson(item));
            }
            return array;
        } else if constexpr (isA<T, std::map>) {
            QJsonObject members;
            for (const auto& [key, item] : value) {
                members.insert(toJson(key).toString(), toJson(item));
            }
            return members;
        } else if constexpr (std::is_same_v<T, std::int64_t>) {
            return static_cast<qint64>(value);
        } else if constexpr (std::is_constructible_v<QJsonValue, T>) {
            return value;
        } else {
            JsonWriter fields;
            describe(fields, const_cast<T&>(value)); // A writer only looks.
            return fields.object;
        }
    }

    QJsonObject object;
};

/// A key that is absent keeps its default. One of the wrong type throws InputError, with its path.
class JsonReader {
public:
    JsonReader(QJsonObject object, QString path) : m_object(std::move(object)), m_path(std::move(path)) {}

    template <class T>
    void operator()(const char* key, T& value) const
    {
        if (const QJsonValue json = m_object.value(QLatin1String(key)); !json.isUndefined()) {
            fromJson(json, value, m_path.isEmpty() ? QString(key) : m_path + '.' + key);
        }
    }

    template <class T>
    static void fromJson(const QJsonValue& json, T& value, const QString& path)
    {
        if constexpr (std::is_enum_v<T>) {
            const std::optional<T> known = named<T>(json.toString());
            require(known.has_value(), path, namesOf<T>.join(tr(" or ")));
            value = *known;
        } else if constexpr (isA<T, std::optional>) {
            value.reset();
            if (!json.isNull()) {
                fromJson(json, value.emplace(), path);
            }
        } else if constexpr (isA<T, std::vector> || isA<T, QList>) {
            require(json.isArray(), path, tr("a list"));
            value.clear();
            for (const auto& item : json.toArray()) {
                fromJson(item, value.emplace_back(), path);
            }
        } else if constexpr (isA<T, std::map>) {
            require(json.isObject(), path, tr("an object"));
            for (const QString& name : json.toObject().keys()) {
                typename T::key_type key{};
                fromJson(name.toLower(), key, path);
                fromJson(json[name], value[key], path + '.' + name);
            }
        } else if constexpr (requires { readPlain(json, value, path); }) {
            readPlain(json, value, path);
        } else {
            require(json.isObject(), path, tr("an object"));
            JsonReader fields(json.toObject(), path);
            describe(fields, value);
        }
    }

    static void require(bool holds, const QString& path, const QString& expected);

private:
    static void readPlain(const QJsonValue& json, bool& value, const QString& path);
    static void readPlain(const QJsonValue& json, int& value, const QString& path);
    static void readPlain(const QJsonValue& json, std::int64_t& value, const QString& path);
    static void readPlain(const QJsonValue& json, std::uint64_t& value, const QString& path);
    static void readPlain(const QJsonValue& json, double& value, const QString& path);
    static void readPlain(const QJsonValue& json, Grade& value, const QString& path);
    static void readPlain(const QJsonValue& json, QString& value, const QString& path);
    static void readPlain(const QJsonValue& json, QByteArray& value, const QString& path);
    static void readPlain(const QJsonValue& json, QDate& value, const QString& path);
    static void readPlain(const QJsonValue& json, QDateTime& value, const QString& path);
    static void readPlain(const QJsonValue& json, Road& value, const QString& path);
    static void readPlain(const QJsonValue& json, Terrain& value, const QString& path);

    QJsonObject m_object;
    QString m_path;
};

void describe(auto& fields, Point& point)
{
    fields("x", point.x);
    fields("y", point.y);
}

void describe(auto& fields, Grid& grid)
{
    fields("origin", grid.origin);
    fields("cell_m", grid.cellSize);
    fields("columns", grid.columns);
    fields("rows", grid.rows);
}

void describe(JsonWriter& fields, Area& area);
void describe(JsonReader& fields, Area& area);

/// Parses within the limits on nesting and on the number of values. Throws InputError.
QJsonObject parseJsonObject(const QByteArray& bytes);

} // namespace rigroute
