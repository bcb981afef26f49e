#include "earthworks/FinishedGround.h"

#include "base/PointIndex.h"
#include "earthworks/Beds.h"
#include "terrain/Surface.h"

#include <set>

namespace rigroute {
namespace {

using Corner = FinishedGround::Corner;
constexpr int side = FinishedGround::side;
constexpr double blockRadius = side * 0.71;

class BlockBuilder {
public:
    BlockBuilder(const Design& design, const std::vector<Bed>& beds)
        : m_rules(design.rules),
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
            const auto [change, wall, bed, isBed, isAtReach] =
                Shaping::at(placeOf(i), before[i], beds, m_rules);
            block[i] = {static_cast<float>(change), static_cast<float>(wall), bed ? bed->piece : 0, isBed,
                        isAtReach};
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
            return gap > 0 && bottom + gap / m_rules.formation.cutBatter >= high &&
                   top - gap / m_rules.formation.fillBatter <= low;
        });
        return beds;
    }

    DesignRules m_rules;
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
