#include "planners/drilling/choice/Comparison.h"

#include "controls/Controls.h"
#include "gis/SameMap.h"
#include "map/MapView.h"
#include "planners/drilling/map/CampaignMap.h"
#include "widgets/Appearance.h"
#include "widgets/FigureTable.h"

#include <QDialog>
#include <QGridLayout>

namespace rigroute::drilling {

std::shared_ptr<const PlanView> chosenView(const NamedScenario& scenario, const Inputs& inputs)
{
    const std::shared_ptr<const Result> result = withTerrain(scenario.project->result, inputs);
    PlanEvaluator evaluator(*scenario.project, result);
    return PlanView::of(result,
                        evaluator.ranked(scenario.project->choice).chosen.value_or(result->front.size() - 1),
                        evaluator);
}

void showComparison(DrillDocument& document, const std::vector<NamedScenario>& both, QWidget* parent)
{
    auto* dialog = new QDialog(parent);
    dialog->setWindowTitle(tr("Compare two plans"));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    auto* grid = new QGridLayout(dialog);

    QList<QStringList> rows;
    std::vector<PlanFigures> figures;
    for (int side = 0; const NamedScenario& scenario : both) {
        const std::shared_ptr<const PlanView> plan = chosenView(scenario, *document.inputs());
        figures.push_back(plan->figures);
        rows.append(QStringList{scenario.name} + headlineValues(plan->figures, document.project()));

        MapScene scene = isSameMap(scenario.project->result->georeference, document.inputs()->georeference())
                             ? MapScene::of(document)
                             : MapScene();
        if (scenario.project->constraints != document.project().constraints) {
            scene.ground = nullptr;
        }
        takeHolesFrom(scene, *scenario.project->result);
        showPlan(scene, *plan);
        auto* map = new MapView;
        map->setScene(std::move(scene));

        QPushButton* use = pushButton(tr("Use this one"), dialog, [dialog, scenario, &document] {
            document.open(fill(tr("Use %1"), scenario.name), *scenario.project);
            dialog->accept();
        });
        setName(*use, fill(tr("Use %1"), scenario.name));
        grid->addWidget(row({headingLabel(scenario.name), use}), 0, side);
        grid->addWidget(map, 1, side);
        grid->setColumnStretch(side++, 1);
    }
    rows.append(QStringList{tr("Difference")});
    for (const Figure& headline : headlines()) {
        rows.last().append(changeText(headline, headline.of(figures.back()) - headline.of(figures.front()),
                                      document.project()));
    }

    auto* table = new FigureTable(tr("Compared plans"), QStringList{tr("Plan")} + headlineNames());
    table->setRows(rows);
    table->showRows(3);
    grid->addWidget(table, 2, 0, 1, 2);
    grid->addWidget(row({nullptr, pushButton(tr("Close"), dialog, [dialog] { dialog->reject(); })}), 3, 0, 1,
                    2);
    dialog->resize(1240, 680);
    dialog->open();
}

} // namespace rigroute::drilling
