#include "earthworks/PadPaths.h"

#include "earthworks/DesignRules.h"

#include <utility>

namespace rigroute {
namespace {

bool isClear(Point from, Point to, std::span<const Point> collars)
{
    return std::ranges::all_of(collars, [&](Point collar) {
        return distance(collar, between(from, to, nearestShare(from, to, collar))) >= collarClearance + 0.005;
    });
}

} // namespace

std::optional<Line> pathAcross(const Square& pad, Point from, Point to, std::span<const Point> collars)
{
    if (isClear(from, to, collars)) {
        return Line{from, to};
    }
    constexpr std::size_t mostCollars = 12; // More leave no room between them.
    if (collars.size() > mostCollars || !isClear(from, from, collars) || !isClear(to, to, collars)) {
        return std::nullopt;
    }
    // A way bends only at the corners of polygons round the collars.
    constexpr int sides = 12;
    constexpr double edgeMargin = 1.25; // Half the width of a rig.
    const double radius = (collarClearance + 0.05) / std::cos(std::numbers::pi / sides);
    Line nodes{from, to};
    for (const Point collar : collars) {
        for (int i = 0; i < sides; ++i) {
            const Point corner =
                collar + pad.turned(directionOf(2 * std::numbers::pi * (i + 0.5) / sides)) * radius;
            if (pad.gapTo(corner).metres <= -edgeMargin && isClear(corner, corner, collars)) {
                nodes.push_back(corner);
            }
        }
    }

    std::vector<double> waiting(nodes.size(), infinity);
    std::vector<bool> isSettled(nodes.size());
    std::vector<std::size_t> onward(nodes.size());
    waiting[1] = 0;
    while (!isSettled[0]) {
        const std::size_t here = std::ranges::min_element(waiting) - waiting.begin();
        const double length = std::exchange(waiting[here], infinity);
        if (length == infinity) {
            return std::nullopt;
        }
        isSettled[here] = true;
        for (std::size_t other = 0; other < nodes.size(); ++other) {
            const double through = length + distance(nodes[here], nodes[other]);
            if (!isSettled[other] && through < waiting[other] &&
                isClear(nodes[here], nodes[other], collars)) {
                waiting[other] = through;
                onward[other] = here;
            }
        }
    }
    Line path{from};
    for (std::size_t node = 0; node != 1; path.push_back(nodes[node])) {
        node = onward[node];
    }
    return path;
}

} // namespace rigroute
