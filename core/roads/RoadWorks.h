#pragma once

#include "roads/RoadLookup.h"
#include "routing/Routes.h"
#include "terrain/Terrain.h"

#include <boost/container_hash/hash.hpp>

#include <array>
#include <unordered_map>

namespace rigroute {

/// Side slopes are counted in whole percent, up to this.
constexpr int steepestSidePercent = 90;

/// The metres over which slopes are taken.
constexpr double sideSlopeSpan = 8;
constexpr double padSlopeSpan = 20;

/// That of the ground across a piece of road. It is 0 where the ground is not known.
int sideSlopePercent(const Terrain& terrain, Point from, Point to);
/// That of the ground round a place, on the scale of a pad.
int slopePercent(const Terrain& terrain, Point place);

/// What must be built for a plan. Each piece of road counts once, however many legs use it, and an existing
/// road not at all.
struct RoadWorks {
    double newLength = 0;
    double steepLength = 0;
    int switchbacks = 0;

    std::array<double, steepestSidePercent + 1> lengthBySideSlope{}; ///< In plan.
};

/// For each collar, the number of its pad, from 0. One that stands on the pad of an earlier one shares it.
std::vector<int> assignPads(std::span<const Point> collars, double padSize);

/// Measures the works of plans. It draws each road only once, so a whole front is quickly done.
class RoadTakeoff {
public:
    struct Piece {
        int id; ///< The same for every leg that drives it, in either direction.
        float length;
        float run;
        std::uint8_t sideSlope;
        bool isSteep;
        bool endsSwitchback;
        int end; ///< Its last vertex in the leg's road.
    };
    struct Leg {
        Road road;
        std::vector<Piece> pieces; ///< Those that are not on an existing road.
    };

    /// Without a terrain, all ground counts as level.
    RoadTakeoff(const RoadLookup& lookup, Grade limit, const Terrain* terrain = nullptr)
        : m_lookup(lookup), m_limit(limit), m_terrain(terrain)
    {
    }

    /// The road of a pair, from its lower site. The reference lasts as long as this object.
    const Leg& leg(SitePair pair);
    const Road& road(SitePair pair) { return leg(pair).road; }

    /// Leaves its pieces out of all works. Call it before anything is measured.
    void takeAsBuilt(const Road& road);

    RoadWorks works(std::span<const SitePair> legs);
    /// For each leg, the new road that no leg before it has driven.
    std::vector<double> newLengths(std::span<const SitePair> legs);
    /// The lines that make up the new road, each with the index of the first leg that drives it. They end at
    /// every junction, as a network's do in a GIS.
    std::vector<std::pair<Road, int>> newRoads(std::span<const SitePair> legs);

private:
    using PieceKey = std::array<Millimetres, 4>;
    struct PieceHash { // Faster than boost::hash, and called for every piece.
        std::size_t operator()(const PieceKey& key) const;
    };

    template <class Visit>
    void forEachNewPiece(std::span<const SitePair> legs, Visit visit);
    int idOf(const RoadPoint& a, const RoadPoint& b);

    const RoadLookup& m_lookup;
    Grade m_limit;
    const Terrain* m_terrain;
    std::unordered_map<SitePair, Leg, boost::hash<SitePair>> m_legs;
    std::unordered_map<PieceKey, int, PieceHash> m_pieceIds;
    std::vector<int> m_lastSeen; ///< By piece, the last walk that met it.
    int m_walks = 0;
    int m_builtPieces = 0; ///< They have the first ids.
};

} // namespace rigroute
