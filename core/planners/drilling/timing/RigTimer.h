#pragma once

#include "planners/drilling/timing/Legs.h"

namespace rigroute::drilling {

/// What a plan comes to, once its rigs have waited where they must.
struct Timing {
    double finish = 0;
    std::vector<double> finishes; ///< By rig; 0 for one that stays idle.
    std::vector<double> waiting;
    /// Holes that start before one that they must follow, since the rigs would wait for each other for ever.
    int outOfOrder = 0;
    int lateHoles = 0;
    int lateDays = 0; ///< Working days, summed over those holes, as the hours are.
    double lateHours = 0;
};

/// Times the rigs' work. Each does everything as early as it may, except that it sets off no sooner than it
/// needs to. It does not break off a drive or a hole for a closure, but waits until the whole of it fits.
class RigTimer {
public:
    explicit RigTimer(const TimedCampaign& campaign);

    /// `readyAt` has when each leg is built, and `factors` multiplies each site's drilling time; either may
    /// be empty. `visits` gets each leg, in no order, if it is given.
    const Timing& run(const Legs& legs, std::span<const double> readyAt, std::span<const double> factors = {},
                      std::vector<Visit>* visits = nullptr);

private:
    /// A rig's time comes from its running totals since it last waited. So without waiting, its finish is
    /// exactly the one that Campaign::score() gives.
    struct Progress {
        int leg = Legs::none;
        int sequence = 0;
        Work work{.stops = 1};
        double resumed = 0;
        double workedBefore = 0;
    };

    bool mustWait(const Legs& legs, int leg) const;
    Visit advance(const Legs& legs, int rig, double readyAt, double factor);

    const TimedCampaign& m_campaign;
    std::vector<Progress> m_rigs;
    std::vector<double> m_ends; ///< By site. Negative until it is drilled.
    Timing m_timing;
};

} // namespace rigroute::drilling
