#pragma once

#include "earthworks/Design.h"
#include "planners/drilling/model/Campaign.h"
#include "planners/drilling/timing/Seasons.h"

namespace rigroute::drilling {

/// What the dozers build, and how quickly.
struct DozerWork {
    struct NewPad {
        Point centre;
        Quantities quantities;
    };

    int dozers = 0;
    double cutPerHour = 1;
    double metresPerHour = 1;
    double hoursPerMetreMoved = 0;
    Formation formation;

    const Design* design = nullptr;
    /// Without a design, these estimates stand for it.
    std::vector<Quantities> roadSections; ///< For a metre, by the side slope in percent.
    std::vector<NewPad> pads;
    Pads padOfSite;
};

/// When one hole may be drilled, in working hours.
struct HoleWindow {
    double opens = 0;
    double closes = infinity;
    std::vector<int> after;
    SeasonSet seasons = 0;

    /// The hours by which a hole that ends then is late. Sums of hours are not exact.
    double lateness(double ends) const { return ends > closes + 1e-6 ? ends - closes : 0; }
};

/// All that the times of a plan depend on. It points into the result that it was made from.
struct TimedCampaign {
    const DistanceMatrix* distances = nullptr;
    bool hasLines = true; ///< A matrix that was given says nothing of where its roads run.
    int holes = 0;
    Line places; ///< By site, as the depths and the windows are.
    std::vector<Millimetres> depths;
    std::vector<HoleWindow> windows;
    RouteEnds ends;
    std::vector<Pace> paces;
    Pads pads;
    double dayHours = 1;
    Seasons seasons;
    DozerWork work;

    int rigs() const { return static_cast<int>(paces.size()); }
    /// Legs are numbered as in a DozerOrder, and 0 is none.
    int legCount() const { return holes + 1 + rigs(); }
    int homeLeg(int rig) const { return holes + 1 + rig; }
    /// Whether it matters where the roads run.
    bool needsWays() const { return work.dozers > 0 || !seasons.isEmpty(); }
};

} // namespace rigroute::drilling
