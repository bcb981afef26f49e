#pragma once

#include "earthworks/Alignment.h"
#include "earthworks/Section.h"
#include "earthworks/Square.h"
#include "terrain/Constraints.h"
#include "terrain/Drainage.h"

#include <optional>

namespace rigroute {

/// What it takes to build one road or pad.
struct Earthwork {
    Quantities quantities;
    double deepest = 0; ///< The largest change of height: positive for fill, negative for cut.
    Point deepestAt;
    bool isOpen = false; ///< One of its batters has not met the ground where it is followed no further.

    /// Whether the user should look at it, given the depth that counts as deep.
    bool isMarked(double deep) const { return isOpen || std::abs(deepest) > deep; }
};

/// A pad as it was before the user turned it.
struct UnturnedPad {
    Square square;
    double level = 0;
};

/// A level square: for drilling, or for turning at a junction or at the depot.
struct Pad {
    Square square;
    double level = 0;
    bool isDrillPad = false;
    bool isBuilt = false; ///< Before the campaign was planned again. It takes no more work.
    Line joins;           ///< Where it meets existing roads.
    Earthwork work;
    std::optional<UnturnedPad> unturned; ///< Only if it is turned by hand.
};

/// It runs from the edge of one pad to the edge of another, away from the depot or the existing road.
struct DesignedRoad {
    Alignment alignment;
    int fromPad = 0;
    int toPad = 0;
    Earthwork work;
    Line waypoints; ///< The places that it was steered through, in order.
    /// As it was before it was steered, or before one of its pads was turned. Else none.
    std::optional<Alignment> unsteered;
};

/// Where a site is after the design.
struct DesignedSite {
    static constexpr int noPad = -1;

    Point planned;
    RoadPoint point;
    int pad = noPad; ///< A site on an existing road needs none, unless it is drilled.
    bool isCollar = false;

    double moved() const
    {
        return isCollar ? std::max(0.0, std::round(distance(planned, point.at) * 100) / 100) : 0;
    }
};

struct StreamCrossing {
    RoadPoint point;
    int piece = 0;
    Catchment catchment;
    bool isMapped = false; ///< It is on the user's layer, and not only in the DEM.
};

/// A rule that the design does not meet.
struct Breach {
    enum class Kind {
        Grade,      ///< The size is the grade as a ratio.
        Radius,     ///< The radius.
        Wall,       ///< The height that no batter between two beds can make up.
        OffPad,     ///< How far the collar is inside its pad.
        Traffic,    ///< How near to the collar it passes.
        NoGo,       ///< Square metres.
        Lease,      ///< Square metres.
        OffTerrain, ///< Square metres.
        SideSlope,  ///< The slope as a ratio.
    };

    Kind kind = Kind::Grade;
    Point at;
    double size = 0;
};

/// A network of roads and pads that can be built, with its quantities. It needs no other file.
/// Its *pieces* are counted from 0: the roads, and then the pads.
struct Design {
    DesignRules rules;
    std::vector<DesignedRoad> roads;
    std::vector<Pad> pads;
    std::vector<DesignedSite> sites;
    std::vector<Road> existingRoads; ///< From one junction, pad or site to the next.
    std::vector<StreamCrossing> crossings;
    std::vector<Breach> breaches;
    std::vector<Area> footprint;
    std::vector<Area> cuts;
    std::vector<Area> fills;
    Terrain ground{Grid()}; ///< Before the works, and some way round them.

    int pieceCount() const { return static_cast<int>(roads.size() + pads.size()); }
    int pieceOfPad(int pad) const { return static_cast<int>(roads.size()) + pad; }
    const Earthwork& workOf(int piece) const
    {
        return piece < std::ssize(roads) ? roads[piece].work : pads[piece - roads.size()].work;
    }
    Earthwork& workOf(int piece)
    {
        return piece < std::ssize(roads) ? roads[piece].work : pads[piece - roads.size()].work;
    }
    Quantities total() const
    {
        Quantities sum;
        for (int piece = 0; piece < pieceCount(); ++piece) {
            sum += workOf(piece).quantities;
        }
        return sum;
    }
};

} // namespace rigroute
