#pragma once

#include "Project.h"
#include "RoadNetwork.h"

namespace rigroute {

/// The depot or a hole.
struct Site {
    QString id;
    Point at; ///< Map metres.
    Millimetres depth = 0;

    bool operator==(const Site&) const = default;
};

/// How map metres lie on the Earth.
struct Placement {
    QString crs;              ///< As WKT; empty for a local grid.
    double metresPerUnit = 1; ///< Map metres are the coordinates of that CRS, times this.
    QString exportCrs;        ///< That of exports, unless another is asked for.

    bool operator==(const Placement&) const = default;
};

/// The roads that were searched, in little space, so that a run with other rigs or depths need not search
/// them again.
struct RoadCache {
    QByteArray key; ///< Of the ground, the sites and the rules.
    Grid grid;
    std::vector<Track> tracks;
};

/// What a run found. It stands on its own: plans can be shown, chosen and exported without the input files.
struct Result {
    enum class Ground { Terrain, StraightLines, Matrix, MatrixWithoutPlaces };

    QByteArray key; ///< Of all the inputs that the plans depend on.
    Placement placement;
    Ground ground = Ground::StraightLines;
    RoadLayout layout = RoadLayout::Direct;
    Grade maxGrade;
    std::vector<Site> sites; ///< The depot, then the holes.
    /// Both know at least the legs that the plans use.
    std::shared_ptr<const DistanceMatrix> distances;
    std::shared_ptr<const RoadAtlas> roads;
    std::shared_ptr<const RoadCache> cache; ///< May be null.
    PlanFront front;
    bool isProven = false;
    QStringList warnings;

    const Plan& plan(int index) const { return front.entries()[index]; }
    QStringList idsOf(const Route& route) const;
    Millimetres drilled(const Route& route) const;
    CostTable costs() const;
};

/// Each leg that a plan of the front drives, as the site that it leaves and the one that it reaches.
std::vector<std::pair<int, int>> legsOf(const PlanFront& front);

/// A front as the planner's choice ranks it.
struct Verdict {
    Ranking ranking;
    std::optional<int> chosen; ///< None if every plan is over a limit.

    static Verdict of(const Result& result, const Choice& choice);
};

} // namespace rigroute
