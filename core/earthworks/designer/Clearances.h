#pragma once

#include "earthworks/designer/Landscape.h"
#include "earthworks/designer/StarShape.h"

#include <optional>

namespace rigroute::designer {

/// The distances that a star keeps: between beds, enough for a batter to make up the height between them;
/// from a boundary, enough for the batter to meet the ground; and roads off all pads.
class Clearances {
public:
    /// Only what lies near at the start is kept clear of, so nothing should move further than this.
    static constexpr double reach = 6;

    Clearances(const Landscape& land, const Snapshot& before, const StarShape& start, double strictness);

    void describe(const StarShape& shape, QuadraticModel& model) const;

private:
    /// A node or a pad of the star, or anything else.
    struct Body {
        static constexpr int none = -1;

        Point at; ///< For the star's pad, in the pad's own axes.
        double z = 0;
        const Square* square = nullptr; ///< Of another pad.
        int node = none;                ///< Of the star.
        bool isOwnPad = false;
        bool isMidway = false; ///< It lies half-way from the node to the next.
    };
    /// The gap between two bodies is at least `clearance`, plus the run of a batter for the height between
    /// them. The first is taken as a point.
    struct Rule {
        Body point;
        Body other;
        double clearance = 0;  ///< Negative where some height needs no batter.
        double runIfAbove = 0; ///< For each metre that the point is above the other.
        double runIfBelow = 0;
        /// For beds, which may overlap at one level: the distance at which their edges touch.
        std::optional<double> touching;
        double weight = 0;
    };
    struct Measure {
        double excess;
        Point at;        ///< The point.
        NodeSlope slope; ///< By the point. That by the other is its opposite.
    };

    static Measure measure(const Rule& rule, const StarShape& shape);
    void add(Rule rule, bool otherMoves);
    void addBeds(const Body& point, const Body& other, double touching, bool otherMoves);
    void addPadAndPoint(const Body& point, const Body& pad, double width, double clearance, bool otherMoves);
    void addObstacles(const Body& own, Point place);
    void addNode(const StarShape::Span& span, int node);
    void addMouth(const StarShape::Span& span, int pad);
    void addPad();
    double padClearance(int road, int node, int pad) const;

    const Landscape& m_land;
    const Snapshot& m_before;
    const StarShape& m_start;
    double m_strictness;
    std::vector<Rule> m_rules;
};

} // namespace rigroute::designer
