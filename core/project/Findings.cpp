#include "Findings.h"

#include <set>

namespace rigroute {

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

std::vector<double> FieldPlan::hoursAlong(const Trip& trip, const FieldSettings& settings) const
{
    std::vector<double> hours;
    double now = 0;
    for (int from = trip.start(); const Trip::Leg& leg : trip.legs) {
        now += minutes[from].value_or(settings.minutes) / 60 + toMetres(leg.length) / 1000 / settings.speed;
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

Verdict HaulFront::verdict(const Choice& choice) const
{
    return Verdict::of(costsOf(front), front.size(), {choice.preference, choice.picked});
}

QByteArray Findings::key() const
{
    if (field) {
        return field->key;
    }
    return haul ? haul->key : QByteArray();
}

} // namespace rigroute
