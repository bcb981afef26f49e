#include "Campaign.h"

#include <numeric>

namespace rigroute {

Millimetres Campaign::drilled(std::span<const int> route) const
{
    Millimetres sum = 0;
    for (const int hole : route) {
        sum += depths[hole];
    }
    return sum;
}

double Campaign::meanMetres() const
{
    return toMetres(std::reduce(depths.begin() + 1, depths.end())) / rigs;
}

Score Campaign::score(const Routes& plan) const
{
    Millimetres distance = 0;
    std::vector<Millimetres> loads;
    loads.reserve(plan.size());
    for (const Route& route : plan) {
        distance += routeLength(route, distances);
        loads.push_back(drilled(route));
    }
    return scoreOf(distance, imbalanceOf(loads));
}

void Workloads::assign(const Campaign& campaign, const Routes& plan)
{
    std::ranges::transform(plan, m_loads.begin(),
                           [&](const Route& route) { return campaign.drilled(route); });
    const Millimetres mean = std::reduce(m_loads.begin(), m_loads.end()) / std::ssize(m_loads);
    m_total = 0;
    m_squares = 0;
    for (Millimetres& load : m_loads) {
        load -= mean;
        m_total += load;
        m_squares += static_cast<double>(load) * static_cast<double>(load);
    }
}

double imbalanceOf(std::span<const Millimetres> loads)
{
    const Millimetres total = std::reduce(loads.begin(), loads.end());
    double squares = 0;
    for (const Millimetres load : loads) {
        // A whole number, so the order of the rigs does not change the sum.
        const auto scaled = static_cast<double>(load * std::ssize(loads) - total);
        squares += scaled * scaled;
    }
    const auto count = static_cast<double>(loads.size());
    return count > 1 ? std::sqrt(squares / (count - 1)) / count : 0;
}

} // namespace rigroute
