#pragma once

#include "gis/dem/Dem.h"
#include "gis/shapes/ConstraintFile.h"
#include "inputs/MapProject.h"

namespace rigroute {

/// The working grid's heights, and what lies on them.
struct Ground {
    Terrain terrain{Grid()};
    Constraints constraints;
    QStringList warnings;

    /// Changes when the heights or the constraints do.
    QByteArray fingerprint() const;
};

/// Lays working grids over a DEM.
class GroundSource {
public:
    /// `sites` are the depot and the holes. Throws InputError if the grid would be too large.
    GroundSource(std::shared_ptr<const Dem> dem, MapFrame frame, Line sites, const MapProject& project);

    double resolution() const { return m_resolution; }
    double cellSize() const { return m_cellSize; }

    /// The grid over the sites and a margin, which doubles with each `growth`, as far as the DEM and the
    /// limit on cells allow.
    Grid grid(int growth) const;
    Ground read(const Grid& grid, const Job& job) const;

private:
    Grid gridWith(double margin, double cellSize) const;

    std::shared_ptr<const Dem> m_dem;
    MapFrame m_frame;
    ConstraintSources m_constraints;
    bool m_drivesOnFlats;
    Line m_sites;
    Box m_box; ///< Round the sites.
    Box m_extent;
    Point m_anchor;
    double m_resolution;
    double m_margin;
    double m_cellSize = 0;
};

} // namespace rigroute
