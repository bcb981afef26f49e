#include "earthworks/designer/Spacing.h"

#include <ranges>

namespace rigroute::designer {
namespace {

int piecesFor(double length, double spacing)
{
    return std::max(2, static_cast<int>(std::lround(length / spacing)));
}

/// `bulge` is 0 to keep to the polyline, and 1 for the Catmull-Rom curve through its points.
std::vector<RoadPoint> evenlySpaced(const std::vector<RoadPoint>& points, double spacing, double bulge)
{
    const Line line = Road{points}.line();
    const double length = lengthOf(line);
    const int pieces = piecesFor(length, spacing);
    const auto bendAt = [&](std::size_t i) {
        return i == 0 || i + 1 == line.size() ? Point{} : line[i] * 2 - line[i - 1] - line[i + 1];
    };
    std::vector<RoadPoint> nodes{points.front()};
    double start = 0;
    for (std::size_t i = 1; i < line.size(); ++i) {
        const double run = distance(line[i - 1], line[i]);
        for (double along = 0; std::ssize(nodes) < pieces &&
                               (along = length * static_cast<double>(nodes.size()) / pieces - start) < run;) {
            const double share = along / run;
            const Point offset = between(bendAt(i - 1), bendAt(i), share) * (bulge * share * (1 - share) / 2);
            nodes.push_back({between(line[i - 1], line[i], share) + offset,
                             std::lerp(points[i - 1].z, points[i].z, share)});
        }
        start += run;
    }
    nodes.push_back(points.back());
    return nodes;
}

} // namespace

std::vector<RoadPoint> nodesAlong(const Line& corridor, const DraftPad& from, const DraftPad& to,
                                  const Landscape& land)
{
    Line line = densified(corridor, 1);
    const auto isOn = [](const DraftPad& pad) {
        return [&pad](Point at) { return pad.square.gapTo(at).metres < 0; };
    };
    line.erase(std::ranges::find_if(line, isOn(to)), line.end());
    line.erase(line.begin(), std::ranges::find_if(std::views::reverse(line), isOn(from)).base());
    if (line.size() < 3) {
        // The pads touch, or nearly. They will make room.
        const Point step = to.square.centre - from.square.centre + Point{0.01, 0};
        const Point middle =
            from.square.centre + step * (from.square.half / (from.square.half + to.square.half));
        line = {middle - step * (1 / step.length()), middle + step * (1 / step.length())};
    }
    std::vector<RoadPoint> points;
    for (const Point at : line) {
        points.push_back({at, land.ground.heightAt(at)});
    }
    points.front().z = from.level;
    points.back().z = to.level;
    return evenlySpaced(points, nodeSpacing(land.rules), 0);
}

void respace(std::vector<RoadPoint>& nodes, double spacing)
{
    const Line line = Road{nodes}.line();
    const auto isOff = [spacing](Point a, Point b) { return std::abs(distance(a, b) / spacing - 1) > 0.25; };
    if (std::ranges::adjacent_find(line, isOff) != line.end() && lengthOf(line) > 0.1) {
        nodes = evenlySpaced(nodes, spacing, 1);
    }
}

} // namespace rigroute::designer
