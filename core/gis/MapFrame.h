#pragma once

#include "gis/Crs.h"

namespace rigroute {

/// How map metres lie on the Earth.
struct Georeference {
    QString crs;              ///< As WKT; empty for a local grid.
    double metresPerUnit = 1; ///< Map metres are the coordinates of that CRS, times this.
    QString exportCrs;        ///< That of exports, unless another is asked for.

    bool operator==(const Georeference&) const = default;
};

void describe(auto& fields, Georeference& georeference)
{
    fields("crs", georeference.crs);
    fields("metres_per_unit", georeference.metresPerUnit);
    fields("export_crs", georeference.exportCrs);
}

/// The mine's own grid, on which a file is taken to be if it names no system.
struct MineGrid {
    Crs crs;
    Crs map;      ///< The system that it is tied to.
    Point onGrid; ///< A place at the mine, in each of the two.
    Point onMap;

    /// False only for coordinates that are plainly those of the map.
    bool holds(Point coordinates) const;
    /// The system of a file that has those coordinates. Off the grid it is `usual`, if that is a map's.
    Crs systemOf(Point coordinates, const Crs& usual = {}) const;
};

/// The plane in which work is planned, where a metre is a metre on the ground.
class MapFrame {
public:
    MapFrame() = default;
    MapFrame(Crs crs, double metresPerUnit) : m_crs(std::move(crs)), m_metresPerUnit(metresPerUnit) {}
    explicit MapFrame(const Georeference& georeference)
        : MapFrame(Crs::parse(georeference.crs), georeference.metresPerUnit)
    {
    }

    /// `crs` itself, in metres, where it is true to scale at `place`. For longitude and latitude, Web
    /// Mercator and the like, the UTM zone of that place.
    static MapFrame trueToScale(const Crs& crs, Point place);

    const Crs& crs() const { return m_crs; }
    double metresPerUnit() const { return m_metresPerUnit; }

    std::optional<MineGrid> mineGrid;

    /// Between map metres and the coordinates of another CRS. For one thread at a time.
    class Link {
    public:
        Link(const MapFrame& frame, const Crs& other);

        void toMap(std::span<Point> points) const;
        void fromMap(std::span<Point> points) const;
        Point toMap(Point point) const;
        Point fromMap(Point point) const;

    private:
        Reprojection m_in;
        Reprojection m_out;
        double m_metresPerUnit;
    };

private:
    Crs m_crs;
    double m_metresPerUnit = 1;
};

} // namespace rigroute
