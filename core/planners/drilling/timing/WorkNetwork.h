#pragma once

#include "planners/drilling/timing/TimedCampaign.h"
#include "roads/RoadWorks.h"

namespace rigroute::drilling {

/// A campaign's roads and pads as pieces of work, which meet at nodes, and the way of each leg along them.
///
/// The pieces are a design's, or else the roads of some legs from one junction to the next. Any other leg
/// that leaves those has one piece of its own. For one thread at a time.
class WorkNetwork {
public:
    static constexpr int none = -1;

    struct Piece {
        int from = none; ///< A pad has no nodes: it is built where a way reaches it.
        int to = none;
        Point first;
        Point last;
        double span = 0;   ///< The metres that a dozer drives from node to node.
        double length = 0; ///< The metres to build.
        Quantities quantities;
        double hours = 0; ///< 0 for what is there already.
        SeasonSet seasons = 0;
        int inDesign = none;

        bool isPad() const { return from == none; }
    };
    struct Step {
        int piece;
        bool isReversed;

        bool operator==(const Step&) const = default;
    };
    struct Way {
        int start = none; ///< A node.
        std::vector<Step> steps;
        SeasonSet seasons = 0;
    };

    /// How the way between two sites is found.
    enum class Ways {
        Traced, ///< Along its road.
        /// From the ways of both sites to the depot. It is much quicker, and the same where the roads are a
        /// tree.
        Joined,
    };

    WorkNetwork(const TimedCampaign& campaign, RoadTakeoff& takeoff, std::span<const SitePair> legs,
                Ways ways = Ways::Traced);

    /// It ends with the pad of a hole. The reference lasts as long as this object.
    const Way& way(int from, int to);
    const std::vector<Piece>& pieces() const { return m_pieces; }
    const Road& lineOf(int piece) const { return m_lines[piece]; }
    int nodeCount() const { return m_nodeCount; }
    /// The points of the roads and ways that it has drawn, which measure the memory in use.
    std::size_t pointsDrawn() const { return m_pointsDrawn; }

private:
    using Place = std::pair<Millimetres, Millimetres>;
    using Segment = std::pair<Place, Place>;
    template <class Key, class Value>
    using Table = std::unordered_map<Key, Value, boost::hash<Key>>;
    /// A road without repeated points. `earthworks` has those of the segment which ends at each point.
    struct Trace {
        Road road;
        std::vector<Quantities> earthworks;

        Place placeAt(std::size_t point) const;
    };

    Trace traceOf(int from, int to);
    int nodeAt(Place place);
    int add(Piece piece, Road line);
    Piece pieceOf(const Trace& trace, std::size_t first, std::size_t last) const;
    void addRoad(const Piece& piece, Road line);
    int addPad(const Square& square, const Quantities& quantities, int inDesign);
    void addDesign(const Design& design);
    void addLegs(std::span<const SitePair> legs);
    Way traced(int from, int to);
    Way joined(int from, int to);
    void followDesign(const Trace& trace, Way& way) const;
    bool follow(const Trace& trace, Way& way) const;
    void addOwnPiece(const Trace& trace, int from, int to, Way& way);

    const TimedCampaign& m_campaign;
    RoadTakeoff& m_takeoff;
    Ways m_finding;
    std::vector<Piece> m_pieces;
    std::vector<Road> m_lines;
    int m_nodeCount = 0;
    std::size_t m_pointsDrawn = 0;
    Table<Place, int> m_nodes;
    Table<Segment, Step> m_firstSegments; ///< Of each road, from either end.
    Table<std::pair<int, int>, int> m_ownPieces;
    Table<std::pair<int, int>, Way> m_ways;
    std::vector<int> m_pads; ///< The piece of each new pad. A design's pads are its first nodes.
};

} // namespace rigroute::drilling
