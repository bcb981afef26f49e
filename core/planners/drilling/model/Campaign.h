#pragma once

#include "pareto/Archive.h"
#include "routing/Routes.h"
#include "routing/Work.h"

namespace rigroute::drilling {

/// What a front trades. The first two are traded against distance.
enum class Balance {
    Metres, ///< The sample standard deviation of the metres that the rigs drill.
    Finish, ///< The working hours until the last rig ends.
    Cost,   ///< The cost against the finish. A Campaign has Finish in its place, since it knows no prices.
};

/// A plan's distance in metres, and then its imbalance in metres or its finish in hours.
using Score = Objectives<2>;
constexpr std::size_t byDistance = 0;
constexpr std::size_t byImbalance = 1;
/// With Balance::Cost, a score is the cost and then the finish.
constexpr std::size_t byCost = 0;
constexpr std::size_t byFinish = 1;

/// The plans that best trade the two, the shortest or cheapest first. A plan has a route for each rig.
using PlanFront = Archive<Routes, 2>;
using Plan = PlanFront::Entry;

/// How long a rig takes, in working hours.
struct Pace {
    double ready = 0; ///< When it can start.
    double perMetreDriven = 0;
    double perMetreDrilled = 0;
    double perSetUp = 0;

    bool operator==(const Pace&) const = default;

    double driving(Millimetres length) const { return static_cast<double>(length) * perMetreDriven * 1e-3; }
    double drilling(Millimetres depth) const { return static_cast<double>(depth) * perMetreDrilled * 1e-3; }
    /// When it ends. 0 for a rig that has no hole to drill.
    double finish(const Work& work) const
    {
        return work.stops == 0 ? 0
                               : ready + driving(work.length) + drilling(work.load) + work.setUps * perSetUp;
    }
};

/// What a plan must keep to. By default, only that every rig drills.
struct DrillRules {
    /// By site and then by rig, whether that rig may drill it. Empty if every rig may drill every hole.
    std::vector<std::vector<bool>> mayDrill;
    /// By site. A rig drills its holes in rising order of rank. Empty if all are equal.
    std::vector<int> ranks;
    bool keepsPadsTogether = false; ///< One rig drills a pad's holes in a row: see PadBundles.
    bool allowsIdleRigs = false;

    /// Whether a route can break a rule.
    bool constrainRoutes() const { return !mayDrill.empty() || !ranks.empty(); }
    bool allows(int hole, int rig) const { return mayDrill.empty() || mayDrill[hole][rig]; }
    int rank(int hole) const { return ranks.empty() ? 0 : ranks[hole]; }
    bool allows(std::span<const int> route, int rig) const;
};

/// The problem that is searched. Site 0 is the depot, the holes follow, and then the yards: other places
/// where rigs start or end. With only its first three members set, it is the model of Ghadiri Sufi et al.
/// (2022): each of the identical rigs leaves the depot, drills at least one hole and returns.
struct Campaign {
    DistanceMatrix distances;
    std::vector<Millimetres> depths; ///< By site.
    int rigs = 1;

    Balance balance = Balance::Metres;
    int yards = 0;
    RouteEnds ends;
    std::vector<Pace> paces; ///< By rig. Needed only to balance the finish.
    Pads pads;
    DrillRules rules;

    int holeCount() const { return distances.size() - 1 - yards; }
    Millimetres drilled(std::span<const int> route) const;
    /// The metres that each rig would drill in a perfectly even plan.
    double meanMetres() const;
    Work work(std::span<const int> route, int rig) const;
    Score score(const Routes& plan) const;

    /// Whether two rigs can always trade routes without a change to the score, or a broken rule.
    bool hasLikeRigs() const;
    /// Whether the plan keeps to the rules, other than that on pads.
    bool allows(const Routes& plan) const;
};

inline Score scoreOf(Millimetres distance, double imbalance)
{
    return {toMetres(distance), roundToMillimetre(imbalance / 1000)};
}

/// The sample standard deviation of `loads`; 0 for a single one.
double imbalanceOf(std::span<const Millimetres> loads);

} // namespace rigroute::drilling
