#include "gis/shapes/OsmTags.h"

namespace rigroute {
namespace {

bool isOneOf(const QString& value, QStringView words)
{
    return std::ranges::any_of(words.tokenize(u' '), [&](QStringView word) { return word == value; });
}

bool isSet(const QString& value)
{
    return !value.isEmpty() && !isOneOf(value, u"no f false 0 n");
}

constexpr QStringView waysForWalking =
    u"footway path steps cycleway bridleway pedestrian corridor via_ferrata";
constexpr QStringView waysNotThere =
    u"proposed planned construction abandoned razed no platform elevator bus_stop bus_guideway raceway";
constexpr QStringView roadClasses = u"motorway trunk primary secondary tertiary unclassified residential "
                                    u"living street service track road unknown busway";
constexpr QStringView railClasses = u"rail light_rail subway tram monorail narrow_gauge funicular rack";
constexpr QStringView waterClasses =
    u"river stream canal drain ditch brook wadi tidal_channel riverbank water "
    u"lake pond reservoir basin dock rapids waterfall";

/// Geofabrik has kinds of each class, such as track_grade2 and primary_link.
bool isRoadClass(const QString& name)
{
    return isOneOf(name.section('_', 0, 0), roadClasses);
}

} // namespace

OsmTags::OsmTags(const OGRFeature& feature) : m_feature(feature)
{
    for (const char* name : {"other_tags", "all_tags"}) {
        if (const int field = feature.GetFieldIndex(name); field >= 0) {
            m_packed += feature.GetFieldAsString(field);
        }
    }
}

QString OsmTags::value(const char* key) const
{
    const int field = m_feature.GetFieldIndex(key);
    QByteArray found(field < 0 ? "" : m_feature.GetFieldAsString(field));
    if (found.isEmpty() && !m_packed.isEmpty()) {
        const QByteArray start = '"' + QByteArray(key) + "\"=>\"";
        if (const qsizetype at = m_packed.indexOf(start); at >= 0) {
            found = m_packed.sliced(at + start.size());
            found.truncate(found.indexOf('"'));
        }
    }
    return QString::fromUtf8(found).trimmed().toLower();
}

QString OsmTags::kind() const
{
    for (const char* key : {"highway", "railway", "waterway", "barrier", "power", "aerialway", "aeroway",
                            "man_made", "building", "natural", "landuse", "boundary", "route", "fclass"}) {
        if (const QString found = value(key); isSet(found)) {
            return QString(key) + '=' + found.left(30);
        }
    }
    return {};
}

QString OsmTags::otherKind(const char* key) const
{
    const bool isFromOsm = !value("osm_id").isEmpty() || !value("osm_way_id").isEmpty() ||
                           !value("@id").isEmpty() || value("id").startsWith("way/") ||
                           value("id").startsWith("relation/");
    // A line that the user has added to an extract has no id, and another agency's layer may have fields such
    // as ROUTE. Only a plain tag speaks against those.
    const bool hasKey = m_feature.GetFieldIndex(key) >= 0 || m_feature.GetFieldIndex("other_tags") >= 0;
    const bool isPlain = isOneOf(value("railway"), railClasses) || isOneOf(value("waterway"), waterClasses) ||
                         isOneOf(value("barrier"), u"fence wall hedge") ||
                         isOneOf(value("power"), u"line minor_line") ||
                         isOneOf(value("highway"), waysForWalking) || isRoadClass(value("highway"));
    const QString other = kind();
    if (isFromOsm && hasKey && other.isEmpty()) {
        return tr("others");
    }
    return isFromOsm || isPlain ? other : QString();
}

QString OsmTags::whyNoRoad() const
{
    const QString fclass = value("fclass");
    const QString highway = value("highway");
    const QString way = highway.isEmpty() ? fclass : highway;
    const bool takesVehicles =
        isOneOf(value("motor_vehicle"), u"yes designated permissive private destination");
    if ((isOneOf(way, waysForWalking) && !takesVehicles) || (isOneOf(way, waysNotThere) && isSet(way))) {
        return kind();
    }
    if (highway.isEmpty() && !fclass.isEmpty()) {
        // Other agencies have a field of this name too, with classes of their own.
        const bool isKnown =
            !value("osm_id").isEmpty() || isOneOf(fclass, railClasses) || isOneOf(fclass, waterClasses);
        if (isKnown && !isRoadClass(fclass)) {
            return kind();
        }
    } else if (highway.isEmpty()) {
        if (QString other = otherKind("highway"); !other.isEmpty()) {
            return other;
        }
    }
    // A road under a building or a snow shed is at ground level.
    const QString tunnel = value("tunnel");
    const bool isUnderground =
        isOneOf(tunnel, u"yes t true 1 y flooded") || value("location") == "underground";
    return isUnderground ? "tunnel=yes" : QString();
}

QString OsmTags::whyNoWater() const
{
    const QString waterway = value("waterway");
    if (isOneOf(waterway, u"dam weir lock_gate boatyard")) {
        return kind();
    }
    if (isSet(waterway) || isSet(value("water")) || isOneOf(value("natural"), u"water coastline bay") ||
        isOneOf(value("landuse"), waterClasses) || isOneOf(value("fclass"), waterClasses)) {
        return {};
    }
    return otherKind("waterway");
}

} // namespace rigroute
