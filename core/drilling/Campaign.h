#pragma once

#include "Archive.h"
#include "Routes.h"

namespace rigroute {

/// A plan's distance and its imbalance, in metres to the millimetre.
using Score = Objectives<2>;
constexpr std::size_t byDistance = 0;
constexpr std::size_t byImbalance = 1;

/// The plans that best trade distance against balance, shortest first. A plan has a route for each rig.
using PlanFront = Archive<Routes, 2>;
using Plan = PlanFront::Entry;

/// The problem that is searched. Site 0 is the depot, and every other site a hole. Each rig leaves the
/// depot, drills at least one hole and returns, so there are no more rigs than holes.
struct Campaign {
    DistanceMatrix distances;
    std::vector<Millimetres> depths; ///< By site.
    int rigs = 1;

    int holeCount() const { return distances.size() - 1; }
    Millimetres drilled(std::span<const int> route) const;
    /// The metres that each rig would drill in a perfectly even plan.
    double meanMetres() const;
    Score score(const Routes& plan) const;
};

/// The depth that each rig drills, and how unevenly that is shared.
class Workloads {
public:
    explicit Workloads(int rigs) : m_loads(rigs) {}

    void assign(const Campaign& campaign, const Routes& plan);

    void add(int rig, Millimetres depth)
    {
        m_squares += growth(rig, depth);
        m_total += depth;
        m_loads[rig] += depth;
    }

    /// The sample standard deviation of the loads, in millimetres.
    double imbalance() const { return deviation(m_squares, m_total); }
    /// What it would be if `rig` drilled `depth` more.
    double imbalanceWith(int rig, Millimetres depth) const
    {
        return deviation(m_squares + growth(rig, depth), m_total + depth);
    }
    /// What it would be if `taker` took `depth` from `giver`.
    double imbalanceAfter(int taker, int giver, Millimetres depth) const
    {
        return deviation(m_squares + growth(taker, depth) + growth(giver, -depth), m_total);
    }

private:
    double growth(int rig, Millimetres depth) const
    {
        return static_cast<double>(depth) * static_cast<double>(2 * m_loads[rig] + depth);
    }

    double deviation(double squares, Millimetres total) const
    {
        const auto sum = static_cast<double>(total);
        return std::sqrt(std::max(0.0, (squares - sum * sum * m_perRig) * m_perFreedom));
    }

    /// Loads are counted from their mean at assign(), so their squares stay small enough to be exact.
    std::vector<Millimetres> m_loads;
    Millimetres m_total = 0;
    double m_squares = 0;
    double m_perRig = 1.0 / static_cast<double>(m_loads.size());
    double m_perFreedom = m_loads.size() > 1 ? 1.0 / static_cast<double>(m_loads.size() - 1) : 0;
};

inline Score scoreOf(Millimetres distance, double imbalance)
{
    return {toMetres(distance), roundToMillimetre(imbalance / 1000)};
}

/// The sample standard deviation of `loads`; 0 for a single one.
double imbalanceOf(std::span<const Millimetres> loads);

} // namespace rigroute
