#include "gis/DatumShift.h"

#include "gis/Proj.h"

#include <mutex>

namespace rigroute {
namespace {

/// The names of the steps that change the datum, without those that project or swap axes.
QStringList methodsOf(const PJ* operation)
{
    const auto isShift = [](const PJ* step) { return proj_get_type(step) == PJ_TYPE_TRANSFORMATION; };
    const auto nameOf = [](const PJ* step) { return QString(proj_get_name(step)).remove("Inverse of "); };
    if (isShift(operation)) {
        return {nameOf(operation)};
    }
    QStringList names;
    for (int index = 0; index < proj_concatoperation_get_step_count(projContext(), operation); ++index) {
        if (const ProjObject step(proj_concatoperation_get_step(projContext(), operation, index));
            isShift(step.get())) {
            names.append(nameOf(step.get()));
        }
    }
    return names;
}

bool isModern(const Crs& crs)
{
    constexpr double equatorOfGps = 6'378'137;
    double radius = 0;
    const ProjObject ellipsoid(proj_get_ellipsoid(projContext(), toProj(crs.geographic()).get()));
    proj_ellipsoid_get_parameters(projContext(), ellipsoid.get(), &radius, nullptr, nullptr, nullptr);
    return radius == equatorOfGps;
}

std::vector<AreaOfUse> searchAreas(const Crs& source, const Crs& target)
{
    PJ_CONTEXT* const context = projContext();
    const std::unique_ptr<PJ_OPERATION_FACTORY_CONTEXT, ProjDeleter<proj_operation_factory_context_destroy>>
        search(proj_create_operation_factory_context(context, nullptr));
    // These are the rules by which PROJ gathers the operations that it chooses from.
    proj_operation_factory_context_set_spatial_criterion(context, search.get(),
                                                         PROJ_SPATIAL_CRITERION_PARTIAL_INTERSECTION);
    proj_operation_factory_context_set_grid_availability_use(
        context, search.get(), PROJ_GRID_AVAILABILITY_DISCARD_OPERATION_IF_MISSING_GRID);
    const ProjList found(
        proj_create_operations(context, toProj(source).get(), toProj(target).get(), search.get()));
    std::vector<AreaOfUse> areas;
    for (int index = 0; found && index < proj_list_get_count(found.get()); ++index) {
        const ProjObject operation(proj_list_get(context, found.get(), index));
        if (!proj_coordoperation_has_ballpark_transformation(context, operation.get())) {
            areas.push_back(areaOf(operation.get()).value_or(AreaOfUse{}));
        }
    }
    return areas;
}

} // namespace

DatumShift DatumShift::direct(const Crs& source, const Crs& target, Point point)
{
    PJ_CONTEXT* const context = projContext();
    DatumShift shift{source.datumName(), target.datumName()};
    shift.areBothModern = isModern(source) && isModern(target);
    const ProjObject choices(proj_create_crs_to_crs_from_pj(context, toProj(source).get(),
                                                            toProj(target).get(), nullptr, nullptr));
    const ProjObject eastFirst(choices ? proj_normalize_for_visualization(context, choices.get()) : nullptr);
    if (!eastFirst) {
        return shift;
    }
    proj_trans(eastFirst.get(), PJ_FWD, proj_coord(point.x, point.y, 0, infinity));
    const ProjObject used(proj_trans_get_last_used_operation(eastFirst.get()));
    if (!used || proj_coordoperation_has_ballpark_transformation(context, used.get())) {
        return shift;
    }
    shift.methods = methodsOf(used.get());
    if (const double metres = proj_coordoperation_get_accuracy(context, used.get()); metres >= 0) {
        shift.accuracy = metres;
    }
    return shift;
}

DatumShift DatumShift::then(const DatumShift& next) const
{
    if (methods.isEmpty() || next.methods.isEmpty()) {
        return {from, next.to};
    }
    // PROJ adds the accuracies of its own chains in the same way.
    return {from, next.to, methods + next.methods,
            accuracy && next.accuracy ? std::optional(*accuracy + *next.accuracy) : std::nullopt};
}

bool DatumShift::needsWarning() const
{
    constexpr double usualCell = 10; // Metres. A smaller error does not show on the working grid.
    return methods.isEmpty() || accuracy.value_or(0) > usualCell;
}

QString DatumShift::describe(const QString& what) const
{
    if (methods.isEmpty()) {
        return fill(tr("%1: no shift is known here from the datum \"%2\" to \"%3\", so none was made, and "
                       "positions may be off by %4. Give both systems by their EPSG codes, or "
                       "with +towgs84 values (--crs, --dem-crs, --export-crs)."),
                    what, from, to, areBothModern ? tr("a few metres") : tr("hundreds of metres"));
    }
    return fill(tr("%1: the datum is shifted from %2 to %3 by \"%4\", %5."), what, from, to,
                methods.join(tr("\" and \"")),
                accuracy ? fill(tr("good to about %1 m"), plainNumber(*accuracy, 2))
                         : tr("whose accuracy is not stated"));
}

std::vector<AreaOfUse> areasWithShift(const Crs& source, const Crs& target)
{
    // A search of PROJ's database takes tens of milliseconds, and each tile and layer asks again.
    static std::mutex guard;
    static std::map<std::pair<QString, QString>, std::vector<AreaOfUse>> known;
    const std::scoped_lock lock(guard);
    const auto [entry, isNew] = known.try_emplace(std::minmax(source.wkt(), target.wkt()));
    if (isNew) {
        entry->second = searchAreas(source, target);
    }
    return entry->second;
}

} // namespace rigroute
