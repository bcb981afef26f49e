#include "map/MapCoordinates.h"

#include "base/Units.h"
#include "widgets/Formatting.h"

#include <QRegularExpression>

namespace rigroute {

MapCoordinates MapCoordinates::of(const MapProject& project, const Georeference& map, Point place)
{
    const MapFrame frame(map);
    if (frame.crs().isLocal()) {
        return {frame, {}};
    }
    try {
        const QString chosen = project.exportCrs(map);
        const MapCoordinates exported(frame, Crs::parse(chosen.isEmpty() ? map.exportCrs : chosen));
        return exported.link().fromMap(place).isFinite() ? exported : MapCoordinates(frame, frame.crs());
    } catch (const InputError&) {
        return {frame, frame.crs()};
    }
}

MapCoordinates::MapCoordinates(const MapFrame& frame, const Crs& crs)
    : m_crs(crs.isLocal() ? frame.crs() : crs),
      m_link(frame, m_crs),
      m_metresPerUnit(m_crs.isLocal() ? frame.metresPerUnit() : m_crs.metresPerUnit()),
      m_runsEastAndNorth(!m_crs.wkt().contains(
          QRegularExpression(R"(AXIS\["[^"]*",\s*(west|south))", QRegularExpression::CaseInsensitiveOption)))
{
}

QString MapCoordinates::name() const
{
    const QString system =
        m_crs.code() == m_crs.name() ? m_crs.name() : fill("%1 (%2)", m_crs.name(), m_crs.code());
    if (isGeographic()) {
        return fill(tr("%1, in degrees"), system);
    }
    for (const auto& [metres, text] : {std::pair{1.0, tr("%1, in metres")},
                                       {metresIn(LengthUnit::Foot), tr("%1, in feet")},
                                       {metresIn(LengthUnit::SurveyFoot), tr("%1, in US survey feet")}}) {
        if (std::abs(m_metresPerUnit - metres) < 1e-9) {
            return fill(text, system);
        }
    }
    return fill(tr("%1, in units of %2 m"), system, figure(m_metresPerUnit, 6));
}

QStringList MapCoordinates::headers() const
{
    if (isGeographic()) {
        return {tr("Longitude"), tr("Latitude")};
    }
    return m_runsEastAndNorth ? QStringList{tr("Easting"), tr("Northing")} : QStringList{"x", "y"};
}

QStringList MapCoordinates::cells(Point place) const
{
    const Point at = m_link.fromMap(place);
    const int decimals = isGeographic() ? 5 : 0;
    return {figure(at.x, decimals), figure(at.y, decimals)};
}

QString MapCoordinates::label(int axis, double value, int decimals) const
{
    const QString ahead = axis == 0 ? tr("E") : tr("N");
    if (isGeographic()) {
        const QString behind = axis == 0 ? tr("W") : tr("S");
        const double degrees = std::remainder(value, 360);
        return fill("%1° %2", figure(std::abs(degrees), decimals), degrees < 0 ? behind : ahead);
    }
    return m_runsEastAndNorth ? figure(value, decimals) + ' ' + ahead
                              : headers()[axis] + ' ' + figure(value, decimals);
}

} // namespace rigroute
