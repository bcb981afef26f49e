#include "earthworks/Outlines.h"

#include <ranges>
#include <set>

namespace rigroute {
namespace {

using Corner = FinishedGround::Corner;
/// A cell's side, as the corner where it starts and its direction, with the cell on its left.
using Side = std::pair<Corner, int>;

constexpr std::array<Corner, 4> directions{{{1, 0}, {0, 1}, {-1, 0}, {0, -1}}};

Corner stepped(Corner corner, int direction)
{
    return {corner.first + directions[direction % 4].first, corner.second + directions[direction % 4].second};
}

/// Takes one ring out of `sides`, as the middles of its sides. Cells that touch at a corner stay apart.
Line takeRing(std::set<Side>& sides)
{
    Line ring;
    const Side first = *sides.begin();
    for (Side side = first; ring.empty() || side != first;) {
        const Corner end = stepped(side.first, side.second);
        ring.push_back({(side.first.first + end.first) / 2.0, (side.first.second + end.second) / 2.0});
        for (const int turn : {1, 0, 3}) {
            if (const Side next{end, (side.second + turn) % 4}; sides.erase(next) > 0) {
                side = next;
                break;
            }
        }
    }
    return ring;
}

Line smoothed(const Line& ring)
{
    Line smooth;
    for (std::size_t i = 0; i <= ring.size(); ++i) {
        const auto at = [&](std::size_t offset) { return ring[(i + offset) % ring.size()]; };
        smooth.push_back((at(0) + at(1) * 2 + at(2)) * 0.25);
    }
    return simplified(smooth, 0.25);
}

} // namespace

std::vector<Area> outlinesOf(const FinishedGround& ground, bool (*wanted)(const FinishedGround::Cell&))
{
    const auto isInside = [&](const FinishedGround::Cell& cell) {
        return cell.isDisturbed() && wanted(cell);
    };
    std::set<Side> sides;
    ground.forEachDisturbed([&](Corner corner, const FinishedGround::Cell& cell) {
        Corner start = corner;
        for (int direction = 0; direction < 4 && wanted(cell); ++direction) {
            if (!isInside(ground.at(stepped(corner, direction + 3)))) {
                sides.emplace(start, direction);
            }
            start = stepped(start, direction);
        }
    });

    constexpr double smallest = 4;
    std::multimap<double, Line> rings;
    while (!sides.empty()) {
        if (Line ring = smoothed(takeRing(sides)); std::abs(signedArea(ring)) >= smallest) {
            rings.emplace(std::abs(signedArea(ring)), std::move(ring));
        }
    }
    // A hole belongs to the smallest outer ring round it, which is the last that came before it.
    std::vector<Area> areas;
    std::vector<Box> boxes;
    for (const auto& [size, ring] : std::views::reverse(rings)) {
        if (signedArea(ring) > 0) {
            areas.push_back({{ring}});
            boxes.push_back(Box::around(ring));
            continue;
        }
        for (std::size_t outer = areas.size(); outer-- > 0;) {
            if (boxes[outer].contains(ring.front()) && areas[outer].contains(ring.front())) {
                areas[outer].rings.push_back(ring);
                break;
            }
        }
    }
    return areas;
}

} // namespace rigroute
