#include "earthworks/LongSection.h"

namespace rigroute {

LongSection LongSection::ofWay(const Road& way, Grade limit, const Sections* sections)
{
    LongSection section;
    section.follow(way, limit, sections, true);
    return section;
}

LongSection LongSection::ofRoad(const Sections& sections, int road)
{
    const Alignment& alignment = sections.design().roads[road].alignment;
    LongSection section;
    section.follow(alignment.centreLine(), sections.design().rules.maxGrade, &sections, false);
    // Chords are a little shorter than their arcs.
    const double stretch = alignment.planLength() / std::max(section.length(), 1e-9);
    for (Station& station : section.m_stations) {
        station.chainage *= stretch;
    }
    return section;
}

void LongSection::follow(const Road& way, Grade limit, const Sections* sections, bool isOnSlope)
{
    if (way.points.empty()) {
        return;
    }
    const auto groundUnder = [sections](const RoadPoint& point) {
        // A way across a pad is marked as existing too.
        const bool isBuilt = sections && (!point.existing || sections->bedAt(point.at));
        return isBuilt ? sections->ground().heightAt(point.at) : point.z;
    };
    constexpr double mostStations = 20'000;
    const double spacing = sections ? std::max(1.0, way.length() / mostStations) : infinity;
    m_stations.push_back({0, way.points.front(), way.points.front().z});
    for (const RoadPoint& to : way.points) {
        const Station from = m_stations.back();
        const double run = distance(from.point.at, to.at);
        const double length = isOnSlope ? pieceLength(from.point, to) : run;
        const double parts = run > 0 ? std::max(1.0, std::ceil(run / spacing)) : 0;
        for (int part = 1; part <= parts; ++part) {
            const double share = part / parts;
            const RoadPoint point = part == parts
                                        ? to
                                        : RoadPoint{between(from.point.at, to.at, share),
                                                    std::lerp(from.point.z, to.z, share), to.existing};
            m_stations.push_back({from.chainage + share * length, point, groundUnder(point),
                                  (to.z - from.point.z) / run, (to.at - from.point.at) * (1 / run),
                                  isSteep(from.point, to, limit)});
        }
    }
    if (m_stations.size() > 1) {
        m_stations[0].point.existing = m_stations[1].point.existing;
        m_stations[0].ground = groundUnder(m_stations[0].point);
    }
}

LongSection::Station LongSection::at(double chainage) const
{
    const auto after = std::ranges::lower_bound(m_stations.begin() + 1, m_stations.end() - 1, chainage, {},
                                                &Station::chainage);
    const Station& before = *(after - 1);
    Station station = *after;
    station.chainage = std::clamp(chainage, before.chainage, after->chainage);
    const double share =
        (station.chainage - before.chainage) / std::max(after->chainage - before.chainage, 1e-9);
    station.point.at = between(before.point.at, after->point.at, share);
    station.point.z = std::lerp(before.point.z, after->point.z, share);
    station.ground = std::lerp(before.ground, after->ground, share);
    return station;
}

LongSection::Station LongSection::nearestTo(Point place) const
{
    double least = infinity;
    double chainage = 0;
    for (std::size_t i = 1; i < m_stations.size(); ++i) {
        const Station& from = m_stations[i - 1];
        const Station& to = m_stations[i];
        const double share = nearestShare(from.point.at, to.point.at, place);
        if (const double gap = distance(place, between(from.point.at, to.point.at, share));
            gap < least - 1e-6) {
            least = gap;
            chainage = std::lerp(from.chainage, to.chainage, share);
        }
    }
    return at(chainage);
}

} // namespace rigroute
