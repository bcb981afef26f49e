#pragma once

#include "terrain/Constraints.h"

namespace rigroute::drilling {

/// Working hours from the campaign's start.
struct Interval {
    double from = 0;
    double to = 0;
};

/// A bit for each season.
using SeasonSet = std::uint64_t;

/// Where and when no machine works or drives. A season is all the closures that have the same dates.
class Seasons {
public:
    static constexpr int most = 64;

    struct Season {
        std::vector<Interval> closed; ///< In order.
        std::vector<Area> areas;      ///< None stands for the whole site.
    };

    void add(Season season);
    bool isEmpty() const { return m_seasons.empty(); }

    /// Those that close some of a line, or a single point.
    SeasonSet along(std::span<const Point> line) const;

    /// The first time, from `earliest` on, at which so many hours are open in a row. Work that is longer
    /// than any open time starts at once, and pauses for each closure.
    Interval fit(SeasonSet seasons, double earliest, double hours) const
    {
        return seasons == 0 ? Interval{earliest, earliest + hours} : fitBetween(seasons, earliest, hours);
    }
    /// Whether so many hours are open in a row at any time of the year.
    bool everFits(SeasonSet seasons, double hours) const;
    bool isOpen(SeasonSet seasons, Interval time) const
    {
        return seasons == 0 || nextClosed(seasons, time.from).from >= time.to;
    }
    double closedHours(SeasonSet seasons, Interval time) const;

private:
    /// Of those that end after `time`, the one that starts first. It is infinite if there is none.
    Interval nextClosed(SeasonSet seasons, double time) const;
    /// Infinite if there is none.
    double firstGap(SeasonSet seasons, double earliest, double hours) const;
    Interval fitBetween(SeasonSet seasons, double earliest, double hours) const;

    std::vector<Season> m_seasons;
    std::vector<std::vector<Box>> m_boxes; ///< Round each area of each season.
};

} // namespace rigroute::drilling
