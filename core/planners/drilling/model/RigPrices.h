#pragma once

#include <algorithm>
#include <cmath>

namespace rigroute::drilling {

/// In days. Sums of hours are not exact, and a hole that ends with a shift must not spill into the next.
constexpr double dayTolerance = 1e-7;

/// The days on which there is work from one count of working hours to a later one.
inline double daysWorked(double from, double to, double dayHours)
{
    return std::max(0.0,
                    std::ceil(to / dayHours - dayTolerance) - std::floor(from / dayHours + dayTolerance));
}

/// What one rig is paid.
struct RigPrices {
    double metre = 0;
    double day = 0;
    double standby = 0;
    double mobilisation = 0; ///< 0 for a rig that has drilled here already.

    /// For so many working days, of which it waits for some.
    double ofDays(double days, double waitingDays) const
    {
        return (days - waitingDays) * day + waitingDays * standby;
    }
};

} // namespace rigroute::drilling
