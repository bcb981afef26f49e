#include "roads/RoadWorks.h"

#include <boost/geometry/algorithms/disjoint.hpp>
#include <boost/geometry/geometries/register/box.hpp>
#include <boost/geometry/geometries/register/point.hpp>
#include <boost/geometry/index/rtree.hpp>
#include <boost/geometry/strategies/strategies.hpp>

#include <algorithm>

BOOST_GEOMETRY_REGISTER_POINT_2D(rigroute::Point, double, boost::geometry::cs::cartesian, x, y)
BOOST_GEOMETRY_REGISTER_BOX(rigroute::Box, rigroute::Point, low, high)

namespace rigroute {

namespace {

double slopeAlong(const Terrain& terrain, Point place, Point direction, double span)
{
    const Point half = direction * (span / 2);
    const double rise = terrain.heightAt(place + half) - terrain.heightAt(place - half);
    return std::isnan(rise) ? 0 : rise / span;
}

int inPercent(double slope)
{
    return static_cast<int>(std::lround(std::min<double>(100 * std::abs(slope), steepestSidePercent)));
}

} // namespace

int sideSlopePercent(const Terrain& terrain, Point from, Point to)
{
    const double run = std::max(distance(from, to), 1e-9);
    return inPercent(
        slopeAlong(terrain, between(from, to, 0.5), leftOf(to - from) * (1 / run), sideSlopeSpan));
}

int slopePercent(const Terrain& terrain, Point place)
{
    return inPercent(std::hypot(slopeAlong(terrain, place, {1, 0}, padSlopeSpan),
                                slopeAlong(terrain, place, {0, 1}, padSlopeSpan)));
}

std::vector<int> assignPads(std::span<const Point> collars, double padSize)
{
    namespace bgi = boost::geometry::index;
    bgi::rtree<std::pair<Point, int>, bgi::linear<16>> centres;
    std::vector<std::pair<Point, int>> nearby;
    std::vector<int> pads;
    for (int count = 0; const Point collar : collars) {
        int pad = count;
        nearby.clear();
        centres.query(bgi::intersects(Box{collar, collar}.grown(std::abs(padSize))),
                      std::back_inserter(nearby));
        for (const auto& [centre, other] : nearby) {
            if (distance(centre, collar) <= padSize / 2) {
                pad = std::min(pad, other);
            }
        }
        if (pad == count && collar.isFinite()) {
            centres.insert({collar, pad});
        }
        count = std::max(count, pad + 1);
        pads.push_back(pad);
    }
    return pads;
}

std::size_t RoadTakeoff::PieceHash::operator()(const PieceKey& key) const
{
    std::uint64_t hash = 0;
    for (const Millimetres coordinate : key) {
        hash = (hash ^ static_cast<std::uint64_t>(coordinate)) * 0x9e3779b97f4a7c15U;
    }
    return hash ^ (hash >> 32U);
}

int RoadTakeoff::idOf(const RoadPoint& a, const RoadPoint& b)
{
    const PieceKey forward{toMillimetres(a.at.x), toMillimetres(a.at.y), toMillimetres(b.at.x),
                           toMillimetres(b.at.y)};
    const PieceKey key = std::min(forward, {forward[2], forward[3], forward[0], forward[1]});
    return m_pieceIds.try_emplace(key, static_cast<int>(m_pieceIds.size())).first->second;
}

void RoadTakeoff::takeAsBuilt(const Road& road)
{
    for (std::size_t end = 1; end < road.points.size(); ++end) {
        idOf(road.points[end - 1], road.points[end]);
    }
    m_builtPieces = static_cast<int>(m_pieceIds.size());
}

const RoadTakeoff::Leg& RoadTakeoff::leg(SitePair pair)
{
    if (const auto known = m_legs.find(pair); known != m_legs.end()) {
        return known->second;
    }
    Leg made{m_lookup.road(pair.first, pair.second)};
    const std::vector<int> bends = made.road.switchbacks();
    for (int end = 1; end < std::ssize(made.road.points); ++end) {
        const RoadPoint& a = made.road.points[end - 1];
        const RoadPoint& b = made.road.points[end];
        if (const int id = b.existing || a.at == b.at ? -1 : idOf(a, b); id >= m_builtPieces) {
            made.pieces.push_back(
                {id, static_cast<float>(pieceLength(a, b)), static_cast<float>(distance(a.at, b.at)),
                 static_cast<std::uint8_t>(m_terrain ? sideSlopePercent(*m_terrain, a.at, b.at) : 0),
                 isSteep(a, b, m_limit), std::ranges::binary_search(bends, end), end});
        }
    }
    m_lastSeen.resize(m_pieceIds.size());
    return m_legs[pair] = std::move(made);
}

template <class Visit>
void RoadTakeoff::forEachNewPiece(std::span<const SitePair> legs, Visit visit)
{
    ++m_walks;
    for (int index = 0; index < std::ssize(legs); ++index) {
        const Leg& driven = leg(legs[index]);
        for (const Piece& piece : driven.pieces) {
            if (m_lastSeen[piece.id] != m_walks) {
                m_lastSeen[piece.id] = m_walks;
                visit(index, driven.road, piece);
            }
        }
    }
}

RoadWorks RoadTakeoff::works(std::span<const SitePair> legs)
{
    RoadWorks sum;
    forEachNewPiece(legs, [&](int, const Road&, const Piece& piece) {
        sum.newLength += piece.length;
        sum.lengthBySideSlope[piece.sideSlope] += piece.run;
        if (piece.isSteep) {
            sum.steepLength += piece.length;
        }
        sum.switchbacks += piece.endsSwitchback ? 1 : 0;
    });
    return sum;
}

std::vector<double> RoadTakeoff::newLengths(std::span<const SitePair> legs)
{
    std::vector<double> lengths(legs.size());
    forEachNewPiece(legs,
                    [&](int index, const Road&, const Piece& piece) { lengths[index] += piece.length; });
    return lengths;
}

std::vector<std::pair<Road, int>> RoadTakeoff::newRoads(std::span<const SitePair> legs)
{
    const auto keyOf = [](const RoadPoint& point) { return std::pair(point.at.x, point.at.y); };
    std::map<std::pair<double, double>, int> piecesAt;
    forEachNewPiece(legs, [&](int, const Road& road, const Piece& piece) {
        ++piecesAt[keyOf(road.points[piece.end - 1])];
        ++piecesAt[keyOf(road.points[piece.end])];
    });
    std::vector<std::pair<Road, int>> roads;
    const RoadPoint* last = nullptr;
    forEachNewPiece(legs, [&](int index, const Road& road, const Piece& piece) {
        if (const RoadPoint& start = road.points[piece.end - 1];
            &start != last || piecesAt[keyOf(start)] > 2) {
            roads.emplace_back(Road{{{start.at, start.z}}}, index);
        }
        last = &road.points[piece.end];
        roads.back().first.points.push_back(*last);
    });
    return roads;
}

} // namespace rigroute
