#include "inputs/ShiftNotes.h"

#include "gis/DatumShift.h"
#include "gis/shapes/LayerSystems.h"

namespace rigroute {
namespace {

struct FilesInSystem {
    Crs crs;
    QStringList names;
};

std::vector<FilesInSystem> systemsOf(const Inputs& inputs, const ConstraintSources& shapes)
{
    std::vector<FilesInSystem> systems;
    const auto add = [&](const Crs& crs, const QString& name) {
        const auto same = std::ranges::find_if(
            systems, [&](const FilesInSystem& system) { return system.crs.wkt() == crs.wkt(); });
        QStringList& names = (same == systems.end() ? systems.emplace_back(FilesInSystem{crs}) : *same).names;
        if (!names.contains(name)) {
            names.append(name);
        }
    };
    const QString table = inputs.collars->table->name();
    add(inputs.collarCrs, table);
    for (const auto& [row, crs] : inputs.otherSystems) {
        add(crs, table);
    }
    if (inputs.dem) {
        for (const DemTile& tile : inputs.dem->tiles()) {
            add(tile.crs, fileName(tile.path));
        }
    }
    // Without the ground, the shapes were not read or were refused.
    if (inputs.ground) {
        for (const QString& path : shapes.noGo + shapes.lease + shapes.existingRoads + shapes.watercourses) {
            for (const Crs& crs : systemsOfLayers(path)) {
                add(crs, fileName(path));
            }
        }
    }
    return systems;
}

} // namespace

void noteDatumShifts(Inputs& inputs, const MapProject& project, const Box& sites)
{
    if (sites.isEmpty()) {
        return;
    }
    for (const auto& [crs, names] : systemsOf(inputs, project.constraints)) {
        const Point place = MapFrame::Link(inputs.frame, crs).fromMap(sites.centre());
        if (const std::optional<DatumShift> shift = Reprojection(crs, inputs.frame.crs()).shiftAt(place)) {
            QStringList& list = shift->needsWarning() ? inputs.warnings : inputs.notes;
            if (const QString text = shift->describe(listOf(names, 3)); !list.contains(text)) {
                list.append(text);
            }
        }
    }
}

} // namespace rigroute
