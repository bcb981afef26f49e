#include "earthworks/designer/Landscape.h"

#include "roads/Lattice.h"

#include <utility>

namespace rigroute::designer {
namespace {

constexpr double obstacleSpacing = 2.5;

DesignRules scaled(DesignRules rules)
{
    // A metre of road on a hillside moves about 5 cubic metres, and then costs 20 at the default prices.
    const double hillsideMetre = rules.clearingPrice + 5 * rules.earthPrice;
    const double factor = hillsideMetre > 0 ? 20 / hillsideMetre : 0;
    // Neither length nor earth is ever quite free, or nothing would hold a road in place.
    rules.clearingPrice = std::max(1.0, rules.clearingPrice * factor);
    rules.earthPrice = std::max(0.2, rules.earthPrice * factor);
    rules.crossingPrice = std::min(20'000.0, rules.crossingPrice * factor);
    return rules;
}

/// Points along the parts of lines that lie on the grid.
void forEachPointOn(const std::vector<Line>& lines, const Grid& grid, const auto& visit)
{
    for (const Line& line : lines) {
        forEachPieceOnGrid(line, grid, obstacleSpacing / grid.cellSize,
                           [&](Point at, Point) { visit(grid.toMap(at)); });
    }
}

std::vector<Line> findStreams(const Brief& brief, const Drainage& drainage)
{
    const Grid& grid = brief.terrain.grid();
    std::vector<Line> streams = brief.constraints.watercourses;
    std::vector<RoadPoint> points;
    forEachPointOn(streams, grid, [&](Point at) { points.push_back({at}); });
    const PointIndex mapped(points);
    // A map and a DEM seldom agree more closely than this on where a stream runs.
    const double sameStream = std::max(25.0, 2 * grid.cellSize);
    for (const Line& line : drainage.streams(brief.rules.streamHectares)) {
        for (bool isOpen = false; const Point at : line) {
            const bool wasOpen = std::exchange(isOpen, !mapped.nearest(at, sameStream));
            if (isOpen) {
                (wasOpen ? streams.back() : streams.emplace_back()).push_back(at);
            }
        }
    }
    return streams;
}

Terrain priceStreams(const std::vector<Line>& streams, const Grid& grid, double crossingPrice)
{
    // The corridors have paid for their crossings. The least that keeps a road from sliding into the bed of
    // the
    // stream beside it is enough, and more would push it up the bank.
    const auto perMetre = static_cast<float>(0.07 * crossingPrice / grid.cellSize);
    Terrain prices(grid);
    for (int row = 0; row < grid.rows; ++row) {
        std::fill_n(&prices.at(0, row), grid.columns, 0.0F);
    }
    for (const Line& line : streams) {
        forEachPieceOnGrid(line, grid, 0.8, [&](Point at, Point) {
            prices.at(static_cast<int>(std::lround(at.x)), static_cast<int>(std::lround(at.y))) = perMetre;
        });
    }
    return prices;
}

std::vector<RoadPoint> pointsAlong(const std::vector<Road>& roads)
{
    std::vector<RoadPoint> points;
    for (const Road& road : roads) {
        for (std::size_t i = 1; i < road.points.size(); ++i) {
            const RoadPoint& a = road.points[i - 1];
            const RoadPoint& b = road.points[i];
            const double pieces = std::max(1.0, std::ceil(distance(a.at, b.at)));
            for (int piece = 0; piece <= pieces; ++piece) {
                points.push_back({between(a.at, b.at, piece / pieces), std::lerp(a.z, b.z, piece / pieces)});
            }
        }
    }
    return points;
}

} // namespace

Landscape::Landscape(const Brief& given)
    : brief(given),
      rules(scaled(given.rules)),
      ground(given.terrain),
      drainage(given.terrain),
      streams(findStreams(given, drainage)),
      streamPrice(priceStreams(streams, given.terrain.grid(), rules.crossingPrice)),
      m_built(pointsAlong(given.builtRoads))
{
    obstacles = PointIndex(findObstacles());
}

double Landscape::existingLevel(Point place) const
{
    const RoadPoint* built = m_built.nearest(place, brief.terrain.grid().cellSize);
    return built ? built->z : ground.heightAt(place);
}

std::vector<Obstacle> Landscape::findObstacles() const
{
    using enum Obstacle::Kind;
    const Terrain& terrain = brief.terrain;
    const Grid& grid = terrain.grid();
    std::vector<Obstacle> all;
    for (const std::vector<Area>* areas : {&brief.constraints.noGo, &brief.constraints.lease}) {
        for (const Area& area : *areas) {
            forEachPointOn(area.rings, grid,
                           [&](Point at) { all.push_back({at, ground.heightAt(at), Boundary}); });
        }
    }
    forEachPointOn(brief.constraints.existingRoads, grid,
                   [&](Point at) { all.push_back({at, existingLevel(at), Road}); });

    const auto isVoid = [&](int column, int row) { return std::isnan(terrain.height(column, row)); };
    const auto addSide = [&](Point from, Point to) {
        for (const Point at : densified(std::array{grid.toMap(from), grid.toMap(to)}, obstacleSpacing)) {
            all.push_back({at, 0, Rim});
        }
    };
    for (int row = 0; row <= grid.rows; ++row) {
        for (int column = 0; column <= grid.columns; ++column) {
            const Point corner{column - 0.5, row - 0.5};
            if (isVoid(column, row) != isVoid(column - 1, row)) {
                addSide(corner, corner + Point{0, 1});
            }
            if (isVoid(column, row) != isVoid(column, row - 1)) {
                addSide(corner, corner + Point{1, 0});
            }
        }
    }
    return all;
}

} // namespace rigroute::designer
