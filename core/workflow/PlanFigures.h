#pragma once

#include "Result.h"

namespace rigroute {

struct RigFigures {
    int holes = 0;
    double drilled = 0;
    double distance = 0;
};

/// What a planner weighs beside the two objectives. Lengths are in metres.
struct PlanFigures {
    RoadWorks works;
    double hectares = 0;
    std::vector<RigFigures> rigs;
};

/// Takes the figures and lines of a result's plans, and remembers the roads that it has drawn. For one
/// thread at a time.
class PlanReader {
public:
    PlanReader(std::shared_ptr<const Result> result, const Footprint& footprint);

    const Result& result() const { return *m_result; }
    /// Moves on to another front for the same sites and roads.
    void follow(std::shared_ptr<const Result> result) { m_result = std::move(result); }
    int pads() const { return m_pads; }
    PlanFigures figures(const Routes& plan);
    Road leg(int from, int to);
    std::vector<Road> newRoads(const Routes& plan) { return m_surveyor.newRoads(plan); }

private:
    std::shared_ptr<const Result> m_result;
    Footprint m_footprint;
    QuantitySurveyor m_surveyor;
    int m_pads;
};

} // namespace rigroute
