#pragma once

#include "inputs/MapProject.h"

namespace rigroute {

/// Places on a map as a reader of the project's exports knows them. For one thread at a time.
class MapCoordinates {
public:
    /// In the system of the project's exports; or in the map's own, if `place` cannot be exported in that.
    static MapCoordinates of(const MapProject& project, const Georeference& map, Point place);
    MapCoordinates(const MapFrame& frame, const Crs& crs);

    const MapFrame::Link& link() const { return m_link; }
    bool isGeographic() const { return m_crs.isGeographic(); }
    /// "WGS 84 / UTM zone 11N (EPSG:32611), in metres".
    QString name() const;

    /// Two columns of a table, and their cells for a place in map metres.
    QStringList headers() const;
    QStringList cells(Point place) const;
    /// "500,200 E", for the line on which a coordinate has that value. Axis 0 is x.
    QString label(int axis, double value, int decimals) const;

private:
    Crs m_crs;
    MapFrame::Link m_link;
    double m_metresPerUnit;
    bool m_runsEastAndNorth;
};

} // namespace rigroute
