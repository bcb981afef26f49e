#include "planners/drilling/choice/StudyDialog.h"

#include "charts/ParetoChart.h"
#include "controls/Controls.h"
#include "planners/drilling/choice/FrontAxes.h"
#include "widgets/Appearance.h"
#include "widgets/FigureTable.h"

#include <QDialog>
#include <QHBoxLayout>
#include <QHeaderView>
#include <QTabWidget>

namespace rigroute::drilling {
namespace {

QStringList labelsOf(const Scenario& scenario)
{
    const DrillProject blank;
    const auto labels = [&](const void* setting) { return blank.settings().of(blank, setting).labels; };
    return {labels(&blank.genetic.crossover)[static_cast<int>(scenario.crossover)],
            labels(&blank.genetic.mutation)[static_cast<int>(scenario.mutation)]};
}

/// The merged front, then each scenario in the colour of its mutation. With one selected, the others fade.
std::vector<ParetoChart::Series> seriesOf(const Study& study, const FrontAxes& scale, int selected)
{
    const auto chartPoint = [&](const Score& score) { return scale.point(score); };
    std::vector<ParetoChart::Series> series{{tr("Merged"), QColor(30, 30, 30), {}, 9}};
    std::ranges::transform(study.front.points(), std::back_inserter(series[0].points), chartPoint);
    for (int index = 0; const Scenario& scenario : study.scenarios) {
        ParetoChart::Series& own =
            series.emplace_back(labelsOf(scenario)[1], routeColour(static_cast<int>(scenario.mutation)));
        own.markerSize = index == selected ? 8 : 5;
        own.colour.setAlpha(selected < 0 || index == selected ? 255 : 50);
        std::ranges::transform(scenario.front, std::back_inserter(own.points), chartPoint);
        ++index;
    }
    return series;
}

} // namespace

void showStudy(DrillDocument& document, const Study& study, const std::shared_ptr<const Result>& merged,
               QWidget* parent)
{
    const FrontAxes scale(document.project(), merged->balance);
    QList<QStringList> scenarioRows;
    for (const Scenario& scenario : study.scenarios) {
        scenarioRows.append(labelsOf(scenario) +
                            QStringList{figure(scenario.seconds, 2), figure(scenario.hypervolume, 4),
                                        figure(scenario.spacing, 4), figure(scenario.contributed)});
    }
    QList<QStringList> planRows;
    for (int index = 0; const Plan& plan : study.front.entries()) {
        planRows.append(labelsOf(study.scenarios[study.foundBy[index++]]) +
                        QStringList{scale.text(byDistance, plan.objectives[byDistance]),
                                    scale.text(byImbalance, plan.objectives[byImbalance])});
    }
    auto* scenarios = new FigureTable(
        tr("Methods"),
        {tr("Crossover"), tr("Mutation"), tr("Seconds"), tr("Hypervolume"), tr("Spacing"), tr("Plans")}, 2);
    scenarios->setRows(scenarioRows);
    scenarios->horizontalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    scenarios->horizontalHeader()->setSectionResizeMode(1, QHeaderView::Stretch);
    auto* plans = new FigureTable(
        tr("Merged front"),
        {tr("Crossover"), tr("Mutation"), scale.name(byDistance), scale.name(byImbalance)}, 2);
    plans->setRows(planRows);
    auto* tables = new QTabWidget;
    tables->addTab(scenarios, scenarios->objectName());
    tables->addTab(plans, plans->objectName());
    tables->setFixedWidth(500);

    auto* chart = new ParetoChart;
    chart->setAxisTitles(scale.axisTitle(byDistance), scale.axisTitle(byImbalance));
    chart->setSeries(seriesOf(study, scale, -1));
    chart->setPicking(0, [planRows](int index) { return planRows[index].join('\n'); });
    QObject::connect(scenarios, &QTableWidget::itemSelectionChanged, chart,
                     [=] { chart->setSeries(seriesOf(study, scale, scenarios->currentRow())); });

    auto* dialog = new QDialog(parent);
    dialog->setWindowTitle(tr("Compare methods"));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    QPushButton* adopt = pushButton(tr("Use the merged front"), dialog, [dialog, merged, &document] {
        document.adopt(tr("Use the merged front"), merged);
        dialog->accept();
    });
    auto* layout = new QVBoxLayout(dialog);
    layout->addWidget(noteLabel(
        tr("NSGA-II as published, with each pair of crossover and mutation. A larger hypervolume is a better "
           "front, and a "
           "smaller spacing a more even one. Plans counts those that a pair gave to the merged front.")));
    layout->addWidget(row({chart, tables}), 1);
    layout->addWidget(row({nullptr, adopt, pushButton(tr("Close"), dialog, [dialog] { dialog->reject(); })}));
    dialog->resize(1240, 620);
    dialog->open();
}

} // namespace rigroute::drilling
