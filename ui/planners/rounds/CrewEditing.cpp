#include "planners/rounds/CrewEditing.h"

#include "controls/CellsEditor.h"
#include "gis/tables/TableFile.h"
#include "planners/rounds/RoundsProject.h"
#include "widgets/Appearance.h"
#include "widgets/FormDialog.h"
#include "widgets/Prompts.h"

#include <QLabel>

namespace rigroute::rounds {

namespace {

/// In the coordinates of the sites, to about a metre.
Point baseAt(Point place, const Inputs& inputs)
{
    const double steps = inputs.collarCrs.isGeographic() ? 1e5 : 1;
    const Point base = inputs.toTable(place) * steps;
    return {std::round(base.x) / steps, std::round(base.y) / steps};
}

/// Its base is among the sites, for the user to move.
void addCrew(MapDocument& document)
{
    Box sites;
    for (const std::optional<Point>& place : document.inputs()->places) {
        sites.add(place.value_or(noPlace));
    }
    const Point base = sites.isEmpty() ? Point{} : baseAt(sites.centre(), *document.inputs());
    document.edit(tr("Add a crew"), [&](RoundsProject& project) {
        Cells& crews = project.crews;
        crews.append({fill(tr("Crew %1"), crews.size()), cellOf(base.x), cellOf(base.y)});
    });
}

/// The last crew whose base is at a place on the map.
std::optional<std::size_t> crewAt(Point place, const CrewTable& table, const Inputs& inputs,
                                  const MapView& map)
{
    for (std::size_t crew = table.crews.size(); crew-- > 0;) {
        const auto base = inputs.startPlaces.find({table.crews[crew].base.x, table.crews[crew].base.y});
        if (base != inputs.startPlaces.end() && map.isNear(base->second, place)) {
            return crew;
        }
    }
    return std::nullopt;
}

} // namespace

void showCrews(MapDocument& document, QWidget* parent)
{
    auto* dialog = new FormDialog(tr("Crews"), parent);
    auto* editor = new CellsEditor(document, tr("Crews"),
                                   {[](const RoundsProject& p) { return p.crews; },
                                    [](RoundsProject& p, const Cells& cells) { p.crews = cells; }});
    editor->setMinimumSize(660, 240);
    const auto import = [&document, dialog] {
        if (const QString path = askForFile(dialog, tr("Import crews"), FileKind::Table); !path.isEmpty()) {
            importTables(
                document, tr("Import crews"), dialog, [&](RoundsProject& project, QStringList& warnings) {
                    const CrewTable table = CrewTable::read(readFurtherTable(path, project.collars.format));
                    project.crews = table.cells();
                    warnings = table.warnings;
                });
        }
    };
    dialog->note(editor);
    dialog->note(
        noteLabel(tr("X and Y are the crew's base, in the coordinates of the sites. You can also drag it "
                     "on the map. The rest may be blank. The fixed cost, in metres of driving, is "
                     "charged once if the crew is used. You can paste from a spreadsheet.")));
    dialog->note(row({pushButton(tr("Add a crew"), dialog, [&document] { addCrew(document); }),
                      pushButton(tr("Import…"), dialog, import), nullptr},
                     2));
    dialog->open();
}

void letBasesBeDragged(MapDocument& document, MapView& map)
{
    map.setDragRule([&](const QString&) {
        return crewAt(map.grip(), as<RoundsProject>(document.project()).readableCrews(), *document.inputs(),
                      map)
                   ? MapView::Drag::Carry
                   : MapView::Drag::Pan;
    });
    QObject::connect(&map, &MapView::dragged, &map, [&](Point from, Point to) {
        CrewTable table = as<RoundsProject>(document.project()).readableCrews();
        if (const std::optional<std::size_t> crew = crewAt(from, table, *document.inputs(), map)) {
            table.crews[*crew].base = baseAt(to, *document.inputs());
            document.edit(tr("Move a base"), [&](RoundsProject& project) { project.crews = table.cells(); });
        }
    });
}

} // namespace rigroute::rounds
