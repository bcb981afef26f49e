#include "ResultJson.h"

#include "JsonFields.h"
#include "Limits.h"

#include <set>

namespace rigroute {

template <>
inline const QStringList namesOf<Result::Ground>{"terrain", "straight-lines", "matrix",
                                                 "matrix-without-places"};

// Inline, so that the reader and the writer find each describe() by its argument.
inline namespace {

/// No stored length or coordinate comes near this, so sums of them cannot overflow.
constexpr Millimetres largest = 100'000'000'000'000;

void require(bool holds, const char* key, const QString& expected)
{
    JsonReader::require(holds, QString("result.") + key, expected);
}

/// Whole numbers as signed LEB128 with a zigzag, so that small ones take a byte or two.
class Packer {
public:
    void add(std::int64_t number)
    {
        std::uint64_t bits = (static_cast<std::uint64_t>(number) << 1U) ^ (number < 0 ? ~0ULL : 0);
        for (; bits >= 0x80; bits >>= 7U) {
            bytes.append(static_cast<char>(bits | 0x80U));
        }
        bytes.append(static_cast<char>(bits));
    }

    QByteArray bytes;
};

class Unpacker {
public:
    Unpacker(QByteArrayView bytes, const char* key) : m_bytes(bytes), m_key(key) {}

    bool atEnd() const { return m_bytes.isEmpty(); }

    std::int64_t next(std::int64_t least, std::int64_t most)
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
        require(false, m_key, tr("whole, with every number in range"));
        return 0;
    }

    int nextIndex(std::int64_t count) { return static_cast<int>(next(0, count - 1)); }

private:
    QByteArrayView m_bytes;
    const char* m_key;
};

struct StoredRoad {
    int from = 0;
    int to = 0;
    QByteArray line;
};

struct StoredCache {
    QByteArray key;
    Grid grid;
    QByteArray tracks;
};

struct StoredResult {
    Result result;
    std::vector<QByteArray> plans;
    QByteArray legs;
    std::vector<StoredRoad> roads;
    std::optional<StoredCache> cache;
};

void describe(auto& fields, StoredRoad& road)
{
    fields("from", road.from);
    fields("to", road.to);
    fields("line", road.line);
}

void describe(auto& fields, StoredCache& cache)
{
    fields("key", cache.key);
    fields("origin", cache.grid.origin);
    fields("cell_m", cache.grid.cellSize);
    fields("columns", cache.grid.columns);
    fields("rows", cache.grid.rows);
    fields("tracks", cache.tracks);
}

void describe(auto& fields, StoredResult& stored)
{
    Result& result = stored.result;
    fields("key", result.key);
    fields("crs", result.placement.crs);
    fields("metres_per_unit", result.placement.metresPerUnit);
    fields("export_crs", result.placement.exportCrs);
    fields("ground", result.ground);
    fields("layout", result.layout);
    fields("max_grade_ratio", result.maxGrade);
    fields("proven", result.isProven);
    fields("warnings", result.warnings);
    fields("sites", result.sites);
    fields("plans", stored.plans);
    fields("legs", stored.legs);
    fields("roads", stored.roads);
    fields("road_cache", stored.cache);
}

QByteArray packed(const Routes& plan)
{
    Packer packer;
    for (const Route& route : plan) {
        forEachLeg(route, [&](int, int to) { packer.add(to); });
    }
    return packer.bytes;
}

Routes unpackedPlan(const QByteArray& bytes, int siteCount)
{
    Routes plan(1);
    std::vector<int> visits(siteCount);
    for (Unpacker unpacker(bytes, "plans"); !unpacker.atEnd();) {
        const int site = unpacker.nextIndex(siteCount);
        require(site == depot ? !plan.back().empty() : visits[site] == 0, "plans",
                tr("routes that are not empty and share no hole"));
        ++visits[site];
        site == depot ? void(plan.emplace_back()) : plan.back().push_back(site);
    }
    require(plan.back().empty() && std::ranges::count(visits, 0) == 0, "plans",
            tr("routes that drill every hole"));
    plan.pop_back();
    return plan;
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

Road unpackedRoad(const QByteArray& bytes)
{
    Road road;
    Millimetres x = 0;
    Millimetres y = 0;
    Millimetres z = 0;
    for (Unpacker unpacker(bytes, "roads"); !unpacker.atEnd();) {
        x += unpacker.next(-largest - x, largest - x);
        y += unpacker.next(-largest - y, largest - y);
        const Millimetres rise = unpacker.next(-largest - z, largest - z);
        z += rise >> 1;
        road.points.push_back({{toMetres(x), toMetres(y)}, toMetres(z), (rise & 1) != 0});
    }
    require(!road.points.empty(), "roads", tr("lines"));
    return road;
}

StoredCache packed(const RoadCache& cache)
{
    Packer packer;
    for (const Track& track : cache.tracks) {
        packer.add(track.from);
        packer.add(track.to);
        packer.add(std::ssize(track.moves));
        std::ranges::for_each(track.moves, [&](Move move) { packer.add(move); });
    }
    return {cache.key, cache.grid, packer.bytes};
}

RoadCache unpackedCache(const StoredCache& stored)
{
    RoadCache cache{stored.key, stored.grid};
    for (Unpacker unpacker(stored.tracks, "road_cache"); !unpacker.atEnd();) {
        Track& track = cache.tracks.emplace_back();
        track.from = unpacker.nextIndex(std::numeric_limits<Cell>::max());
        track.to = unpacker.nextIndex(std::numeric_limits<Cell>::max());
        for (auto moves = unpacker.next(1, largest); moves > 0; --moves) {
            track.moves.push_back(static_cast<Move>(unpacker.nextIndex(moveCount)));
        }
    }
    return cache;
}

void describe(auto& fields, Site& site)
{
    fields("id", site.id);
    fields("x", site.at.x);
    fields("y", site.at.y);
    fields("depth_mm", site.depth);
}

} // namespace

QJsonValue resultToJson(const Result& result)
{
    StoredResult stored{result};
    for (const Plan& plan : result.front.entries()) {
        stored.plans.push_back(packed(plan.solution));
    }
    Packer legs;
    std::set<SitePair> pairs;
    for (const auto& [from, to] : legsOf(result.front)) {
        legs.add(from);
        legs.add(to);
        legs.add((*result.distances)(from, to));
        if (result.ground == Result::Ground::Terrain && pairs.insert(sitePair(from, to)).second) {
            const auto [low, high] = sitePair(from, to);
            stored.roads.push_back({low, high, packed(result.roads->road(low, high))});
        }
    }
    stored.legs = legs.bytes;
    if (result.cache) {
        stored.cache = packed(*result.cache);
    }
    return JsonWriter::toJson(stored);
}

Result resultFromJson(const QJsonValue& json)
{
    StoredResult stored;
    JsonReader::fromJson(json, stored, "result");
    Result& result = stored.result;
    const int siteCount = static_cast<int>(result.sites.size());
    require(siteCount >= 2 && siteCount <= limits::holes + 1, "sites",
            fill(tr("a depot and up to %1 holes"), limits::holes));
    require(result.placement.metresPerUnit > 1e-4 && result.placement.metresPerUnit < 1e4, "metres_per_unit",
            tr("a unit of length"));

    Campaign campaign{DistanceMatrix(siteCount)};
    Line places;
    for (const Site& site : result.sites) {
        require(site.depth >= 0 && toMetres(site.depth) <= limits::depthMetres &&
                    site.at.length() < toMetres(largest),
                "sites", tr("places with depths in range"));
        campaign.depths.push_back(site.depth);
        places.push_back(site.at);
    }
    std::set<std::pair<int, int>> legs;
    for (Unpacker unpacker(stored.legs, "legs"); !unpacker.atEnd();) {
        const int from = unpacker.nextIndex(siteCount);
        const int to = unpacker.nextIndex(siteCount);
        campaign.distances.set(from, to, unpacker.next(0, largest));
        legs.emplace(from, to);
    }
    for (const QByteArray& bytes : stored.plans) {
        Routes plan = unpackedPlan(bytes, siteCount);
        require(result.front.isEmpty() || plan.size() == result.plan(0).solution.size(), "plans",
                tr("plans for the same rigs"));
        const Score score = campaign.score(plan);
        result.front.offer(score, std::move(plan));
    }
    require(!result.front.isEmpty(), "plans", tr("at least one plan"));

    std::map<SitePair, Road> roads;
    for (const StoredRoad& road : stored.roads) {
        roads[{road.from, road.to}] = unpackedRoad(road.line);
    }
    const bool hasRoads = result.ground == Result::Ground::Terrain;
    for (const auto& [from, to] : legsOf(result.front)) {
        require(legs.contains({from, to}) && (!hasRoads || roads.contains(sitePair(from, to))), "legs",
                tr("every leg of every plan"));
    }
    if (hasRoads) {
        result.roads = std::make_shared<StoredRoads>(std::move(roads));
    } else {
        result.roads = std::make_shared<StraightRoads>(std::move(places));
    }
    result.distances = std::make_shared<DistanceMatrix>(std::move(campaign.distances));
    result.cache = stored.cache ? std::make_shared<RoadCache>(unpackedCache(*stored.cache)) : nullptr;
    return std::move(result);
}

} // namespace rigroute
