#include "earthworks/FinishedGround.h"

#include "base/PointIndex.h"
#include "terrain/Surface.h"

#include <optional>
#include <set>

namespace rigroute {
namespace {

using Corner = FinishedGround::Corner;
constexpr int side = FinishedGround::side;
constexpr double blockRadius = side * 0.71;

/// A short length of road, or a pad.
struct Bed {
    Point at;
    double radius; ///< No part of it is further from `at`.
    int piece;
    RoadPoint from;
    RoadPoint to;
    const Square* square;
};

std::vector<Bed> bedsOf(const Design& design)
{
    constexpr double longest = 2.5;
    std::vector<Bed> beds;
    for (int piece = 0; const DesignedRoad& road : design.roads) {
        const std::vector<RoadPoint> points = road.alignment.centreLine().points;
        for (std::size_t i = 1; i < points.size(); ++i) {
            const RoadPoint& a = points[i - 1];
            const RoadPoint& b = points[i];
            const auto at = [&](double share) {
                return RoadPoint{between(a.at, b.at, share), std::lerp(a.z, b.z, share)};
            };
            const double parts = std::ceil(distance(a.at, b.at) / longest);
            for (int part = 0; part < parts; ++part) {
                beds.push_back({at((part + 0.5) / parts).at, (longest + design.rules.formation.roadWidth) / 2,
                                piece, at(part / parts), at((part + 1) / parts), nullptr});
            }
        }
        ++piece;
    }
    for (int index = 0; index < std::ssize(design.pads); ++index) {
        if (const Pad& pad = design.pads[index]; !pad.isBuilt) {
            const RoadPoint centre{pad.square.centre, pad.level};
            beds.push_back({centre.at, pad.square.half * std::numbers::sqrt2, design.pieceOfPad(index),
                            centre, centre, &pad.square});
        }
    }
    return beds;
}

class BlockBuilder {
public:
    BlockBuilder(const Design& design, const std::vector<Bed>& beds)
        : m_formation(design.rules.formation),
          m_overrun(std::max(0.3, 1.7 * design.rules.maxGrade.ratio())),
          m_ground(design.ground),
          m_beds(beds),
          m_reach(std::ranges::max(beds, {}, &Bed::radius).radius + batterReach + blockRadius)
    {
    }

    FinishedGround::Block operator()(Corner origin) const
    {
        const auto placeOf = [origin](int i) {
            return FinishedGround::centreOf({origin.first + i % side, origin.second + i / side});
        };
        std::array<double, std::size_t{side} * side> before{};
        for (int i = 0; i < side * side; ++i) {
            before[i] = m_ground.heightAt(placeOf(i));
        }
        const auto [low, high] = std::ranges::minmax(before);
        const std::vector<const Bed*> beds =
            bedsThatReach(placeOf(0) + Point{side - 1, side - 1} * 0.5, low, high);
        FinishedGround::Block block;
        for (int i = 0; i < side * side && !beds.empty(); ++i) {
            block[i] = cellAt(placeOf(i), before[i], beds);
        }
        return block;
    }

private:
    /// Those whose batters may touch a block's ground, which lies from `low` to `high`, or its beds.
    std::vector<const Bed*> bedsThatReach(Point centre, double low, double high) const
    {
        const auto gapTo = [centre](const Bed& bed) {
            return distance(bed.at, centre) - bed.radius - blockRadius;
        };
        std::vector<const Bed*> beds;
        m_beds.forEachNear(centre, m_reach, [&](const Bed& bed) {
            if (gapTo(bed) <= 0) {
                low = std::min({low, bed.from.z, bed.to.z});
                high = std::max({high, bed.from.z, bed.to.z});
            }
            beds.push_back(&bed);
        });
        std::erase_if(beds, [&](const Bed* bed) {
            const auto [bottom, top] = std::minmax(bed->from.z, bed->to.z);
            const double gap = gapTo(*bed);
            return gap > 0 && bottom + gap / m_formation.cutBatter >= high &&
                   top - gap / m_formation.fillBatter <= low;
        });
        return beds;
    }

    FinishedGround::Cell cellAt(Point place, double before, const std::vector<const Bed*>& beds) const
    {
        std::pair highest{infinity, 0};
        std::pair lowest{-infinity, 0};
        std::optional<int> onBed;
        double nearest = infinity;
        for (const Bed* bed : beds) {
            double level = bed->from.z;
            double away = 0;
            double slack = 0;
            if (bed->square) {
                away = bed->square->gapTo(place).metres;
            } else {
                const Point run = bed->to.at - bed->from.at;
                const double along = dot(place - bed->from.at, run) / dot(run, run);
                const double share = std::clamp(along, 0.0, 1.0);
                level += share * (bed->to.z - level);
                away = distance(place, bed->from.at + run * share) - m_formation.roadWidth / 2;
                slack = m_overrun * std::abs(along - share) * run.length();
            }
            nearest = std::min(nearest, away);
            if (away <= 0) {
                onBed =
                    std::max(onBed.value_or(0), bed->piece); // A pad comes before the road that enters it.
                away = 0;
            }
            if (away <= batterReach) {
                highest = std::min(highest, {level + slack + away / m_formation.cutBatter, bed->piece});
                lowest = std::max(lowest, {level - slack - away / m_formation.fillBatter, bed->piece});
            }
        }
        const double change = std::min(std::max(before, lowest.first), highest.first) - before;
        return {static_cast<float>(change),
                onBed ? static_cast<float>(std::max(0.0, lowest.first - highest.first)) : 0,
                onBed.value_or((change < 0 ? highest : lowest).second), onBed.has_value(),
                nearest > batterReach - 1.5};
    }

    Formation m_formation;
    /// Beyond its ends, a length of road leaves this much height a metre for the grade of the next.
    double m_overrun;
    Surface m_ground;
    PointIndex<Bed> m_beds;
    double m_reach;
};

int floorTo(double value, int step)
{
    return static_cast<int>(std::floor(value / step)) * step;
}

} // namespace

FinishedGround::FinishedGround(const Design& design, const Job& job)
{
    const std::vector<Bed> beds = bedsOf(design);
    if (beds.empty()) {
        return;
    }
    constexpr int tileSide = 4 * side;
    std::set<Corner> reached;
    for (const Bed& bed : beds) {
        const Box box = Box{bed.at, bed.at}.grown(bed.radius + batterReach);
        for (int x = floorTo(box.low.x, tileSide); x <= box.high.x; x += tileSide) {
            for (int y = floorTo(box.low.y, tileSide); y <= box.high.y; y += tileSide) {
                reached.emplace(x, y);
            }
        }
    }

    const std::vector<Corner> tiles(reached.begin(), reached.end());
    const BlockBuilder build(design, beds);
    std::vector<std::map<Corner, Block>> byWorker(job.threadCount());
    job.forEach(static_cast<int>(tiles.size()), [&](int tile, int worker) {
        job.throwIfStopped();
        for (int x = 0; x < tileSide; x += side) {
            for (int y = 0; y < tileSide; y += side) {
                const Corner origin{tiles[tile].first + x, tiles[tile].second + y};
                if (const Block block = build(origin); std::ranges::any_of(block, &Cell::isDisturbed)) {
                    byWorker[worker].emplace(origin, block);
                }
            }
        }
    });
    for (auto& blocks : byWorker) {
        m_blocks.merge(blocks);
    }
}

FinishedGround::Cell FinishedGround::at(Corner corner) const
{
    const Corner origin{floorTo(corner.first, side), floorTo(corner.second, side)};
    const auto block = m_blocks.find(origin);
    return block == m_blocks.end()
               ? Cell()
               : block->second[(corner.second - origin.second) * side + corner.first - origin.first];
}

} // namespace rigroute
