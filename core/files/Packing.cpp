#include "files/Packing.h"

#include "files/JsonFields.h"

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
