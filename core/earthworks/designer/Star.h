#pragma once

#include "earthworks/designer/Clearances.h"

namespace rigroute::designer {

/// One pad with the roads that meet it, among all else as a snapshot has it. Its cost is its price, plus
/// `strictness` times the square of the metres by which each rule is broken.
class Star {
public:
    Star(const Landscape& land, const Snapshot& before, int pad, double strictness);

    const StarShape& start() const { return m_start; }
    void describe(const StarShape& shape, QuadraticModel& model) const;

private:
    void addRoad(const StarShape& shape, const StarShape::Span& span, QuadraticModel& model) const;
    /// Returns the turn at the node, in radians.
    double addBend(const StarShape& shape, int node, QuadraticModel& model) const;
    void addWaypoint(const StarShape& shape, const StarShape::Span& span, Point place,
                     QuadraticModel& model) const;
    void addGate(const StarShape& shape, int road, int node, int pad, QuadraticModel& model) const;
    void addFirstLeg(const StarShape& shape, int gate, int next, Point collar, QuadraticModel& model) const;
    void addPad(const DraftPad& pad, QuadraticModel& model) const;

    const Landscape& m_land;
    const Snapshot& m_before;
    double m_strictness;
    StarShape m_start;
    Clearances m_clearances;
};

} // namespace rigroute::designer
