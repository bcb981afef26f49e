#include "gis/tables/PlaceIndex.h"

#include <boost/geometry/algorithms/comparable_distance.hpp>
#include <boost/geometry/geometries/point_xy.hpp>
#include <boost/geometry/index/rtree.hpp>
#include <boost/geometry/strategies/strategies.hpp>

namespace rigroute {

namespace bgi = boost::geometry::index;

struct PlaceIndex::Tree {
    using Place = boost::geometry::model::d2::point_xy<double>;
    using Entry = std::pair<Place, int>;

    bgi::rtree<Entry, bgi::linear<16>> entries;
};

PlaceIndex::PlaceIndex(std::span<const Point> places)
{
    std::vector<Tree::Entry> entries;
    for (int index = 0; const Point place : places) {
        entries.emplace_back(Tree::Place(place.x, place.y), index++);
    }
    m_tree = std::make_unique<Tree>(Tree{decltype(Tree::entries)(entries)});
}

PlaceIndex::~PlaceIndex() = default;

std::vector<int> PlaceIndex::nearest(Point to, int count, double reach) const
{
    std::vector<Tree::Entry> found;
    m_tree->entries.query(bgi::nearest(Tree::Place(to.x, to.y), count), std::back_inserter(found));
    std::vector<int> indices;
    for (const auto& [place, index] : found) {
        if (distance(to, {place.x(), place.y()}) <= reach) {
            indices.push_back(index);
        }
    }
    std::ranges::sort(indices);
    return indices;
}

} // namespace rigroute
