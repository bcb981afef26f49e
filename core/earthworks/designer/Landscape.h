#pragma once

#include "base/PointIndex.h"
#include "earthworks/designer/Brief.h"
#include "terrain/Drainage.h"
#include "terrain/Surface.h"

namespace rigroute::designer {

/// A point that the works must keep their distance from.
struct Obstacle {
    enum class Kind {
        Boundary, ///< Of a no-go area or of the lease: no batter may reach it.
        Rim,      ///< Of the terrain or of a void: no bed may reach it.
        Road,     ///< On an existing road: no bed may be too near for the height between them.
    };

    Point at;
    double z = 0;
    Kind kind = Kind::Boundary;
};

/// All that a design is laid on, in the form in which it is quick to ask.
class Landscape {
public:
    explicit Landscape(const Brief& given);

    const Brief& brief;
    /// The brief's, with all prices scaled alike, so that the search needs no other weights for other prices.
    DesignRules rules;
    Surface ground;
    Drainage drainage;
    /// The user's watercourses, and then the terrain's own where the user has none.
    std::vector<Line> streams;
    /// The price of a metre of road in a stream's bed.
    Surface streamPrice;
    PointIndex<Obstacle> obstacles;

    /// The level of an existing road at one of its points.
    double existingLevel(Point place) const;

private:
    std::vector<Obstacle> findObstacles() const;

    PointIndex<RoadPoint> m_built;
};

} // namespace rigroute::designer
