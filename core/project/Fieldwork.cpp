#include "Fieldwork.h"

#include "Limits.h"
#include "Words.h"

namespace rigroute {

void FieldSettings::validate() const
{
    requireWithin(tr("The speed, in km/h,"), speed, 0.001, 2000);
    requireWithin(tr("The time at a site, in minutes,"), minutes, 0, limits::minutesAtSite);
    requireWithin(tr("The number of runs"), tour.runs, 1, 1e6);
    requireWithin(tr("GRASP*'s chance of the nearest point"), tour.greed, 0, 1);
    requireWithin(tr("The number of days"), days, 1, limits::days);
    requireWithin(tr("The length of a day, in hours,"), dayHours, 0.01, 24);
    requireWithin(tr("The number of visits"), visits, 1, limits::days);
    requireWithin(tr("The gap between visits, in days,"), gap, 0, limits::days);
}

} // namespace rigroute
