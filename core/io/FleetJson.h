#pragma once

#include "JsonFields.h"
#include "Result.h"

namespace rigroute {

template <>
inline const QStringList namesOf<Result::Ground>{"terrain", "straight-lines", "matrix",
                                                 "matrix-without-places"};

// How the parts that a project and its result have in common are stored.

void describe(auto& fields, DepotChoice& choice)
{
    fields("id", choice.id);
    fields("point", choice.point);
}

void describe(auto& fields, Rig& rig)
{
    fields("name", rig.name);
    fields("type", rig.type);
    fields("metres_per_shift", rig.metresPerShift);
    fields("depth_capacity_m", rig.depthCapacity);
    fields("speed_kmh", rig.speed);
    fields("setup_hours", rig.setUpHours);
    fields("day_rate", rig.dayRate);
    fields("price_per_m", rig.metrePrice);
    fields("available", rig.available);
    fields("start", rig.start);
    fields("returns", rig.returns);
    fields("out", rig.isOut);
}

void describe(auto& fields, Placement& placement)
{
    fields("crs", placement.crs);
    fields("metres_per_unit", placement.metresPerUnit);
    fields("export_crs", placement.exportCrs);
}

void describe(auto& fields, Site& site)
{
    fields("id", site.id);
    fields("x", site.at.x);
    fields("y", site.at.y);
    fields("depth_mm", site.depth);
    fields("set_up", site.isSetUp);
}

void describe(auto& fields, Booking& booking)
{
    describe(fields, booking.site);
    fields("rig", booking.rig);
    fields("start", booking.start);
    fields("end", booking.end);
    fields("road", booking.road);
}

} // namespace rigroute
