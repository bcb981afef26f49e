#pragma once

#include "pareto/SearchClock.h"
#include "planners/tour/search/Tour.h"

namespace rigroute::tour {

enum class Method {
    Auto,
    NearestNeighbour,
    NearestNeighbourStar,
    Savings,
    Grasp,
    GraspStar,
    Tabu,
    Exact,
    ExactFlow
};

/// The flow model has four variables and two rows for each pair of points.
constexpr int mostFlowPoints = 200;
constexpr int mostAsymmetricPoints = 2500;
/// An exact method that is given no limit stops after so many seconds, since a proof can take for ever.
constexpr double usualProofSeconds = 300;

struct Settings {
    Method method = Method::Auto;
    int runs = 100;       ///< Of NN*, GRASP and GRASP*, whose best is kept.
    double greed = 0.75;  ///< GRASP*'s chance of taking the nearest point.
    bool descends = true; ///< Whether GRASP and GRASP* improve each tour by 2-opt.

    bool operator==(const Settings&) const = default;
};

/// Is given the best tour so far, about ten times a second, on the thread that started the search.
using Listener = std::function<void(const Outcome&)>;

/// The tour starts at point 0. A stopped search returns what it has. Without a limit in seconds, the result
/// depends on the settings and the seed alone.
Outcome search(const DistanceMatrix& distances, const Settings& settings, std::uint64_t seed,
               std::optional<double> seconds, const Job& job, const Listener& listener = {});

} // namespace rigroute::tour
