#pragma once

#include "base/Geometry.h"

#include <optional>

namespace rigroute {

/// The ground before and after the works, in an upright plane through one road or pad. Offsets are metres to
/// the right of `centre`, for someone who looks at the plane.
struct CrossSection {
    struct Sample {
        double offset;
        double ground;
        double finished;
        bool isOwn; ///< It is this bed, or one of its batters. Other works may lie in the same plane.

        /// Positive for fill.
        double change() const { return finished - ground; }
    };
    /// From one offset to a larger.
    struct Span {
        double from = 0;
        double to = 0;

        double width() const { return to - from; }
    };

    int piece = 0;
    Point centre;
    Point right; ///< Of length 1.
    double level = 0;
    Span bed;
    Span works;                  ///< The bed and its batters.
    std::vector<Sample> samples; ///< From left to right, further than any batter reaches.

    // Of its own works only.
    double cutArea = 0; ///< Square metres.
    double fillArea = 0;
    std::optional<Sample> deepestCut;
    std::optional<Sample> deepestFill;

    /// The place that it was asked to pass through.
    std::optional<Sample> marked;

    Point placeOf(double offset) const { return centre + right * offset; }
    /// The direction in which it is seen.
    Point heading() const { return leftOf(right); }
    /// Makes it the same section as seen from behind.
    void turnRound();
};

} // namespace rigroute
