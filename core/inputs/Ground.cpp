#include "inputs/Ground.h"

#include "base/Limits.h"
#include "inputs/Lakes.h"
#include "terrain/Voids.h"

namespace rigroute {
namespace {

/// Switchbacks need cells of about 10 m, so a coarser DEM is divided. Below 5 m a dozer levels the detail.
double cellSizeFor(double resolution)
{
    constexpr double finest = 5;
    constexpr double coarsest = 12.5;
    if (resolution >= finest - 0.1 && resolution <= coarsest) {
        return resolution;
    }
    return std::max(finest, resolution / std::ceil(resolution / coarsest));
}

} // namespace

QByteArray Ground::fingerprint() const
{
    const Grid& grid = terrain.grid();
    Fingerprint print;
    print.add({grid.origin.x, grid.origin.y, grid.cellSize, 1.0 * grid.columns}).add(terrain.heights());
    for (const Area& area : constraints.noGo) {
        print.add(area.rings);
    }
    print.add(constraints.existingRoads).add(constraints.watercourses);
    for (const Area& area : constraints.lease) {
        print.add(area.rings);
    }
    return print.bytes();
}

GroundSource::GroundSource(std::shared_ptr<const Dem> dem, MapFrame frame, Line sites,
                           const MapProject& project)
    : m_dem(std::move(dem)),
      m_frame(std::move(frame)),
      m_constraints(project.constraints),
      m_drivesOnFlats(project.terrain.drivesOnFlats),
      m_sites(std::move(sites)),
      m_box(Box::around(m_sites)),
      m_extent(m_dem->extent(m_frame)),
      m_anchor(m_dem->anchor(m_frame)),
      m_resolution(m_dem->resolution(m_frame)),
      m_margin(std::max(500.0, std::max(m_box.width(), m_box.height()) / 4))
{
    if (!std::isfinite(m_resolution)) {
        throw InputError(fill(tr("%1 cannot be placed on the map. Check its coordinate system (--dem-crs)."),
                              m_dem->name()));
    }
    // An existing road may make a wide detour worth while.
    m_margin *= m_constraints.existingRoads.isEmpty() ? 1 : 2;
    const auto smallestCellFor = [this](std::int64_t cells, double cellSize) {
        while (gridWith(m_margin, cellSize).cellCount() > cells) {
            cellSize = std::floor(cellSize * 1.02 * 2 + 1) / 2;
        }
        return cellSize;
    };
    // A grid that is not the DEM's own may as well have a round cell size.
    constexpr std::int64_t comfortableCells = 4'500'000;
    const double natural = cellSizeFor(m_resolution);
    const bool isAligned = m_dem->crs().wkt() == m_frame.crs().wkt();
    m_cellSize = project.terrain.cellSize.value_or(
        smallestCellFor(comfortableCells, isAligned ? natural : std::round(natural * 2) / 2));
    if (const Grid wanted = gridWith(m_margin, m_cellSize); wanted.cellCount() > limits::gridCells) {
        throw InputError(fill(tr("Cells of %1 m make a working grid of %2 million cells, and the limit is %3 "
                                 "million. Use cells of "
                                 "%4 m or more (--cell %4)."),
                              m_cellSize, plainNumber(static_cast<double>(wanted.cellCount()) / 1e6, 1),
                              limits::gridCells / 1'000'000, smallestCellFor(limits::gridCells, m_cellSize)));
    }
}

Grid GroundSource::gridWith(double margin, double cellSize) const
{
    return Grid::covering(m_box.grown(std::max(margin, 4 * cellSize)).clippedTo(m_extent), cellSize,
                          m_anchor);
}

Grid GroundSource::grid(int growth) const
{
    Grid grown = gridWith(m_margin, m_cellSize);
    for (int step = 1; step <= growth; ++step) {
        const Grid next = gridWith(std::ldexp(m_margin, step), m_cellSize);
        if (next.cellCount() <= limits::gridCells) {
            grown = next;
        }
    }
    return grown;
}

Ground GroundSource::read(const Grid& grid, const Job& job) const
{
    Ground ground;
    ground.terrain = m_dem->read(m_frame, grid, Dem::Care::Exact, job, &ground.warnings);
    // A few missing pixels are a flaw in the survey; more may be a lake or a pit.
    fillSmallVoids(ground.terrain, std::clamp(9 * m_resolution * m_resolution, 1000.0, 10'000.0));
    ground.constraints =
        readConstraints(m_constraints, m_frame, m_dem->crs(), {grid.bounds(), m_sites}, ground.warnings);
    if (!m_drivesOnFlats) {
        keepOffFlatWater(ground, m_sites, m_resolution, m_dem->name(), job);
    }
    return ground;
}

} // namespace rigroute
