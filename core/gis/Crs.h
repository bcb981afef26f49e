#pragma once

#include "base/Geometry.h"
#include "base/Messages.h"

namespace rigroute {

/// Where a system or a datum shift is meant to be used, in degrees. Across the date line, east is less than
/// west.
struct AreaOfUse {
    double west = -180;
    double south = -90;
    double east = 180;
    double north = 90;

    /// How many degrees a longitude and latitude lie outside it: 0 inside, and infinity for no place.
    double degreesTo(Point degrees) const;
};

/// A horizontal coordinate reference system, or none: a local grid.
class Crs {
public:
    Crs() = default;

    /// From "EPSG:32611", a bare code, WKT or a PROJ string. Empty text gives none. Throws InputError.
    static Crs parse(const QString& text);
    static Crs longitudeLatitude() { return parse("EPSG:4326"); }
    /// The UTM zone that holds a longitude and latitude.
    static Crs utmAt(Point degrees);

    bool isLocal() const { return m_wkt.isEmpty(); }
    bool isGeographic() const { return m_isGeographic; }
    bool isProjected() const { return !isLocal() && !m_isGeographic; }
    /// Whether it is a projected system that was turned, shifted or scaled. It counts as projected too.
    bool isMineGrid() const { return m_isMineGrid; }
    /// 1 unless it is projected.
    double metresPerUnit() const { return m_metresPerUnit; }
    const QString& wkt() const { return m_wkt; }
    QString name() const { return isLocal() ? tr("a local grid") : m_name; }

    /// "EPSG:32611" if it has such a code, else its name.
    QString code() const { return m_code.isEmpty() ? name() : m_code; }

    /// The system that a mine grid is derived from. Any other is its own base.
    Crs base() const;
    /// Longitude and latitude on its own datum.
    Crs geographic() const;
    /// The name of those, such as "NAD27".
    QString datumName() const;
    bool hasDatumOf(const Crs& other) const;
    std::optional<AreaOfUse> areaOfUse() const;
    /// Whether surveyors in this system call the coordinate along the meridian X.
    bool hasXAlongMeridian() const;

private:
    friend struct CrsAccess;

    QString m_wkt;
    QString m_name;
    QString m_code;
    bool m_isGeographic = false;
    bool m_isMineGrid = false;
    double m_metresPerUnit = 1;
};

struct DatumShift;

/// Takes points from one CRS to another. A local grid is taken to be the other CRS. Where no shift is known
/// between two datums, but one is from each to WGS 84, points go by way of that. For one thread at a time.
class Reprojection {
public:
    /// Throws InputError if there is no way between the two.
    Reprojection(const Crs& from, const Crs& to);

    /// A point that cannot be taken across comes out as not finite.
    void apply(std::span<Point> points) const;
    Point operator()(Point point) const;

    /// How the datum changes for a point of the first CRS. None if it does not.
    std::optional<DatumShift> shiftAt(Point point) const;

private:
    class Route;
    std::shared_ptr<const Route> m_route; ///< Null if points stay as they are.
};

} // namespace rigroute
