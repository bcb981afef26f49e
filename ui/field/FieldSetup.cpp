#include "FieldSetup.h"

#include "CellsEditor.h"
#include "FormDialog.h"
#include "Look.h"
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

/// Its base is among the sites, for the planner to move.
void addCrew(Document& document)
{
    Box sites;
    for (const std::optional<Point>& place : document.survey()->places) {
        sites.add(place.value_or(Point{Box::far, Box::far}));
    }
    const Point base = sites.isEmpty() ? Point{} : document.survey()->toTable(sites.centre());
    const int decimals = document.survey()->collarCrs.isGeographic() ? 5 : 0;
    document.edit(tr("Add a crew"), [&](Project& project) {
        Cells& crews = project.field.crews;
        crews.append({fill(tr("Crew %1"), crews.size()), plainNumber(base.x, decimals),
                      plainNumber(base.y, decimals)});
    });
}

void showCrews(Document& document, QWidget* parent)
{
    auto* dialog = new FormDialog(tr("Crews"), parent);
    auto* editor = new CellsEditor(document, tr("Crews"), member([](auto& p) { return &p.field.crews; }));
    editor->setMinimumSize(660, 240);
    const auto import = [&document, dialog] {
        if (const QString path = askForFile(dialog, tr("Import crews"), FileKind::Table); !path.isEmpty()) {
            attempt(dialog, [&] {
                document.edit(tr("Import crews"), [&](Project& project) {
                    project.field.crews = CrewTable::read(readTable(path)).cells();
                });
            });
        }
    };
    dialog->note(editor);
    dialog->note(noteLabel(tr("X and Y are the crew's base, in the coordinates of the sites. The rest may be "
                              "blank. The fixed cost is the metres of driving that it is worth to do without "
                              "the crew. You can paste from a spreadsheet.")));
    dialog->note(row({pushButton(tr("Add a crew"), dialog, [&document] { addCrew(document); }),
                      pushButton(tr("Import…"), dialog, import), nullptr},
                     2));
    dialog->open();
}

} // namespace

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
