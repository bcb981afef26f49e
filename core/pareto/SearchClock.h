#pragma once

#include "base/Job.h"

#include <algorithm>
#include <chrono>
#include <optional>

namespace rigroute {

/// When a search ends. With neither limit, it ends once it no longer improves.
struct SearchLimits {
    std::optional<double> seconds;
    std::optional<int> generations;

    bool operator==(const SearchLimits&) const = default;
    bool isSet() const { return seconds || generations; }
};

/// Reaches 1 once the steps since the last gain number `patience`, and half of those before it.
inline double stagnationOf(double done, double lastGain, double patience)
{
    return done / (lastGain + std::max(patience, lastGain / 2));
}

/// Tells a search when it must end, and when to show its front.
class SearchClock {
public:
    SearchClock(SearchLimits limits, Job job);

    const SearchLimits& limits() const { return m_limits; }
    double elapsed() const;
    /// Whether the time is up or the job was stopped. Any thread may ask.
    bool isOver() const;

    /// Whether another generation may start after `finished` of them. `ownShare` is the search's own estimate
    /// of its progress, from 0 to 1; it counts only where there is no limit.
    bool goesOn(int finished, double ownShare);

    /// True at once, and then about ten times a second.
    bool isTimeToShow();

private:
    SearchLimits m_limits;
    Job m_job;
    std::chrono::steady_clock::time_point m_start = std::chrono::steady_clock::now();
    double m_nextShow = 0;
    double m_share = 0;
};

} // namespace rigroute
