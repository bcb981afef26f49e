#include "planners/drilling/CampaignDates.h"

namespace rigroute::drilling {

std::vector<Closure> mergedByDates(std::span<const Closure> closures)
{
    std::vector<Closure> merged;
    for (const Closure& closure : closures) {
        const auto same = std::ranges::find_if(merged, [&](const Closure& other) {
            return other.first == closure.first && other.last == closure.last;
        });
        if (same == merged.end()) {
            merged.push_back(closure);
        } else if (closure.areas.empty() || same->areas.empty()) {
            same->areas.clear();
        } else {
            same->areas.insert(same->areas.end(), closure.areas.begin(), closure.areas.end());
        }
    }
    return merged;
}

Seasons seasonsOf(std::span<const Closure> closures, const Calendar& calendar)
{
    constexpr int years = 100;
    Seasons seasons;
    for (Closure& closure : mergedByDates(closures)) {
        Seasons::Season season{.areas = std::move(closure.areas)};
        for (int year = calendar.start.year() - 1; year < calendar.start.year() + years; ++year) {
            const QDate last = closure.last.in(closure.last < closure.first ? year + 1 : year);
            season.closed.push_back({calendar.hoursThrough(closure.first.in(year).addDays(-1)),
                                     calendar.hoursUntil(last.addDays(1))});
        }
        seasons.add(std::move(season));
    }
    return seasons;
}

std::vector<HoleWindow> windowsOf(const Deployment& deployment, const Calendar& calendar,
                                  const Seasons& seasons, const Line& places, int holes)
{
    std::vector<HoleWindow> windows(places.size());
    for (int hole = 1; hole <= holes; ++hole) {
        HoleWindow& window = windows[hole];
        window.seasons = seasons.along({&places[hole], 1});
        if (!deployment.dates.empty()) {
            const auto& [notBefore, notAfter, after] = deployment.dates[hole];
            window.opens = calendar.hoursUntil(notBefore);
            window.closes = notAfter.isValid() ? calendar.hoursThrough(notAfter) : infinity;
            window.after = after;
        }
    }
    return windows;
}

} // namespace rigroute::drilling
