#include "RoadAtlas.h"

namespace rigroute {

Road RoadAtlas::road(int from, int to) const
{
    Road found = roadOf(sitePair(from, to));
    if (found.points.size() == 1) {
        found.points.push_back(found.points.front());
    }
    return from <= to ? found : found.reversed();
}

Road StraightRoads::roadOf(SitePair pair) const
{
    return {{{m_sites[pair.first]}, {m_sites[pair.second]}}};
}

} // namespace rigroute
