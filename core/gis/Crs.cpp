#include "gis/Crs.h"

#include "base/Units.h"
#include "gis/Gdal.h"
#include "gis/Proj.h"

#include <QRegularExpression>

namespace rigroute {
namespace {

ProjObject geodeticOf(const Crs& crs)
{
    return ProjObject(crs.isLocal() ? nullptr : proj_crs_get_geodetic_crs(projContext(), toProj(crs).get()));
}

/// A mine grid's unit is measured, since its coefficients may hold the change from metres to feet.
double unitOfMineGrid(const Crs& grid)
{
    constexpr double step = 1000;
    constexpr double mostDistortion = 0.02; // Far more than any projection has at a mine.
    const Crs base = grid.base();
    std::array ends{Point{}, Point{step, 0}};
    Reprojection(grid, base).apply(ends);
    const double metres = distance(ends[0], ends[1]) / step * base.metresPerUnit();
    for (const double unit : {1.0, metresIn(LengthUnit::Foot)}) {
        if (std::abs(metres / unit - 1) < mostDistortion) {
            return unit;
        }
    }
    return std::isnormal(metres) ? metres : 1;
}

/// PROJ 9.1 takes no notice of the unit of a mine grid's axes. Where that shows, this is the same grid with
/// the unit worked into its terms. Otherwise it is empty.
QString withUnitInTerms(const Crs& grid)
{
    static const QRegularExpression unit(R"(LENGTHUNIT\["[^"]*",([^,\]]+)(?:,ID\[[^\]]*\])?\])");
    static const QRegularExpression term(R"(PARAMETER\["[AB][012]",([^,\]]+))");
    const qsizetype axesAt = grid.wkt().lastIndexOf(",CS[");
    QString axes = grid.wkt().mid(axesAt);
    const double declared = unit.match(axes).captured(1).toDouble();
    if (grid.metresPerUnit() != 1 || !std::isnormal(declared) || declared == 1) {
        return {};
    }
    QString terms;
    qsizetype copied = 0;
    for (const QRegularExpressionMatch& match : term.globalMatch(grid.wkt())) {
        terms += grid.wkt().sliced(copied, match.capturedStart(1) - copied) +
                 QString::number(match.captured(1).toDouble() / declared, 'g', 17);
        copied = match.capturedEnd(1);
    }
    return terms + grid.wkt().mid(copied, axesAt - copied) + axes.replace(unit, R"(LENGTHUNIT["metre",1])");
}

} // namespace

double AreaOfUse::degreesTo(Point degrees) const
{
    if (!degrees.isFinite()) {
        return infinity;
    }
    const double halfWidth = (east - west + (east < west ? 360 : 0)) / 2;
    const double across = std::abs(std::remainder(degrees.x - west - halfWidth, 360)) - halfWidth;
    return std::max({0.0, across, south - degrees.y, degrees.y - north});
}

struct CrsAccess {
    static Crs make(OGRSpatialReference reference)
    {
        Crs crs;
        reference.StripVertical();
        char* exported = nullptr;
        reference.exportToWkt(&exported, std::array<const char*, 2>{"FORMAT=WKT2_2019", nullptr}.data());
        const QString wkt = exported;
        CPLFree(exported);
        // GDAL 3.6 calls such a system neither projected nor local, but transforms it.
        crs.m_isMineGrid = wkt.startsWith("DERIVEDPROJCRS");
        if (!reference.IsProjected() && !reference.IsGeographic() && !crs.m_isMineGrid) {
            crs.m_metresPerUnit =
                reference.IsLocal() && reference.GetLinearUnits() > 0 ? reference.GetLinearUnits() : 1;
            return crs;
        }
        crs.m_wkt = wkt;
        crs.m_name = reference.GetName();
        if (const char* code = reference.GetAuthorityCode(nullptr)) {
            crs.m_code = fill("%1:%2", reference.GetAuthorityName(nullptr), code);
        }
        crs.m_isGeographic = reference.IsGeographic();
        crs.m_metresPerUnit = reference.IsProjected() ? reference.GetLinearUnits() : 1;
        if (crs.m_isMineGrid) {
            crs.m_metresPerUnit = unitOfMineGrid(crs);
            if (const QString mended = withUnitInTerms(crs); !mended.isEmpty()) {
                crs.m_wkt = mended;
                crs.m_metresPerUnit = unitOfMineGrid(crs);
            }
        }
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
    // What GDAL says while it examines a system is no fault of the file that is being read.
    const GdalErrors ignored;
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

Crs Crs::base() const
{
    if (!m_isMineGrid) {
        return *this;
    }
    return fromProj(ProjObject(proj_get_source_crs(projContext(), toProj(*this).get())).get());
}

Crs Crs::geographic() const
{
    return fromProj(geodeticOf(*this).get());
}

QString Crs::datumName() const
{
    const ProjObject degrees = geodeticOf(*this);
    QString own = degrees ? proj_get_name(degrees.get()) : "";
    if (!degrees || own.compare("unknown", Qt::CaseInsensitive) != 0) {
        return own;
    }
    const ProjObject datum(proj_crs_get_datum_forced(projContext(), degrees.get()));
    return proj_get_name(datum.get());
}

bool Crs::hasDatumOf(const Crs& other) const
{
    if (isLocal() || other.isLocal()) {
        return false;
    }
    const auto datumOf = [](const Crs& crs) {
        return ProjObject(proj_crs_get_datum_forced(projContext(), geodeticOf(crs).get()));
    };
    return proj_is_equivalent_to_with_ctx(projContext(), datumOf(*this).get(), datumOf(other).get(),
                                          PJ_COMP_EQUIVALENT) != 0;
}

std::optional<AreaOfUse> Crs::areaOfUse() const
{
    if (isLocal()) {
        return std::nullopt;
    }
    // The WKT of a .prj file or a GeoTIFF leaves the area out.
    const ProjObject listed(m_code.isEmpty() ? nullptr : proj_create(projContext(), m_code.toUtf8()));
    return areaOf(listed ? listed.get() : toProj(*this).get());
}

bool Crs::hasXAlongMeridian() const
{
    if (!isProjected() || m_isMineGrid) {
        return false;
    }
    const GdalErrors errors;
    const OGRSpatialReference reference = toOgr(*this);
    OGRAxisOrientation first = OAO_Other;
    reference.GetAxis(nullptr, 0, &first);
    // The Lo systems of southern Africa list their westing first, and call it Y.
    return first == OAO_North || first == OAO_South || first == OAO_West;
}

} // namespace rigroute
