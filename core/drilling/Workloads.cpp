#include "Workloads.h"

#include <numeric>

namespace rigroute {

void Workloads::assign(const Routes& plan)
{
    std::ranges::transform(plan, m_loads.begin(),
                           [&](const Route& route) { return m_campaign->drilled(route); });
    const Millimetres mean = std::reduce(m_loads.begin(), m_loads.end()) / std::ssize(m_loads);
    m_total = 0;
    m_squares = 0;
    for (Millimetres& load : m_loads) {
        load -= mean;
        m_total += load;
        m_squares += static_cast<double>(load) * static_cast<double>(load);
    }
    for (int rig = 0; rig < std::ssize(m_timed); ++rig) {
        m_timed[rig].work = m_campaign->work(plan[rig], rig);
        m_timed[rig].finish = finishWith(rig, {});
    }
}

} // namespace rigroute
