#include "base/Units.h"
#include "surfaces/formats/Parsers.h"
#include "surfaces/formats/Scanners.h"

// The offsets are those of the ASPRS LAS specification, versions 1.0 to 1.4.

namespace rigroute::surfaces {
namespace {

class LasBytes {
public:
    LasBytes(std::string_view bytes, QString path) : m_bytes(bytes), m_path(std::move(path)) {}

    ByteScanner from(std::uint64_t offset) const
    {
        ByteScanner scanner(m_bytes, std::endian::little, m_path);
        scanner.take(offset);
        return scanner;
    }

    template <class Value>
    Value at(std::uint64_t offset) const
    {
        return from(offset).take<Value>();
    }

    bool isExtended() const { return at<std::uint8_t>(25) >= 4; }
    int pointFormat() const { return at<std::uint8_t>(104); }
    std::int64_t pointCount() const
    {
        const std::uint64_t count = isExtended() ? at<std::uint64_t>(247) : 0;
        return count > 0 ? static_cast<std::int64_t>(std::min<std::uint64_t>(count, 1ULL << 40))
                         : at<std::uint32_t>(107);
    }

private:
    std::string_view m_bytes;
    QString m_path;
};

std::optional<double> metresInUnit(int epsgCode)
{
    constexpr int metre = 9001; // The foot and the US survey foot follow, as in LengthUnit.
    return epsgCode >= metre && epsgCode <= metre + 2 ? std::optional(metresIn(LengthUnit{epsgCode - metre}))
                                                      : std::nullopt;
}

void readGeoKeys(std::string_view record, SurfaceFile& file)
{
    std::map<int, int> keys;
    for (ByteScanner scanner(record, std::endian::little, file.path); scanner.rest().size() >= 8;) {
        const int key = scanner.take<std::uint16_t>();
        const bool isInline = scanner.take<std::uint16_t>() == 0;
        scanner.take<std::uint16_t>();
        constexpr int userDefined = 32'767;
        if (const int value = scanner.take<std::uint16_t>(); isInline && value != userDefined) {
            keys[key] = value;
        }
    }
    constexpr int geographicModel = 2;
    const int code = keys[1024] == geographicModel ? keys[2048] : keys[3072];
    if (code > 0 && file.crs.isEmpty()) {
        file.crs = fill("EPSG:%1", code);
    }
    file.metresPerUnit = metresInUnit(keys[3076]);
    file.metresPerHeight = metresInUnit(keys[4099]);
}

template <class Length>
void readRecords(ByteScanner scanner, std::uint32_t count, SurfaceFile& file)
{
    for (; count > 0; --count) {
        scanner.take(2);
        const bool isProjection = scanner.take(16).starts_with("LASF_Projection");
        const int id = scanner.take<std::uint16_t>();
        const auto length = scanner.take<Length>();
        scanner.take(32);
        std::string_view record = scanner.take(length);
        if (isProjection && id == 34'735) {
            readGeoKeys(record, file);
        } else if (isProjection && id == 2112 && record.size() > 1) {
            file.crs = textOf(takeField(record, '\0'));
        }
    }
}

constexpr int groundClass = 2;
constexpr int waterClass = 9;

/// None for a point that is withheld, or is noise.
std::optional<int> classOf(std::string_view point, int format)
{
    const auto byte = [&](int index) { return static_cast<unsigned char>(point[index]); };
    const bool isWithheld = (byte(15) & (format < 6 ? 0x80 : 0x04)) != 0;
    const int kind = format < 6 ? byte(15) & 0x1f : byte(16);
    // Model key points are ground, moved to a class of their own.
    constexpr int keyPoint = 8;
    if (isWithheld || kind == 7 || kind == 18) {
        return std::nullopt;
    }
    return kind == keyPoint ? groundClass : kind;
}

} // namespace

void checkLasHeader(std::string_view header, const QString& path)
{
    if (!header.starts_with("LASF")) {
        throw InputError(fill(tr("%1 is not a LAS file. Export the points again, as LAS."), fileName(path)));
    }
    const LasBytes las(header, path);
    if (las.pointFormat() >= 128) {
        throw InputError(
            fill(tr("%1 is compressed (LAZ), which RigRoute does not read. Convert it to LAS with "
                    "\"laszip -i %1 -o %2.las\" or \"pdal translate %1 %2.las\"."),
                 fileName(path), fileName(path).section('.', 0, -2)));
    }
    requirePointsAtMost(path, las.pointCount());
}

void parseLas(std::string_view bytes, SurfaceFile& file, const Job& job)
{
    checkLasHeader(bytes, file.path);
    const LasBytes las(bytes, file.path);
    readRecords<std::uint16_t>(las.from(las.at<std::uint16_t>(94)), las.at<std::uint32_t>(100), file);
    if (const std::uint32_t count = las.isExtended() ? las.at<std::uint32_t>(243) : 0; count > 0) {
        readRecords<std::uint64_t>(las.from(las.at<std::uint64_t>(235)), count, file);
    }
    const int format = las.pointFormat();
    const std::size_t length = las.at<std::uint16_t>(105);
    if (constexpr std::size_t shortest = 20; length < shortest) {
        throw cutShort(file.path);
    }
    const std::string_view records = las.from(las.at<std::uint32_t>(96)).take(length * las.pointCount());
    const auto forEachPoint = [&](const auto& visit) {
        job.throwIfStopped();
        for (std::size_t start = 0; start < records.size(); start += length) {
            if (const std::optional<int> kind = classOf(records.substr(start, length), format)) {
                visit(start, *kind);
            }
        }
    };
    std::size_t groundCount = 0;
    std::size_t waterCount = 0;
    forEachPoint([&](std::size_t, int kind) {
        groundCount += kind == groundClass ? 1 : 0;
        waterCount += kind == waterClass ? 1 : 0;
    });
    if (waterCount > 0) {
        file.warn(tr("%1 has %2 classed as water, which roads may cross. Give the outlines of its lakes "
                     "(--watercourses)."),
                  countOf(static_cast<qint64>(waterCount), tr("point"), tr("points")));
    }
    if (groundCount == 0) {
        file.warn(tr("%1 has no points classed as ground, so all were used. Trees and buildings among them "
                     "will count as ground."));
    }

    ByteScanner terms = las.from(131);
    const auto triple = [&] {
        return Vertex{terms.take<double>(), terms.take<double>(), terms.take<double>()};
    };
    const Vertex scale = triple();
    const Vertex offset = triple();
    std::vector<Vertex>& points = file.layer().shapes.points;
    points.reserve(groundCount > 0 ? groundCount : records.size() / length);
    forEachPoint([&](std::size_t start, int kind) {
        if (kind == groundClass || groundCount == 0) {
            ByteScanner point(records.substr(start), std::endian::little, {});
            points.push_back({point.take<std::int32_t>() * scale.x + offset.x,
                              point.take<std::int32_t>() * scale.y + offset.y,
                              point.take<std::int32_t>() * scale.z + offset.z});
        }
    });
}

} // namespace rigroute::surfaces
