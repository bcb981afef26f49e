#include "gis/Crs.h"

#include "gis/Gdal.h"

namespace rigroute {

struct CrsAccess {
    static Crs make(OGRSpatialReference reference)
    {
        Crs crs;
        reference.StripVertical();
        if (!reference.IsProjected() && !reference.IsGeographic()) {
            crs.m_metresPerUnit =
                reference.IsLocal() && reference.GetLinearUnits() > 0 ? reference.GetLinearUnits() : 1;
            return crs;
        }
        char* wkt = nullptr;
        reference.exportToWkt(&wkt, std::array<const char*, 2>{"FORMAT=WKT2_2019", nullptr}.data());
        crs.m_wkt = wkt;
        CPLFree(wkt);
        crs.m_name = reference.GetName();
        if (const char* code = reference.GetAuthorityCode(nullptr)) {
            crs.m_code = fill("%1:%2", reference.GetAuthorityName(nullptr), code);
        }
        crs.m_isGeographic = reference.IsGeographic();
        crs.m_metresPerUnit = reference.IsProjected() ? reference.GetLinearUnits() : 1;
        return crs;
    }
};

OGRSpatialReference toOgr(const Crs& crs)
{
    OGRSpatialReference reference(crs.wkt().toUtf8());
    reference.SetAxisMappingStrategy(OAMS_TRADITIONAL_GIS_ORDER);
    return reference;
}

Crs fromOgr(const OGRSpatialReference* reference)
{
    // GeoPackage has names of its own for "none".
    const bool isNone =
        !reference || reference->IsEmpty() || QString(reference->GetName()).startsWith("Undefined");
    return isNone ? Crs() : CrsAccess::make(*reference);
}

Crs Crs::parse(const QString& text)
{
    if (text.trimmed().isEmpty()) {
        return {};
    }
    const GdalErrors errors;
    const QString definition = (text.toInt() > 0 ? "EPSG:" : "") + text.trimmed();
    OGRSpatialReference reference;
    if (reference.SetFromUserInput(
            definition.toUtf8(), OGRSpatialReference::SET_FROM_USER_INPUT_LIMITATIONS_get()) != OGRERR_NONE) {
        throw InputError(
            fill(tr("\"%1\" is not a known coordinate system. Give its EPSG code, such as EPSG:32611."),
                 text.left(80)));
    }
    return fromOgr(&reference);
}

Crs Crs::utmAt(Point degrees)
{
    const int zone = static_cast<int>(std::floor(std::remainder(degrees.x, 360) / 6) + 30) % 60 + 1;
    return parse(QString::number((degrees.y < 0 ? 32700 : 32600) + zone));
}

Reprojection::Reprojection(const Crs& from, const Crs& to)
{
    if (from.isLocal() || to.isLocal() || from.wkt() == to.wkt()) {
        return;
    }
    const GdalErrors errors;
    const OGRSpatialReference source = toOgr(from);
    const OGRSpatialReference target = toOgr(to);
    OGRCoordinateTransformation* const transformation = OGRCreateCoordinateTransformation(&source, &target);
    if (!transformation) {
        throw InputError(fill(tr("Coordinates cannot be taken from %1 to %2. Check both coordinate systems."),
                              from.name(), to.name()));
    }
    m_transformation = {transformation, &OGRCoordinateTransformation::DestroyCT};
}

void Reprojection::apply(std::span<Point> points) const
{
    if (!m_transformation) {
        return;
    }
    const GdalErrors errors;
    for (Point& point : points) {
        if (!point.isFinite() || !static_cast<OGRCoordinateTransformation*>(m_transformation.get())
                                      ->Transform(1, &point.x, &point.y)) {
            point = {infinity, infinity};
        }
    }
}

Point Reprojection::operator()(Point point) const
{
    apply({&point, 1});
    return point;
}

} // namespace rigroute
