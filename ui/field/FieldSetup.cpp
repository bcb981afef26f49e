#include "FieldSetup.h"

#include "CellTable.h"
#include "CellsEditor.h"
#include "FormDialog.h"
#include "Look.h"
#include "MapView.h"
#include "Prompts.h"
#include "RoundsTables.h"
#include "SetupPanel.h"
#include "TableFile.h"

#include <QComboBox>
#include <QDoubleSpinBox>
#include <QPushButton>

namespace rigroute {
namespace {

QWidget* speedBox(const Controls& controls)
{
    return controls.number(tr("Speed"), {0.1, 2000, 1, tr(" km/h")},
                           member([](auto& p) { return &p.field.speed; }));
}

QWidget* minutesBox(const Controls& controls)
{
    QWidget* box = controls.number(tr("Time at a site"), {0, 1440, 1, tr(" min")},
                                   member([](auto& p) { return &p.field.minutes; }));
    box->setToolTip(tr("For the sites that have none in a column \"service_min\""));
    return box;
}

/// In the coordinates of the sites, to about a metre.
Point baseAt(Point place, const Survey& survey)
{
    const double steps = survey.collarCrs.isGeographic() ? 1e5 : 1;
    const Point base = survey.toTable(place) * steps;
    return {std::round(base.x) / steps, std::round(base.y) / steps};
}

/// Its base is among the sites, for the planner to move.
void addCrew(Document& document)
{
    Box sites;
    for (const std::optional<Point>& place : document.survey()->places) {
        sites.add(place.value_or(Point{Box::far, Box::far}));
    }
    const Point base = sites.isEmpty() ? Point{} : baseAt(sites.centre(), *document.survey());
    document.edit(tr("Add a crew"), [&](Project& project) {
        Cells& crews = project.field.crews;
        crews.append({fill(tr("Crew %1"), crews.size()), cellOf(base.x), cellOf(base.y)});
    });
}

/// The last crew whose base is at a place on the map.
std::optional<std::size_t> crewAt(Point place, const CrewTable& table, const Survey& survey,
                                  const MapView& map)
{
    for (std::size_t crew = table.crews.size(); crew-- > 0;) {
        const auto base = survey.startPlaces.find({table.crews[crew].base.x, table.crews[crew].base.y});
        if (base != survey.startPlaces.end() && map.isNear(base->second, place)) {
            return crew;
        }
    }
    return std::nullopt;
}

/// None while the table is half made.
CrewTable crewsOf(const Document& document)
{
    try {
        return CrewTable::read(document.project().field.crews);
    } catch (const InputError&) {
        return {};
    }
}

void showCrews(Document& document, QWidget* parent)
{
    auto* dialog = new FormDialog(tr("Crews"), parent);
    auto* editor = new CellsEditor(document, tr("Crews"), member([](auto& p) { return &p.field.crews; }));
    editor->setMinimumSize(660, 240);
    const auto import = [&document, dialog] {
        if (const QString path = askForFile(dialog, tr("Import crews"), FileKind::Table); !path.isEmpty()) {
            importTables(document, tr("Import crews"), dialog, [&](Project& project, QStringList& warnings) {
                const CrewTable table = CrewTable::read(readFurtherTable(path, project.collars.format));
                project.field.crews = table.cells();
                warnings = table.warnings;
            });
        }
    };
    dialog->note(editor);
    dialog->note(
        noteLabel(tr("X and Y are the crew's base, in the coordinates of the sites. You can also drag it "
                     "on the map. The rest may be blank. The fixed cost is the metres of driving that it "
                     "is worth to do without the crew. You can paste from a spreadsheet.")));
    dialog->note(row({pushButton(tr("Add a crew"), dialog, [&document] { addCrew(document); }),
                      pushButton(tr("Import…"), dialog, import), nullptr},
                     2));
    dialog->open();
}

} // namespace

void letBasesBeDragged(Document& document, MapView& map)
{
    map.setDragRule([&](const QString&) {
        return crewAt(map.grip(), crewsOf(document), *document.survey(), map) ? MapView::Drag::Carry
                                                                              : MapView::Drag::Pan;
    });
    QObject::connect(&map, &MapView::dragged, &map, [&](Point from, Point to) {
        CrewTable table = crewsOf(document);
        if (const std::optional<std::size_t> crew = crewAt(from, table, *document.survey(), map)) {
            table.crews[*crew].base = baseAt(to, *document.survey());
            document.edit(tr("Move a base"), [&](Project& project) { project.field.crews = table.cells(); });
        }
    });
}

QWidget* tourStep(Document& document)
{
    const Controls controls(document);
    return form({{tr("Start"), depotBox(document, tr("Start"))},
                 {tr("Speed"), speedBox(controls)},
                 {tr("At a site"), minutesBox(controls)}});
}

QWidget* roundsStep(Document& document)
{
    const Controls controls(document);
    QLabel* count = plainLabel();
    controls.watch(count, [count, &document] {
        count->setText(
            figure(static_cast<double>(std::max<qsizetype>(0, document.project().field.crews.size() - 1))));
    });
    QWidget* visits =
        controls.number(tr("Visits"), {1, limits::days}, member([](auto& p) { return &p.field.visits; }));
    visits->setToolTip(tr("For the sites that have none in a column \"visits\""));
    QWidget* gap = controls.number(tr("Least gap"), {0, limits::days, 0, tr(" d apart")},
                                   member([](auto& p) { return &p.field.gap; }));
    gap->setToolTip(tr("For the sites that have none in a column \"min_gap_days\""));
    return form({{tr("Crews"),
                  row({count, pushButton(tr("Crews…"), count,
                                         [&document, count] { showCrews(document, count->window()); })})},
                 {tr("Period"), row({controls.number(tr("Days"), {1, limits::days, 0, tr(" days")},
                                                     member([](auto& p) { return &p.field.days; })),
                                     controls.number(tr("Hours a day"), {0.1, 24, 1, tr(" h")},
                                                     member([](auto& p) { return &p.field.dayHours; }))})},
                 {tr("Visits"), row({visits, gap})},
                 {tr("Speed"), speedBox(controls)},
                 {tr("At a site"), minutesBox(controls)}});
}

} // namespace rigroute
