#pragma once

#include "roads/Road.h"

#include <map>

namespace rigroute {

/// Two sites, the lower index first.
using SitePair = std::pair<int, int>;

inline SitePair sitePair(int a, int b)
{
    return a < b ? SitePair{a, b} : SitePair{b, a};
}

/// Gives the road between two sites. It never changes, so threads may share it.
class RoadLookup {
public:
    virtual ~RoadLookup() = default;

    /// From site to site exactly, with at least two points. A pair has one road, used both ways.
    Road road(int from, int to) const
    {
        Road found = roadOf(sitePair(from, to));
        if (found.points.size() == 1) {
            found.points.push_back(found.points.front());
        }
        return from <= to ? found : found.reversed();
    }

private:
    virtual Road roadOf(SitePair pair) const = 0;
};

/// Level straight lines, for a campaign without a DEM.
class StraightRoads : public RoadLookup {
public:
    explicit StraightRoads(std::vector<Point> sites) : m_sites(std::move(sites)) {}

private:
    Road roadOf(SitePair pair) const override { return {{{m_sites[pair.first]}, {m_sites[pair.second]}}}; }

    std::vector<Point> m_sites;
};

/// Roads that were read back from a project. It has only the pairs that the project's plans use.
class StoredRoads : public RoadLookup {
public:
    explicit StoredRoads(std::map<SitePair, Road> roads) : m_roads(std::move(roads)) {}

private:
    Road roadOf(SitePair pair) const override { return m_roads.at(pair); }

    std::map<SitePair, Road> m_roads;
};

} // namespace rigroute
