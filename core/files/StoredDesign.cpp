#include "files/StoredDesign.h"

#include "base/Limits.h"
#include "earthworks/DesignedNetwork.h"
#include "files/JsonFields.h"

namespace rigroute {
// Inline, so that the reader and the writer find each describe() by its argument.
inline namespace {

void describe(auto& fields, DesignRules& rules)
{
    fields("road_width_m", rules.formation.roadWidth);
    fields("pad_size_m", rules.formation.padSize);
    fields("cut_batter", rules.formation.cutBatter);
    fields("fill_batter", rules.formation.fillBatter);
    fields("max_grade_ratio", rules.maxGrade);
    fields("min_radius_m", rules.minRadius);
    fields("collar_tolerance_m", rules.collarTolerance);
    fields("stream_ha", rules.streamHectares);
    fields("clearing_price", rules.clearingPrice);
    fields("earth_price", rules.earthPrice);
    fields("crossing_price", rules.crossingPrice);
}

void describe(auto& fields, Earthwork& work)
{
    fields("cut_m3", work.quantities.cut);
    fields("fill_m3", work.quantities.fill);
    fields("area_m2", work.quantities.area);
    fields("deepest_m", work.deepest);
    fields("deepest_at", work.deepestAt);
    fields("open_batter", work.isOpen);
}

void describe(auto& fields, RoadPoint& point)
{
    describe(fields, point.at);
    fields("z", point.z);
}

void describe(auto& fields, Alignment::Corner& corner)
{
    describe(fields, corner.at);
    fields("tangent_m", corner.tangent);
}

void describe(auto& fields, Alignment& alignment)
{
    fields("corners", alignment.corners);
    fields("profile", alignment.profile);
}

void describe(auto& fields, DesignedRoad& road)
{
    describe(fields, road.alignment);
    fields("from_pad", road.fromPad);
    fields("to_pad", road.toPad);
    describe(fields, road.work);
    fields("waypoints", road.waypoints);
    fields("unsteered", road.unsteered);
}

void describe(auto& fields, Square& square)
{
    fields("centre", square.centre);
    fields("axis", square.axis);
    fields("half_side_m", square.half);
}

void describe(auto& fields, UnturnedPad& pad)
{
    describe(fields, pad.square);
    fields("level_m", pad.level);
}

void describe(auto& fields, Pad& pad)
{
    describe(fields, pad.square);
    fields("level_m", pad.level);
    fields("for_drilling", pad.isDrillPad);
    fields("built", pad.isBuilt);
    fields("joins", pad.joins);
    describe(fields, pad.work);
    fields("unturned", pad.unturned);
}

void describe(auto& fields, DesignedSite& site)
{
    fields("planned", site.planned);
    describe(fields, site.point);
    fields("pad", site.pad);
    fields("collar", site.isCollar);
}

void describe(auto& fields, StreamCrossing& crossing)
{
    describe(fields, crossing.point);
    fields("piece", crossing.piece);
    fields("catchment_ha", crossing.catchment.hectares);
    fields("catchment_is_partial", crossing.catchment.isPartial);
    fields("mapped", crossing.isMapped);
}

void describe(auto& fields, Breach& breach)
{
    fields("kind", breach.kind);
    describe(fields, breach.at);
    fields("size", breach.size);
}

void describe(auto& fields, Design& design)
{
    fields("rules", design.rules);
    fields("roads", design.roads);
    fields("pads", design.pads);
    fields("sites", design.sites);
    fields("existing_roads", design.existingRoads);
    fields("crossings", design.crossings);
    fields("unmet", design.breaches);
    fields("footprint", design.footprint);
    fields("cuts", design.cuts);
    fields("fills", design.fills);
    fields("ground", design.ground);
}

/// A design is drawn and built into its ground again, so everything must lie on that ground and be of a size
/// that takes a bounded time.
class Validator {
public:
    Validator(const Design& design, QString path)
        : m_design(design), m_path(std::move(path)), m_area(design.ground.grid().bounds().grown(1000))
    {
    }

    void run() const
    {
        const DesignRules& rules = m_design.rules;
        const Formation& formation = rules.formation;
        require(std::ranges::all_of(std::array{formation.roadWidth, formation.padSize, formation.cutBatter,
                                               formation.fillBatter, rules.minRadius},
                                    [](double size) { return size >= 0.05 && size <= 500; }),
                "rules");
        require(m_design.ground.grid().cellCount() > 0 && m_area.low.length() < 1e9 &&
                    m_area.high.length() < 1e9,
                "ground");
        double length = 0;
        for (const DesignedRoad& road : m_design.roads) {
            require(isPad(road.fromPad) && isPad(road.toPad) && isSound(road.alignment), "roads");
            require(std::ranges::all_of(road.waypoints, [&](Point at) { return m_area.contains(at); }) &&
                        (road.unsteered ? isSound(*road.unsteered) : road.waypoints.empty()),
                    "roads");
            length +=
                std::max(road.alignment.planLength(), road.unsteered ? road.unsteered->planLength() : 0);
        }
        require(length <= limits::designedMetres, "roads");
        require(std::ranges::all_of(
                    m_design.pads,
                    [&](const Pad& pad) {
                        return isSound(pad.square, pad.level) &&
                               (!pad.unturned || isSound(pad.unturned->square, pad.unturned->level)) &&
                               pad.joins.size() <= 100 &&
                               std::ranges::all_of(pad.joins, [&](Point at) { return m_area.contains(at); });
                    }),
                "pads");
        require(!m_design.sites.empty() &&
                    std::ssize(m_design.sites) <= limits::holes + 2 * limits::rigs + 1 &&
                    std::ranges::all_of(m_design.sites,
                                        [&](const DesignedSite& site) {
                                            return isOnGround(site.point) && m_area.contains(site.planned) &&
                                                   (isPad(site.pad) ||
                                                    (site.pad == DesignedSite::noPad && !site.isCollar));
                                        }),
                "sites");
        require(std::ranges::none_of(m_design.existingRoads,
                                     [](const Road& road) { return road.points.empty(); }),
                "existing_roads");
        require(std::ranges::all_of(m_design.crossings,
                                    [&](const StreamCrossing& crossing) {
                                        return isOnGround(crossing.point) && crossing.piece >= 0 &&
                                               crossing.piece < m_design.pieceCount();
                                    }),
                "crossings");
        for (const std::vector<Area>* areas : {&m_design.footprint, &m_design.cuts, &m_design.fills}) {
            for (const Area& area : *areas) {
                require(!area.rings.empty() && std::ranges::none_of(area.rings, &Line::empty), "footprint");
            }
        }
        require(DesignedNetwork(m_design).joinsAllSites(), "roads");
    }

private:
    void require(bool holds, const char* key) const
    {
        JsonReader::require(holds, m_path + '.' + key, tr("as RigRoute saved it"));
    }
    bool isPad(int index) const { return index >= 0 && index < std::ssize(m_design.pads); }
    bool isOnGround(const RoadPoint& point) const
    {
        return m_area.contains(point.at) && std::abs(point.z) < 1e6;
    }

    bool isSound(const Square& square, double level) const
    {
        return isOnGround({square.centre, level}) && std::abs(square.axis.length() - 1) < 1e-6 &&
               square.half > 0 && square.half <= 250;
    }

    bool isSound(const Alignment& alignment) const
    {
        const auto isMisplaced = [&](const Alignment::Corner& a, const Alignment::Corner& b) {
            return !m_area.contains(a.at) || !m_area.contains(b.at) || std::min(a.tangent, b.tangent) < 0 ||
                   a.tangent + b.tangent > distance(a.at, b.at) + 0.01;
        };
        return alignment.corners.size() >= 2 &&
               std::ranges::adjacent_find(alignment.corners, isMisplaced) == alignment.corners.end() &&
               alignment.profile.size() >= 2 && std::ranges::is_sorted(alignment.profile, {}, &Point::x) &&
               std::ranges::all_of(alignment.profile, [](Point point) { return std::abs(point.y) < 1e6; });
    }

    const Design& m_design;
    QString m_path;
    Box m_area;
};

} // namespace

QJsonValue designToJson(const Design& design)
{
    return JsonWriter::toJson(design);
}

Design designFromJson(const QJsonValue& json, const QString& path)
{
    Design design;
    JsonReader::fromJson(json, design, path);
    Validator(design, path).run();
    return design;
}

} // namespace rigroute
