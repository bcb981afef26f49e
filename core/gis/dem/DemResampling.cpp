#include "gis/dem/Dem.h"
#include "gis/dem/StandIns.h"
#include "gis/dem/TileWindow.h"

#include <deque>
#include <future>

// Dem::read(). GDAL's warper is not used: it averages undeclared nodata into the heights beside it.

namespace rigroute {
namespace {

/// The grid is filled in square blocks. Within one, any projection is as good as bilinear.
constexpr int blockSide = 64;

/// What the tiles so far say of a cell.
struct Blend {
    double sum = 0;
    double weight = 0;
    bool isCentreKnown = false;
};

/// The pixels of one tile under one block.
struct Patch {
    std::array<Point, 4> corners; ///< Of the block, in the tile's pixels.
    Point origin;                 ///< These two place the heights among those pixels.
    Point step;
    Point half; ///< Of the box over which a cell takes the mean.
    int columns = 0;
    int rows = 0;
    std::vector<float> heights; ///< In metres.

    void blendInto(const Grid& block, std::span<Blend> blends) const
    {
        for (int row = 0; row < block.rows; ++row) {
            const Point west = between(corners[0], corners[2], 1.0 * row / blockSide) - origin;
            const Point end = between(corners[1], corners[3], 1.0 * row / blockSide) - origin;
            for (int column = 0; column < block.columns; ++column) {
                const Point at = between(west, end, 1.0 * column / blockSide);
                add({at.x / step.x, at.y / step.y}, blends[row * blockSide + column]);
            }
        }
    }

    void add(Point at, Blend& blend) const
    {
        const Box box = Box{at - half, at + half}.clippedTo({{0, 0}, {1.0 * columns, 1.0 * rows}});
        if (blend.weight > 0.999 || box.isEmpty()) {
            return;
        }
        double sum = 0;
        double area = 0;
        for (int row = static_cast<int>(box.low.y); row < box.high.y; ++row) {
            const double tall = std::min(box.high.y, row + 1.0) - std::max(box.low.y, 1.0 * row);
            for (int column = static_cast<int>(box.low.x); column < box.high.x; ++column) {
                if (const float height = heights[row * columns + column]; !std::isnan(height)) {
                    const double part =
                        tall * (std::min(box.high.x, column + 1.0) - std::max(box.low.x, 1.0 * column));
                    sum += part * height;
                    area += part;
                    blend.isCentreKnown = blend.isCentreKnown || (std::abs(column + 0.5 - at.x) <= 0.5 &&
                                                                  std::abs(row + 0.5 - at.y) <= 0.5);
                }
            }
        }
        if (area > 0) {
            const double weight = std::min(area / (4 * half.x * half.y), 1 - blend.weight);
            blend.sum += weight * sum / area;
            blend.weight += weight;
        }
    }
};

class TileReader {
public:
    TileReader(const DemTile& tile, const MapFrame& frame, Dem::Care care)
        : m_tile(tile),
          m_link(frame, tile.crs),
          m_pixelsPerCell(care == Dem::Care::Exact ? 6 : 1.5),
          m_pixels(tile, care == Dem::Care::Preview),
          m_standIns(tile, tile.resolution(frame))
    {
    }

    StandIns& standIns() { return m_standIns; }

    /// None if the tile does not reach the block.
    std::optional<Patch> patchUnder(const Grid& block)
    {
        std::array corners{block.centre(0, 0), block.centre(blockSide, 0), block.centre(0, blockSide),
                           block.centre(blockSide, blockSide)};
        m_link.fromMap(corners);
        std::ranges::transform(corners, corners.begin(), [this](Point world) { return m_tile.pixel(world); });
        if (!std::ranges::all_of(corners, &Point::isFinite)) {
            return std::nullopt;
        }
        // A cell takes the mean over a box. With the box as large as a pixel, that is bilinear interpolation.
        const Point east = (corners[1] - corners[0]) * (1.0 / blockSide);
        const Point north = (corners[2] - corners[0]) * (1.0 / blockSide);
        const Point cell{std::hypot(east.x, north.x), std::hypot(east.y, north.y)};
        if (!load(Box::around(corners).grown(std::max({1.0, cell.x, cell.y})), cell)) {
            return std::nullopt;
        }
        const Point half{std::max(1.0, cell.x / m_window.step.x) / 2,
                         std::max(1.0, cell.y / m_window.step.y) / 2};
        Patch patch{corners, m_window.corner, m_window.step, half, m_window.columns, m_window.rows};
        patch.heights.resize(m_window.values.size());
        std::ranges::transform(m_window.values, patch.heights.begin(),
                               [this](double raw) { return metresOf(raw); });
        return patch;
    }

private:
    bool load(Box wanted, Point cell)
    {
        wanted = wanted.clippedTo({{0, 0}, {1.0 * m_tile.columns, 1.0 * m_tile.rows}});
        if (wanted.width() <= 0 || wanted.height() <= 0) {
            return false;
        }
        const int left = static_cast<int>(wanted.low.x);
        const int top = static_cast<int>(wanted.low.y);
        const int width = static_cast<int>(std::ceil(wanted.high.x)) - left;
        const int height = static_cast<int>(std::ceil(wanted.high.y)) - top;
        const auto thinned = [this](int pixels, double perCell) {
            return static_cast<int>(std::ceil(pixels / std::max(1.0, std::floor(perCell / m_pixelsPerCell))));
        };
        m_pixels.read({left, top, width, height}, thinned(width, cell.x), thinned(height, cell.y), m_window);
        m_standIns.observe(m_window);
        return true;
    }

    float metresOf(double raw) const
    {
        // Mine grids add thousands of metres to keep their levels positive.
        constexpr double lowest = -2000;
        constexpr double highest = 20'000;
        const double metres = (raw * m_tile.scale + m_tile.offset) * m_tile.metresPerHeight;
        return metres > lowest && metres < highest && !m_standIns.has(raw) ? static_cast<float>(metres)
                                                                           : Terrain::noHeight;
    }

    const DemTile& m_tile;
    MapFrame::Link m_link;
    double m_pixelsPerCell;
    WindowReader m_pixels;
    StandIns m_standIns;
    TileWindow m_window;
};

struct Block {
    int west;
    int south;
    Grid grid;
    std::vector<Patch> patches; ///< The top one first.
};

void fillBlocks(Terrain& terrain, const std::vector<Block>& blocks)
{
    std::vector<Blend> blends;
    for (const auto& [west, south, grid, patches] : blocks) {
        blends.assign(std::size_t{blockSide} * blockSide, {});
        for (const Patch& patch : patches) {
            patch.blendInto(grid, blends);
        }
        for (int row = 0; row < grid.rows; ++row) {
            for (int column = 0; column < grid.columns; ++column) {
                if (const Blend& blend = blends[row * blockSide + column];
                    blend.isCentreKnown || blend.weight > 0.5) {
                    terrain.at(west + column, south + row) = static_cast<float>(blend.sum / blend.weight);
                }
            }
        }
    }
}

/// This thread reads the files, while another blends the blocks that were read before.
Terrain blended(std::deque<TileReader>& readers, const Grid& grid, const Job& job)
{
    constexpr std::size_t blocksAtOnce = 8;
    Terrain terrain(grid);
    std::vector<Block> blocks;
    std::future<void> filling;
    const auto handOver = [&] {
        if (filling.valid()) {
            filling.get();
        }
        filling = std::async(job.threadCount() > 1 ? std::launch::async : std::launch::deferred,
                             [&terrain, read = std::exchange(blocks, {})] { fillBlocks(terrain, read); });
    };
    // From the north, as most files are stored: a text grid is slow to read backwards.
    for (int south = (grid.rows - 1) / blockSide * blockSide; south >= 0; south -= blockSide) {
        for (int west = 0; west < grid.columns; west += blockSide) {
            job.throwIfStopped();
            Block& block = blocks.emplace_back(
                Block{west,
                      south,
                      {grid.centre(west, south), grid.cellSize, std::min(blockSide, grid.columns - west),
                       std::min(blockSide, grid.rows - south)}});
            for (TileReader& reader : readers) {
                if (std::optional<Patch> patch = reader.patchUnder(block.grid)) {
                    block.patches.push_back(std::move(*patch));
                }
            }
            if (blocks.size() == blocksAtOnce) {
                handOver();
            }
        }
        job.report(1 - 1.0 * south / grid.rows);
    }
    handOver();
    filling.get();
    return terrain;
}

} // namespace

Terrain Dem::read(const MapFrame& frame, const Grid& grid, Care care, const Job& job,
                  QStringList* warnings) const
{
    std::deque<TileReader> readers;
    for (const DemTile* tile : fromTheTop(frame)) {
        readers.emplace_back(*tile, frame, care);
    }
    Terrain terrain = blended(readers, grid, job);
    // Whether 0 or 9,999 is a height shows only in what lies beside it, so a few files are read twice.
    QStringList found;
    bool isChanged = false;
    for (TileReader& reader : readers) {
        isChanged = reader.standIns().reconsider(found) || isChanged;
    }
    if (warnings) {
        *warnings += found;
    }
    return isChanged ? blended(readers, grid, job) : terrain;
}

} // namespace rigroute
