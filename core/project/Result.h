#pragma once

#include "Project.h"
#include "RoadNetwork.h"

namespace rigroute {

/// Who is to drill, from where and from when, and what has been drilled already.
struct Deployment {
    std::vector<Rig> rigs; ///< One for each route.
    RouteEnds ends;
    int yards = 0; ///< How many of the last sites are not holes.
    QDate firstDay;
    std::vector<Booking> done;
};

/// Which sites share a pad of this side. Without one, each has its own. Nothing is set up for a depth of 0.
Pads padsOf(std::span<const Site> sites, std::optional<double> padSize);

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
    std::vector<Site> sites; ///< The depot, the holes, then the yards.
    /// Both know at least the legs that the plans use.
    std::shared_ptr<const DistanceMatrix> distances;
    std::shared_ptr<const RoadAtlas> roads;
    std::shared_ptr<const RoadCache> cache; ///< May be null.
    PlanFront front;
    bool isProven = false;
    QStringList warnings;

    Balance balance = Balance::Metres;
    Deployment deployment;
    /// A plan that the planner changed by hand, with the rules that it breaks. Its index follows the front's.
    std::optional<Plan> edited;
    QStringList brokenRules;

    std::span<const Site> holes() const
    {
        return std::span(sites).subspan(1, sites.size() - 1 - deployment.yards);
    }
    int planCount() const { return front.size() + (edited ? 1 : 0); }
    const Plan& plan(int index) const
    {
        return index < front.size() ? front.entries()[index] : edited.value();
    }
    /// Each leg that a plan drives, the edited one too.
    std::vector<std::pair<int, int>> legs() const;
    QStringList idsOf(const Route& route) const;
    Millimetres drilled(const Route& route) const;
    CostTable costs() const;
};

/// Each leg that a plan of the front drives, as the site that it leaves and the one that it reaches.
std::vector<std::pair<int, int>> legsOf(const PlanFront& front, const RouteEnds& ends = {});

template <class Front>
CostTable costsOf(const Front& front)
{
    CostTable table;
    for (const auto& entry : front.entries()) {
        table.emplace_back(entry.objectives.begin(), entry.objectives.end());
    }
    return table;
}

QStringList siteIds(std::span<const Site> sites, std::span<const int> indices);

/// A front as the planner's choice ranks it.
struct Verdict {
    Ranking ranking;
    std::optional<int> chosen; ///< None if every plan is over a limit.

    /// By the two objectives alone.
    static Verdict of(const Result& result, const Choice& choice);
    /// `costs` has a column for each of the choice's further criteria too.
    static Verdict of(const Result& result, const Choice& choice, const CostTable& costs);
    /// Any of the `plans` may be picked by hand, but only the first have a row of `costs` and are ranked.
    static Verdict of(const CostTable& costs, int plans, const Choice& choice);
};

} // namespace rigroute
