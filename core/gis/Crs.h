#pragma once

#include "base/Geometry.h"
#include "base/Messages.h"

namespace rigroute {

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
    /// 1 unless it is projected.
    double metresPerUnit() const { return m_metresPerUnit; }
    const QString& wkt() const { return m_wkt; }
    QString name() const { return isLocal() ? tr("a local grid") : m_name; }

    /// "EPSG:32611" if it has such a code, else its name.
    QString code() const { return m_code.isEmpty() ? name() : m_code; }

private:
    friend struct CrsAccess;

    QString m_wkt;
    QString m_name;
    QString m_code;
    bool m_isGeographic = false;
    double m_metresPerUnit = 1;
};

/// Takes points from one CRS to another. A local grid is taken to be the other CRS. For one thread at a time.
class Reprojection {
public:
    /// Throws InputError if there is no way between the two.
    Reprojection(const Crs& from, const Crs& to);

    /// A point that cannot be taken across comes out as not finite.
    void apply(std::span<Point> points) const;
    Point operator()(Point point) const;

private:
    std::shared_ptr<void> m_transformation;
};

} // namespace rigroute
