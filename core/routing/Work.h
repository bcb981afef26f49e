#pragma once

#include "routing/DistanceMatrix.h"

namespace rigroute {

/// A route's totals, or a change in them.
struct Work {
    Millimetres length = 0;
    Millimetres load = 0;
    int setUps = 0;
    int stops = 0;

    bool operator==(const Work&) const = default;
    Work operator+(const Work& other) const
    {
        return {length + other.length, load + other.load, setUps + other.setUps, stops + other.stops};
    }
    Work operator-() const { return {-length, -load, -setUps, -stops}; }
    Work operator-(const Work& other) const { return *this + -other; }
};

/// A vehicle sets up at each stop, unless it comes from another on the same pad.
struct Pads {
    static constexpr int none = -1;

    std::vector<int> ofSite; ///< `none` where there is nothing to set up. Empty if that is so everywhere.

    int operator[](int site) const { return ofSite.empty() || site == anywhere ? none : ofSite[site]; }
    int setUps(int from, int to) const { return (*this)[to] != none && (*this)[to] != (*this)[from] ? 1 : 0; }

    /// The set-ups that are added by a stop at `site` between two others. `after` is `anywhere` if it is
    /// the end of the route, where nothing is set up.
    int setUpsAdded(int before, int site, int after) const
    {
        return setUps(before, site) + setUps(site, after) - setUps(before, after);
    }
};

} // namespace rigroute
