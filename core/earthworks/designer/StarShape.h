#pragma once

#include "base/PointIndex.h"
#include "earthworks/designer/Draft.h"
#include "earthworks/designer/QuadraticModel.h"

namespace rigroute::designer {

/// A draft as it stood before a pass, with its nodes and pads indexed by place.
struct Snapshot {
    struct Entry {
        Point at;
        int owner; ///< A road or a pad.
        int node = 0;
    };

    Snapshot(Draft now, std::vector<bool> moving);

    Draft draft;
    std::vector<bool> isMoving; ///< By pad. No road joins two that move.
    std::vector<std::vector<int>> roadsAt;
    PointIndex<Entry> nodes;
    PointIndex<Entry> pads;
};

/// The variables of one pad and those of its roads that are not held: x, y and z of each node, and then the
/// pad's x, y, turn and level. The turn is counted in the metres that it moves the middle of a side.
struct StarShape {
    struct Span {
        int road;
        int first; ///< Among the nodes.
        int count;
    };

    StarShape(const Snapshot& snapshot, int index);

    int padIndex;
    DraftPad pad;
    std::vector<Span> spans;
    std::vector<RoadPoint> nodes;

    void move(const std::vector<double>& change);
    void storeIn(Draft& draft) const;
};

/// How a value changes with one node.
struct NodeSlope {
    Point byPlace;
    double byLevel = 0;
};

/// A term of the model in the nodes from `node` on.
inline QuadraticModel::Term termOf(double value, double weight, int node,
                                   std::initializer_list<NodeSlope> slopes)
{
    QuadraticModel::Term term{value, weight, 3 * node};
    for (const auto& [byPlace, byLevel] : slopes) {
        term.slopes[term.count++] = byPlace.x;
        term.slopes[term.count++] = byPlace.y;
        term.slopes[term.count++] = byLevel;
    }
    return term;
}

/// The same term, which also changes as the point of the pad that is now at `place` moves with it.
inline QuadraticModel::Term withPad(QuadraticModel::Term term, const DraftPad& pad, Point place,
                                    NodeSlope slope)
{
    term.borderSlopes = {slope.byPlace.x, slope.byPlace.y,
                         cross(place - pad.square.centre, slope.byPlace) / pad.square.half,
                         pad.isLevelFixed ? 0 : slope.byLevel};
    return term;
}

} // namespace rigroute::designer
