#pragma once

#include "earthworks/Sections.h"

namespace rigroute {

/// The cells of a design's FinishedGround with the deepest cut and the deepest fill, found without building
/// it. Either is missing if the design has none.
struct DeepestPlaces {
    struct Place {
        int piece;
        Point at;
        double depth; ///< Positive.
    };

    std::optional<Place> cut;
    std::optional<Place> fill;

    static DeepestPlaces of(const Sections& sections);
};

} // namespace rigroute
