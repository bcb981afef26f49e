#include "planners/field/FieldPlan.h"

#include "planners/field/FieldProject.h"

#include <set>

namespace rigroute::field {

Millimetres Trip::length() const
{
    return std::transform_reduce(legs.begin(), legs.end(), Millimetres{0}, std::plus<>(),
                                 std::mem_fn(&Leg::length));
}

Millimetres FieldPlan::length() const
{
    return std::transform_reduce(trips.begin(), trips.end(), Millimetres{0}, std::plus<>(),
                                 std::mem_fn(&Trip::length));
}

std::vector<int> FieldPlan::stopsOf(const Trip& trip) const
{
    std::vector<int> stops = isTour() ? std::vector{trip.start()} : std::vector<int>();
    std::transform(trip.legs.begin(), trip.legs.end() - 1, std::back_inserter(stops),
                   std::mem_fn(&Trip::Leg::to));
    return stops;
}

QStringList FieldPlan::idsOf(const Trip& trip) const
{
    return siteIds(sites, stopsOf(trip));
}

std::vector<double> FieldPlan::hoursAlong(const Trip& trip, const FieldProject& project) const
{
    std::vector<double> hours;
    double now = 0;
    for (int from = trip.start(); const Trip::Leg& leg : trip.legs) {
        now += minutes[from].value_or(project.minutes) / 60 + toMetres(leg.length) / 1000 / project.speed;
        hours.push_back(now);
        from = leg.to;
    }
    return hours;
}

int FieldPlan::crewsEmployed() const
{
    std::set<int> employed;
    std::ranges::transform(trips, std::inserter(employed, employed.end()), &Trip::crew);
    return static_cast<int>(employed.size());
}

} // namespace rigroute::field
