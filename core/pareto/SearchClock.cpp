#include "pareto/SearchClock.h"

namespace rigroute {

SearchClock::SearchClock(SearchLimits limits, Job job) : m_limits(limits), m_job(std::move(job)) {}

double SearchClock::elapsed() const
{
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - m_start).count();
}

bool SearchClock::isOver() const
{
    return m_job.stop.stop_requested() || (m_limits.seconds && elapsed() >= *m_limits.seconds);
}

bool SearchClock::goesOn(int finished, double ownShare)
{
    double share = m_limits.isSet() ? 0 : ownShare;
    if (m_limits.generations) {
        share = finished < *m_limits.generations ? 1.0 * finished / *m_limits.generations : 1;
    }
    if (m_limits.seconds) {
        share = std::max(share, elapsed() / *m_limits.seconds);
    }
    m_share = std::max(m_share, share);
    return share < 1 && !isOver();
}

bool SearchClock::isTimeToShow()
{
    constexpr double interval = 0.1; // Seconds: often enough to look live.
    if (elapsed() < m_nextShow) {
        return false;
    }
    m_nextShow = elapsed() + interval;
    m_job.report(m_share);
    return true;
}

} // namespace rigroute
