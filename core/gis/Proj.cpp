#include "gis/Proj.h"

namespace rigroute {

PJ_CONTEXT* projContext()
{
    static thread_local const auto context = [] {
        std::unique_ptr<PJ_CONTEXT, ProjDeleter<proj_context_destroy>> made(proj_context_create());
        proj_log_func(made.get(), nullptr, [](void*, int, const char*) {});
        proj_context_set_enable_network(made.get(), 0);
        return made;
    }();
    return context.get();
}

ProjObject toProj(const Crs& crs)
{
    return ProjObject(proj_create(projContext(), crs.wkt().toUtf8()));
}

Crs fromProj(const PJ* system)
{
    return Crs::parse(system ? proj_as_wkt(projContext(), system, PJ_WKT2_2019, nullptr) : "");
}

std::optional<AreaOfUse> areaOf(const PJ* object)
{
    constexpr double unknown = -1000; // PROJ's mark for an area that has only a name.
    AreaOfUse area;
    const bool isGiven = object && proj_get_area_of_use(projContext(), object, &area.west, &area.south,
                                                        &area.east, &area.north, nullptr);
    return isGiven && area.west != unknown ? std::optional(area) : std::nullopt;
}

} // namespace rigroute
