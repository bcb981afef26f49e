#include "gis/SystemCatalogue.h"

#include "gis/Proj.h"

#include <proj_experimental.h>

namespace rigroute {
namespace {

std::vector<ListedSystem> listed(PJ_TYPE type)
{
    const std::unique_ptr<PROJ_CRS_LIST_PARAMETERS, ProjDeleter<proj_get_crs_list_parameters_destroy>> wanted(
        proj_get_crs_list_parameters_create());
    wanted->types = &type;
    wanted->typesCount = 1;
    int count = 0;
    const std::unique_ptr<PROJ_CRS_INFO*, ProjDeleter<proj_crs_info_list_destroy>> found(
        proj_get_crs_info_list_from_database(projContext(), "EPSG", wanted.get(), &count));
    std::vector<ListedSystem> systems;
    for (const PROJ_CRS_INFO* info : std::span(found.get(), count)) {
        systems.push_back(
            {fill("EPSG:%1", info->code),
             info->name,
             {info->west_lon_degree, info->south_lat_degree, info->east_lon_degree, info->north_lat_degree}});
    }
    return systems;
}

} // namespace

const std::vector<ListedSystem>& listedDatums()
{
    static const std::vector<ListedSystem> datums = listed(PJ_TYPE_GEOGRAPHIC_2D_CRS);
    return datums;
}

std::vector<ListedSystem> listedGridsOn(const QString& datumName)
{
    static const std::vector<ListedSystem> grids = listed(PJ_TYPE_PROJECTED_CRS);
    const QString prefix = datumName + " / ";
    std::vector<ListedSystem> found;
    std::ranges::copy_if(grids, std::back_inserter(found),
                         [&](const ListedSystem& grid) { return grid.name.startsWith(prefix); });
    return found;
}

Crs systemCalled(const QString& name)
{
    PJ_CONTEXT* const context = projContext();
    const auto firstOf = [&](PJ_TYPE type) {
        const ProjList found(proj_create_from_name(context, nullptr, name.toUtf8(), &type, 1, 0, 1, nullptr));
        return ProjObject(
            found && proj_list_get_count(found.get()) > 0 ? proj_list_get(context, found.get(), 0) : nullptr);
    };
    for (const PJ_TYPE type : {PJ_TYPE_PROJECTED_CRS, PJ_TYPE_GEOGRAPHIC_2D_CRS}) {
        if (const ProjObject system = firstOf(type)) {
            return fromProj(system.get());
        }
    }
    const ProjObject datum = firstOf(PJ_TYPE_GEODETIC_REFERENCE_FRAME);
    const ProjList systems(
        datum ? proj_query_geodetic_crs_from_datum(context, "EPSG", proj_get_id_auth_name(datum.get(), 0),
                                                   proj_get_id_code(datum.get(), 0), "geographic 2D")
              : nullptr);
    if (!systems || proj_list_get_count(systems.get()) == 0) {
        return {};
    }
    return fromProj(ProjObject(proj_list_get(context, systems.get(), 0)).get());
}

Crs onDatumOf(const Crs& datum, const Crs& projected)
{
    PJ_CONTEXT* const context = projContext();
    const ProjObject degrees(proj_crs_get_geodetic_crs(context, toProj(datum).get()));
    const ProjObject moved(proj_crs_alter_geodetic_crs(context, toProj(projected).get(), degrees.get()));
    const QString name = datum.datumName() + " / " + projected.name().section(" / ", -1);
    return fromProj(ProjObject(moved ? proj_alter_name(context, moved.get(), name.toUtf8()) : nullptr).get());
}

} // namespace rigroute
