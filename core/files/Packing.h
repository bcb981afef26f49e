#pragma once

#include "roads/Road.h"
#include "terrain/Terrain.h"

#include <QByteArray>
#include <QString>

namespace rigroute {

// Long lists of whole numbers in a project file, as signed LEB128 with a zigzag: small ones take a byte or
// two.

/// No stored length or coordinate comes near this, so sums of them cannot overflow.
constexpr Millimetres largestPacked = 100'000'000'000'000;

class Packer {
public:
    void add(std::int64_t number);

    QByteArray bytes;
};

/// Throws InputError, which names `path`, for a number that is cut short or out of range.
class Unpacker {
public:
    Unpacker(QByteArrayView bytes, QString path) : m_bytes(bytes), m_path(std::move(path)) {}

    bool atEnd() const { return m_bytes.isEmpty(); }
    std::int64_t next(std::int64_t least, std::int64_t most);
    int nextIndex(std::int64_t count) { return static_cast<int>(next(0, count - 1)); }

private:
    QByteArrayView m_bytes;
    QString m_path;
};

/// Each height exactly, and runs of voids in little space.
QByteArray packed(const Terrain& terrain);
Terrain unpackedTerrain(const Grid& grid, const QByteArray& bytes, const QString& path);

QByteArray packed(const Road& road);
Road unpackedRoad(const QByteArray& bytes, const QString& path);

} // namespace rigroute
