#include "files/Packing.h"

#include "base/Limits.h"
#include "files/JsonFields.h"

#include <bit>
#include <utility>

namespace rigroute {

void Packer::add(std::int64_t number)
{
    std::uint64_t bits = (static_cast<std::uint64_t>(number) << 1U) ^ (number < 0 ? ~0ULL : 0);
    for (; bits >= 0x80; bits >>= 7U) {
        bytes.append(static_cast<char>(bits | 0x80U));
    }
    bytes.append(static_cast<char>(bits));
}

std::int64_t Unpacker::next(std::int64_t least, std::int64_t most)
{
    std::uint64_t bits = 0;
    for (unsigned shift = 0; shift < 63 && !atEnd(); shift += 7) {
        const auto byte = static_cast<std::uint8_t>(m_bytes.front());
        m_bytes = m_bytes.sliced(1);
        bits |= std::uint64_t{byte & 0x7fU} << shift;
        const auto number = static_cast<std::int64_t>((bits >> 1U) ^ (0 - (bits & 1U)));
        if (byte < 0x80 && number >= least && number <= most) {
            return number;
        }
        if (byte < 0x80) {
            break;
        }
    }
    JsonReader::require(false, m_path, tr("whole, with every number in range"));
    return 0;
}

/// A run of voids is twice its length less one. A height is twice the step of its bits from the one before.
QByteArray packed(const Terrain& terrain)
{
    Packer packer;
    std::int64_t last = 0;
    const std::span<const float> heights = terrain.heights();
    for (auto cell = heights.begin(); cell != heights.end();) {
        const auto ground =
            std::find_if_not(cell, heights.end(), [](float height) { return std::isnan(height); });
        if (ground != cell) {
            packer.add(2 * (ground - cell) - 1);
            cell = ground;
        } else {
            const std::int64_t bits = std::bit_cast<std::int32_t>(*cell++);
            packer.add(2 * (bits - std::exchange(last, bits)));
        }
    }
    return packer.bytes;
}

Terrain unpackedTerrain(const Grid& grid, const QByteArray& bytes, const QString& path)
{
    JsonReader::require(grid.columns > 0 && grid.rows > 0 && grid.cellCount() <= limits::gridCells &&
                            grid.cellSize >= 0.1 && grid.cellSize <= 1e5 &&
                            grid.origin.length() < toMetres(largestPacked),
                        path, tr("a grid within the limits"));
    using Bits = std::numeric_limits<std::int32_t>;
    constexpr float highest = 1e6;
    Terrain terrain(grid);
    Unpacker unpacker(bytes, path);
    std::int64_t last = 0;
    for (std::int64_t cell = 0; cell < grid.cellCount();) {
        const std::int64_t number = unpacker.next(-largestPacked, largestPacked);
        if (number > 0 && number % 2 == 1) {
            cell += (number + 1) / 2;
            continue;
        }
        last = std::clamp<std::int64_t>(last + number / 2, Bits::min(), Bits::max());
        const auto height = std::bit_cast<float>(static_cast<std::int32_t>(last));
        if (!(std::abs(height) < highest)) {
            JsonReader::require(false, path, tr("heights in range"));
        }
        terrain.at(static_cast<int>(cell % grid.columns), static_cast<int>(cell / grid.columns)) = height;
        ++cell;
    }
    return terrain;
}

/// Each vertex is its step from the one before, in millimetres. The step in height also carries one bit.
QByteArray packed(const Road& road)
{
    Packer packer;
    RoadPoint last;
    for (const RoadPoint& point : road.points) {
        packer.add(toMillimetres(point.at.x) - toMillimetres(last.at.x));
        packer.add(toMillimetres(point.at.y) - toMillimetres(last.at.y));
        packer.add(2 * (toMillimetres(point.z) - toMillimetres(last.z)) + (point.existing ? 1 : 0));
        last = point;
    }
    return packer.bytes;
}

Road unpackedRoad(const QByteArray& bytes, const QString& path)
{
    Road road;
    Millimetres x = 0;
    Millimetres y = 0;
    Millimetres z = 0;
    for (Unpacker unpacker(bytes, path); !unpacker.atEnd();) {
        x += unpacker.next(-largestPacked - x, largestPacked - x);
        y += unpacker.next(-largestPacked - y, largestPacked - y);
        const Millimetres rise = unpacker.next(-largestPacked - z, largestPacked - z);
        z += rise >> 1;
        road.points.push_back({{toMetres(x), toMetres(y)}, toMetres(z), (rise & 1) != 0});
    }
    return road;
}

} // namespace rigroute
