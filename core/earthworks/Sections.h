#pragma once

#include "base/PointIndex.h"
#include "earthworks/Beds.h"
#include "earthworks/CrossSection.h"
#include "terrain/Surface.h"

namespace rigroute {

/// Cuts sections through a design, by the rule that builds its FinishedGround. The design must outlive it.
class Sections {
public:
    explicit Sections(const Design& design);

    const Design& design() const { return m_design; }
    const Surface& ground() const { return m_ground; }
    const std::vector<Bed>& beds() const { return m_beds; }

    Shaping shapingAt(Point place) const;
    /// The piece whose bed holds a place. A pad comes before the road that enters it.
    std::optional<int> bedAt(Point place) const;
    /// The piece whose bed or batter holds a place, or else the nearest within a batter's reach.
    std::optional<int> pieceNear(Point place) const;

    /// The station of a road, in plan, whose section passes through a place.
    double stationOf(int road, Point place) const;
    /// Square to a road, looking towards its end.
    CrossSection acrossRoad(int road, double station) const
    {
        return acrossRoad(road, station, std::nullopt);
    }
    /// The same through a place on the road or its batters, which is marked.
    CrossSection acrossRoadAt(int road, Point place) const
    {
        return acrossRoad(road, stationOf(road, place), place);
    }
    /// Two through a pad's centre, at right angles. The first passes through `place` and marks it. Without
    /// one they are parallel to the sides, and the first is on the steeper ground.
    std::array<CrossSection, 2> acrossPad(int pad, std::optional<Point> place = {}) const;

private:
    std::vector<const Bed*> bedsNear(Point place, double radius) const;
    CrossSection acrossRoad(int road, double station, std::optional<Point> mark) const;
    /// Fills in one that has its piece, its plane, its level and its bed.
    CrossSection measured(CrossSection section, double station, std::optional<Point> mark) const;

    const Design& m_design;
    Surface m_ground;
    std::vector<Bed> m_beds;
    PointIndex<Bed> m_index;
    double m_bedRadius = 0; ///< The largest.
};

} // namespace rigroute
