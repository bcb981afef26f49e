#pragma once

#include "gis/shapes/Closure.h"
#include "inputs/RoadBuilding.h"
#include "planners/drilling/EarlierPlan.h"
#include "planners/drilling/HoleSelection.h"
#include "planners/drilling/fleet/Fleet.h"
#include "planners/drilling/timing/Timetable.h"
#include "roads/RoadNetwork.h"

namespace rigroute::drilling {

/// When a hole may be drilled.
struct HoleDates {
    QDate notBefore;
    QDate notAfter;         ///< The last day on which it may end.
    std::vector<int> after; ///< The sites that must be finished first.

    bool operator==(const HoleDates&) const = default;
};

void describe(auto& fields, HoleDates& dates)
{
    fields("not_before", dates.notBefore);
    fields("not_after", dates.notAfter);
    fields("after", dates.after);
}

/// Who is to drill, from where and from when, and what has been drilled already.
struct Deployment {
    std::vector<Rig> rigs; ///< One for each route.
    RouteEnds ends;
    int yards = 0; ///< How many of the last sites are not holes.
    QDate firstDay;
    std::vector<ScheduledHole> done;
    std::vector<EarlierWork> built;
    int dozers = 0;
    std::vector<HoleDates> dates; ///< By site. Empty if no hole has any.
    std::vector<Closure> closures;

    /// Whether a rig may have to wait, or a hole may be late.
    bool isTimed() const { return dozers > 0 || !dates.empty() || !closures.empty(); }
};

/// Which sites share a pad of this side. Without one, each has its own. Nothing is set up for a depth of 0.
Pads padsOf(std::span<const Site> sites, std::optional<double> padSize);

/// The same, by a design's pads.
Pads padsOf(std::span<const Site> sites, const Design& design);

/// What a run found. It stands on its own: plans can be shown, chosen and exported without the input files.
struct Result {

    QByteArray key; ///< Of all the inputs that the plans depend on.
    Georeference georeference;
    GroundKind ground = GroundKind::StraightLines;
    RoadLayout layout = RoadLayout::Direct;
    Grade maxGrade;
    std::vector<Site> sites; ///< The depot, the holes, then the yards.
    /// Both know at least the legs that the plans use.
    std::shared_ptr<const DistanceMatrix> distances;
    std::shared_ptr<const RoadLookup> roads;
    std::shared_ptr<const RoadCache> cache; ///< May be null.
    /// Under direct or shared roads, from which their earthworks are estimated. A stored result has it only
    /// near the roads and the sites, and one of format 2 not at all.
    std::shared_ptr<const Terrain> terrain;
    PlanFront front;
    bool isProven = false;
    QStringList warnings; ///< Those of the inputs.
    QStringList remarks;  ///< Warnings that the search itself gave.

    Balance balance = Balance::Metres;
    Deployment deployment;
    /// A plan that the user changed by hand, with the rules that it breaks. Its index follows the front's.
    std::optional<Plan> edited;
    QStringList brokenRules;
    /// The dozers take the legs of any other plan in the order in which they are needed.
    std::map<Routes, DozerOrder> dozerOrders;
    std::optional<HoleSelection> selection; ///< If the project has an allowance.
    std::optional<Millimetres> lowerBound;  ///< No plan on these roads is shorter.

    std::span<const Site> holes() const
    {
        return std::span(sites).subspan(1, sites.size() - 1 - deployment.yards);
    }
    /// Null unless the roads are designed.
    const Design* design() const { return cache ? cache->design.get() : nullptr; }
    /// Whether all plans share one network of roads.
    bool hasOneNetwork() const { return ground == GroundKind::Terrain && layout != RoadLayout::Direct; }
    int planCount() const { return front.size() + (edited ? 1 : 0); }
    const Plan& plan(int index) const
    {
        return index < front.size() ? front.entries()[index] : edited.value();
    }
    /// Null unless the search has found one.
    const DozerOrder* dozerOrderOf(const Routes& plan) const;
    /// Each leg that a plan drives, the edited one too.
    std::vector<std::pair<int, int>> legs() const;
    QStringList idsOf(const Route& route) const;
    Millimetres drilled(const Route& route) const;
    Millimetres distanceOf(const Routes& plan) const;
    CostTable costs() const;
};

/// The same result, with the inputs' terrain if it lacks its own.
std::shared_ptr<const Result> withTerrain(std::shared_ptr<const Result> result, const Inputs& inputs);

/// Each leg that a plan of the front drives, as the site that it leaves and the one that it reaches.
std::vector<std::pair<int, int>> legsOf(const PlanFront& front, const RouteEnds& ends = {});

/// The plan with a hole moved to a rig's route, where `place` holes come before it.
Routes withHoleMoved(Routes plan, int hole, int rig, int place);

} // namespace rigroute::drilling

namespace rigroute {

template <>
inline const QStringList namesOf<drilling::Balance>{"metres", "finish", "cost"};

} // namespace rigroute
