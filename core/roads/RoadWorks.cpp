#include "RoadWorks.h"

#include <algorithm>
#include <array>
#include <unordered_set>

namespace rigroute {
namespace {

/// A piece, whichever way it is driven.
using PieceKey = std::array<Millimetres, 4>;

struct PieceHash {
    std::size_t operator()(const PieceKey& key) const
    {
        std::uint64_t hash = 0;
        for (const Millimetres coordinate : key) {
            hash = (hash ^ static_cast<std::uint64_t>(coordinate)) * 0x9e3779b97f4a7c15U;
        }
        return hash ^ (hash >> 32U);
    }
};

PieceKey keyOf(Point a, Point b)
{
    const PieceKey forward{toMillimetres(a.x), toMillimetres(a.y), toMillimetres(b.x), toMillimetres(b.y)};
    return std::min(forward, {forward[2], forward[3], forward[0], forward[1]});
}

std::vector<Road> distinctNewRoads(std::span<const Road> legs)
{
    std::unordered_set<PieceKey, PieceHash> built;
    std::vector<Road> roads;
    for (const Road& leg : legs) {
        bool continues = false;
        for (std::size_t i = 1; i < leg.points.size(); ++i) {
            const RoadPoint& from = leg.points[i - 1];
            const RoadPoint& to = leg.points[i];
            const bool isNew = !to.existing && from.at != to.at && built.insert(keyOf(from.at, to.at)).second;
            if (isNew && !continues) {
                roads.push_back({{{from.at, from.z}}});
            }
            if (isNew) {
                roads.back().points.push_back(to);
            }
            continues = isNew;
        }
    }
    return roads;
}

int countPads(std::span<const Point> collars, double padSize)
{
    std::vector<Point> pads;
    for (const Point collar : collars) {
        if (std::ranges::none_of(pads, [&](Point pad) { return distance(pad, collar) <= padSize / 2; })) {
            pads.push_back(collar);
        }
    }
    return static_cast<int>(pads.size());
}

} // namespace

RoadWorks RoadWorks::of(std::span<const Road> legs, std::span<const Point> collars, Grade limit,
                        const Footprint& footprint)
{
    RoadWorks works{.newRoads = distinctNewRoads(legs), .pads = countPads(collars, footprint.padSize)};
    for (const Road& road : works.newRoads) {
        works.newLength += road.length();
        works.steepLength += road.steepLength(limit);
        works.switchbacks += road.switchbacks();
    }
    const double padArea = footprint.padSize * footprint.padSize;
    works.disturbedHectares = (works.newLength * footprint.roadWidth + works.pads * padArea) / 10'000;
    return works;
}

} // namespace rigroute
