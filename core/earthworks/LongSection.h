#pragma once

#include "earthworks/Sections.h"

namespace rigroute {

/// The finished level and the natural ground along a centre line.
class LongSection {
public:
    struct Station {
        double chainage;
        RoadPoint point;
        double ground; ///< The same as the road's height where nothing is designed.
        // Of the piece that ends here.
        double grade = 0; ///< Rise over run, negative downhill.
        Point heading;
        bool isSteep = false;

        /// Positive for fill.
        double change() const { return point.z - ground; }
    };

    LongSection() = default;
    /// Of a way that a rig travels, with chainages on the slope. `sections` may be null.
    static LongSection ofWay(const Road& way, Grade limit, const Sections* sections);
    /// Of one designed road, whose stations in plan are the chainages.
    static LongSection ofRoad(const Sections& sections, int road);

    /// There is one at each vertex, and on a design enough between them to show the ground.
    const std::vector<Station>& stations() const { return m_stations; }
    double length() const { return m_stations.empty() ? 0 : m_stations.back().chainage; }

    // These need a length.
    Station at(double chainage) const;
    /// The first of the places that are nearest in plan.
    Station nearestTo(Point place) const;

private:
    void follow(const Road& way, Grade limit, const Sections* sections, bool isOnSlope);

    std::vector<Station> m_stations;
};

} // namespace rigroute
