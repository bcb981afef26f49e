#include "planners/drilling/timing/Seasons.h"

#include "base/Collect.h"

#include <algorithm>
#include <bit>

namespace rigroute::drilling {
namespace {

bool touches(const Area& area, const Box& box, std::span<const Point> line)
{
    if (box.contains(line.front()) && area.contains(line.front())) {
        return true;
    }
    for (std::size_t end = 1; end < line.size(); ++end) {
        const auto crosses = [&](const Line& ring) {
            return std::ranges::adjacent_find(ring, [&](Point c, Point d) {
                       return segmentsTouch(line[end - 1], line[end], c, d);
                   }) != ring.end();
        };
        if (!Box::around(line.subspan(end - 1, 2)).clippedTo(box).isEmpty() &&
            std::ranges::any_of(area.rings, crosses)) {
            return true;
        }
    }
    return false;
}

} // namespace

void Seasons::add(Season season)
{
    std::erase_if(season.closed, [](Interval time) { return time.to <= time.from; });
    m_boxes.push_back(collect(season.areas, [](const Area& area) {
        return area.rings.empty() ? Box() : Box::around(area.rings.front());
    }));
    m_seasons.push_back(std::move(season));
}

SeasonSet Seasons::along(std::span<const Point> line) const
{
    SeasonSet found = 0;
    const Box extent = isEmpty() ? Box() : Box::around(line);
    for (std::size_t season = 0; season < m_seasons.size(); ++season) {
        const std::vector<Area>& areas = m_seasons[season].areas;
        bool closes = areas.empty();
        for (std::size_t area = 0; area < areas.size() && !closes; ++area) {
            const Box& box = m_boxes[season][area];
            closes = !extent.clippedTo(box).isEmpty() && touches(areas[area], box, line);
        }
        found |= closes ? SeasonSet{1} << season : 0;
    }
    return found;
}

Interval Seasons::nextClosed(SeasonSet seasons, double time) const
{
    Interval first{infinity, infinity};
    for (; seasons != 0; seasons &= seasons - 1) {
        const std::vector<Interval>& closed = m_seasons[std::countr_zero(seasons)].closed;
        const auto next = std::ranges::upper_bound(closed, time, {}, &Interval::to);
        if (next != closed.end() && next->from < first.from) {
            first = *next;
        }
    }
    return first;
}

double Seasons::closedHours(SeasonSet seasons, Interval time) const
{
    double hours = 0;
    for (Interval closed = nextClosed(seasons, time.from); time.from < time.to && closed.from < time.to;
         closed = nextClosed(seasons, time.from)) {
        hours += std::min(closed.to, time.to) - std::max(closed.from, time.from);
        time.from = closed.to;
    }
    return hours;
}

double Seasons::firstGap(SeasonSet seasons, double earliest, double hours) const
{
    // Each season closes once a year, so what has not fitted in two years never will.
    for (int tries = 2 * std::popcount(seasons) + 1; tries > 0; --tries) {
        const Interval closed = nextClosed(seasons, earliest);
        if (closed.from >= earliest + hours && closed.from > earliest) {
            return earliest;
        }
        earliest = closed.to;
    }
    return infinity;
}

bool Seasons::everFits(SeasonSet seasons, double hours) const
{
    return firstGap(seasons, 0, hours) < infinity;
}

Interval Seasons::fitBetween(SeasonSet seasons, double earliest, double hours) const
{
    if (const double start = firstGap(seasons, earliest, hours); start < infinity) {
        return {start, start + hours};
    }
    double start = infinity;
    for (double now = earliest;;) {
        const Interval closed = nextClosed(seasons, now);
        if (closed.from > now) {
            start = std::min(start, now);
            if (closed.from >= now + hours) {
                return {start, now + hours};
            }
            hours -= closed.from - now;
        }
        now = closed.to;
    }
}

} // namespace rigroute::drilling
