#include "controls/SettingsDialogs.h"

#include "controls/Controls.h"
#include "controls/LayerList.h"
#include "widgets/Appearance.h"

#include <QLabel>

namespace rigroute {

void addSettings(FormDialog& dialog, Document& document, Group group)
{
    QString heading;
    for (const Setting& setting : document.project().settings()) {
        if (setting.group == group && setting.isInDialog) {
            if (std::exchange(heading, setting.heading) != setting.heading) {
                dialog.heading(heading);
            }
            dialog.add(Controls(document).of(setting));
        }
    }
}

void showTerrainSettings(MapDocument& document, QWidget* parent)
{
    auto* dialog = new FormDialog(tr("Terrain options"), parent);
    addSettings(*dialog, document, Group::Terrain);
    dialog->note(groundLayerList(document, dialog));
    QLabel* outcome = noteLabel();
    const auto refresh = [outcome, &document] {
        const bool isRead = document.inputs()->dem && document.obstacle().isEmpty();
        outcome->setText(isRead ? describeTerrain(*document.inputs())
                                : forWindow(document.obstacle()).section('\n', 0, 0));
    };
    QObject::connect(&document, &Document::statusChanged, outcome, refresh);
    refresh();
    dialog->note(outcome);
    dialog->open();
}

void showRoadSettings(MapDocument& document, QWidget* parent)
{
    auto* dialog = new FormDialog(tr("Road constraints"), parent);
    addSettings(*dialog, document, Group::Roads);
    if (document.project().hasHoles()) {
        dialog->newColumn();
    }
    addSettings(*dialog, document, Group::Construction);
    dialog->open();
}

void showExportSettings(MapDocument& document, QWidget* parent)
{
    const Controls controls(document);
    auto* dialog = new FormDialog(tr("Export formats"), parent);
    for (const ExportFormat format : document.project().exportFormats()) {
        dialog->add(controls.toggle(traitsOf(format).label + document.project().exportContents()[format],
                                    {[format](const MapProject& p) { return p.deliverables.has(format); },
                                     [format](MapProject& p, bool isOn) {
                                         std::erase(p.deliverables.formats, format);
                                         if (isOn) {
                                             p.deliverables.formats.push_back(format);
                                         }
                                     }}));
    }
    addSettings(*dialog, document, Group::Export);
    QLabel* outcome = noteLabel();
    controls.watch(outcome, [outcome, &document] {
        try {
            const Georeference map = document.inputs()->georeference();
            const QString given = document.project().exportCrs(map);
            outcome->setText(fill(tr("In %1. KML and GPX are always in WGS 84."),
                                  Crs::parse(given.isEmpty() ? map.exportCrs : given).name()));
        } catch (const InputError& error) {
            outcome->setText(forWindow(error.what()));
        }
    });
    dialog->note(outcome);
    dialog->open();
}

void showSearchSettings(Document& document, QWidget* parent)
{
    auto* dialog = new FormDialog(tr("Advanced"), parent);
    dialog->note(noteLabel(tr("The default method suits every project, and stops by itself.")));
    addSettings(*dialog, document, Group::Search);
    dialog->open();
}

} // namespace rigroute
