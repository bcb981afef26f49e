#pragma once

#include <vector>

// When each machine does what. All times are working hours from the campaign's start.

namespace rigroute::drilling {

/// What a rig waits for.
enum class Delay { None, Dozer, Closure, Date, Hole };

/// One leg of a rig and the work at its end. The rig may wait before it leaves, and after it arrives.
struct Visit {
    int rig;
    int sequence; ///< From 1.
    int from;
    int site;
    bool isHole;   ///< Else the rig's way home.
    double isFree; ///< When the rig has ended the work before, or is first available.
    double leaves;
    double arrives;
    double starts; ///< When it begins to set up.
    double drills; ///< When it is set up.
    double ends;
    Delay delay = Delay::None; ///< The last thing that it waited for.

    double waiting() const { return (leaves - isFree) + (starts - arrives); }
};

/// A dozer's move to a road or a pad, and its work there.
struct DozerTask {
    int piece;
    int dozer;       ///< From 0.
    bool isReversed; ///< It builds the road from its last point.
    double leaves;
    double starts;
    double ends;
};

/// The legs in the order in which the dozers prepare them. The leg to a hole has that hole's number, and
/// the rigs' ways home follow the holes.
using DozerOrder = std::vector<int>;

/// How far drilling times stray from the plan's: the standard deviations of their logarithms.
struct Spread {
    double perHole = 0.3;
    double common = 0.15; ///< Of one factor for the whole campaign.

    bool operator==(const Spread&) const = default;
};

} // namespace rigroute::drilling
