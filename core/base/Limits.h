#pragma once

#include <cstdint>

/// The most that RigRoute takes on. Each lies well above real use, and keeps a damaged or hostile file from
/// using up the machine.
namespace rigroute::limits {

constexpr std::int64_t megabyte = 1 << 20;

constexpr std::int64_t tableBytes = 250 * megabyte;
constexpr std::int64_t workbookBytes = 80 * megabyte; ///< Unpacked.
constexpr std::int64_t vectorTextBytes =
    100 * megabyte; ///< GeoJSON, KML and the like, which are parsed whole.
constexpr std::int64_t projectBytes = 120 * megabyte;
constexpr int tableRows = 1'000'000;
constexpr int tableColumns = 6'000;
constexpr int tableCells = 30'000'000;
constexpr int idBytes = 254;   ///< What a shapefile's field holds.
constexpr int nameLength = 60; ///< Of a rig, a crew or a part of a mine. The rest is cut off.
constexpr int holes = 5'000;
constexpr int rigs = 200;
constexpr double depthMetres = 20'000;
constexpr double coordinate = 1e10;
constexpr double price = 1e12;
constexpr double designedMetres = 5e6;
constexpr int holidays = 500;
constexpr int days = 3660;
constexpr int visits = 200'000;
constexpr double minutesAtSite = 100'000;
constexpr int smallTableRows = 500;
constexpr std::int64_t gridCells = 20'000'000;
constexpr std::int64_t surfaceBytes = 2000 * megabyte;
constexpr std::int64_t surfacePoints = 40'000'000;
constexpr std::int64_t surfaceTriangles = 10'000'000;
constexpr std::int64_t surfaceLineVertices = 5'000'000;
constexpr std::int64_t surfaceCells = 100'000'000;
constexpr int surfaceLayers = 20'000;
constexpr std::int64_t rasterBlockBytes = 1024 * megabyte;
constexpr std::int64_t constraintVertices = 5'000'000;
constexpr int jsonDepth = 16;
constexpr int jsonValues = 5'000'000;

} // namespace rigroute::limits
