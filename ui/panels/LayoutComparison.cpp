#include "LayoutComparison.h"

#include "Controls.h"
#include "Look.h"
#include "MapView.h"
#include "PlanPanel.h"

#include <QDialog>
#include <QGridLayout>

namespace rigroute {

void showLayoutComparison(Document& document, const Runner::Results& byLayout, QWidget* parent)
{
    auto* dialog = new QDialog(parent);
    dialog->setWindowTitle(tr("Compare road layouts"));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    auto* grid = new QGridLayout(dialog);
    const QStringList titles{tr("Direct roads"), tr("Shared network")};
    const QStringList verbs{tr("Use direct roads"), tr("Use the shared network")};
    // Limits that suit one layout could leave the other without a plan.
    Choice choice{document.project().choice.preference};
    choice.preference.limits.clear();

    QList<QStringList> rows;
    for (int side = 0; const std::shared_ptr<const Result>& result : byLayout) {
        PlanReader reader(result, document.project().footprint);
        const Plan& plan = result->plan(Verdict::of(*result, choice).chosen.value());
        rows.append(QStringList{titles[side]} + headlineValues(plan, reader.figures(plan.solution)));
        MapScene scene = MapScene::of(document);
        scene.showPlan(reader, plan.solution);
        auto* map = new MapView;
        map->setScene(std::move(scene));
        QPushButton* use = pushButton(verbs[side], dialog, [dialog, result, verb = verbs[side], &document] {
            document.undoStack().beginMacro(verb);
            document.edit(verb, [&](Project& project) { project.roads.layout = result->layout; });
            document.adopt(verb, result);
            document.undoStack().endMacro();
            dialog->accept();
        });
        grid->addWidget(row({headingLabel(titles[side]), use}), 0, side);
        grid->addWidget(map, 1, side++);
    }
    auto* table = new FigureTable(tr("Layouts"), QStringList{tr("Layout")} + headlineNames());
    table->setRows(rows);
    table->showRows(2);
    grid->addWidget(table, 2, 0, 1, 2);
    grid->addWidget(row({nullptr, pushButton(tr("Close"), dialog, [dialog] { dialog->reject(); })}), 3, 0, 1,
                    2);
    dialog->resize(1240, 680);
    dialog->open();
}

} // namespace rigroute
