#include "import/MineGridDialog.h"

#include "controls/CellsEditor.h"
#include "inputs/CommonPoints.h"
#include "widgets/Appearance.h"
#include "widgets/FormDialog.h"
#include "widgets/Prompts.h"

#include <QHeaderView>

namespace rigroute {
namespace {

CellsEditor* makePoints(MapDocument& document)
{
    auto* points = new CellsEditor(
        document, tr("Common points"),
        {[](const MapProject& p) { return p.tie.points.isEmpty() ? Cells{GridTie::header()} : p.tie.points; },
         [](MapProject& p, const Cells& cells) { p.tie.points = cells.size() > 1 ? cells : Cells(); }});
    // The editor fits its columns to their contents after each change.
    Controls(document).watch(
        points, [points] { points->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch); });
    return points;
}

QLabel* makeOutcome(MapDocument& document)
{
    QLabel* outcome = plainLabel();
    setName(*outcome, tr("Fit"));
    outcome->setAlignment(Qt::AlignTop);
    // Room for a fit and a warning, so that the table does not jump as points are typed.
    outcome->setMinimumHeight(5 * outcome->fontMetrics().lineSpacing());
    const auto refresh = [outcome, &document] {
        const Inputs& inputs = *document.inputs();
        QStringList lines{tr("No grid is tied.")};
        if (inputs.gridFit) {
            lines = QStringList{inputs.gridFit->describe()} + inputs.gridFit->warnings;
        } else if (document.project().tie.isGiven()) {
            lines = inputs.obstacles;
        }
        outcome->setText(forWindow(lines.join('\n')));
        setAlarming(*outcome, inputs.gridFit ? lines.size() > 1 : document.project().tie.isGiven());
    };
    QObject::connect(&document, &MapDocument::inputsChanged, outcome, refresh);
    refresh();
    return outcome;
}

} // namespace

void showMineGrid(MapDocument& document, QWidget* parent)
{
    auto* dialog = new FormDialog(tr("Mine grid"), parent);
    const auto import = [dialog, &document] {
        if (const QString path = askForFile(dialog, tr("Import common points"), FileKind::Collars);
            !path.isEmpty()) {
            importTables(
                document, tr("Import common points"), dialog,
                [&](MapProject& project, QStringList&) { project.tie.points = readCommonPoints(path); });
        }
    };
    const auto untie = [&document] {
        document.edit(tr("Untie the mine grid"), [](MapProject& project) { project.tie = {}; });
    };
    dialog->note(
        noteLabel(tr("Type or paste two or more points whose coordinates you know both on the mine's own "
                     "grid and on the map. Holes, terrain and shapes on that grid are then placed on the "
                     "map. To export on the grid, write \"grid\" as the system under Export formats.")));
    dialog->note(makePoints(document));
    dialog->note(row(
        {nullptr, pushButton(tr("Import…"), dialog, import), pushButton(tr("Remove all"), dialog, untie)}));
    dialog->add(Controls(document).of(&document.project().tie.crs));
    dialog->note(makeOutcome(document));
    dialog->setMinimumWidth(660);
    dialog->open();
}

} // namespace rigroute
