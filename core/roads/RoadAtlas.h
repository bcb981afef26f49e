#pragma once

#include "Road.h"

#include <map>

namespace rigroute {

/// Two sites, the lower index first.
using SitePair = std::pair<int, int>;

inline SitePair sitePair(int a, int b)
{
    return a < b ? SitePair{a, b} : SitePair{b, a};
}

/// Knows the road between sites. It never changes, so threads may share it.
class RoadAtlas {
public:
    virtual ~RoadAtlas() = default;

    /// From site to site exactly, with at least two points. A pair has one road, used both ways.
    Road road(int from, int to) const;

private:
    virtual Road roadOf(SitePair pair) const = 0;
};

/// Level straight lines, for a campaign without a DEM.
class StraightRoads : public RoadAtlas {
public:
    explicit StraightRoads(std::vector<Point> sites) : m_sites(std::move(sites)) {}

private:
    Road roadOf(SitePair pair) const override;

    std::vector<Point> m_sites;
};

/// Roads that were read back from a project. It has only the pairs that the project's plans use.
class StoredRoads : public RoadAtlas {
public:
    explicit StoredRoads(std::map<SitePair, Road> roads) : m_roads(std::move(roads)) {}

private:
    Road roadOf(SitePair pair) const override { return m_roads.at(pair); }

    std::map<SitePair, Road> m_roads;
};

} // namespace rigroute
