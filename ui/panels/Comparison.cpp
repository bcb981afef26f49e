#include "Comparison.h"

#include "Controls.h"
#include "FigureTable.h"
#include "Look.h"
#include "MapView.h"

#include <QDialog>
#include <QGridLayout>

namespace rigroute {
namespace {

/// The second plan's figures less the first's, in the order of the headlines.
QStringList differences(const PlanFigures& a, const PlanFigures& b, const Project& project)
{
    const Units units(project.units);
    const auto signedText = [](double change, const auto& text) {
        return (change < 0 ? "−" : "+") + text(std::abs(change));
    };
    const auto length = [&](double metres) { return units.length(metres); };
    return {
        signedText(b.distance - a.distance, length),
        signedText(b.imbalance - a.imbalance, [&](double metres) { return units.depth(metres, 1); }),
        signedText(b.costs.total() - a.costs.total(),
                   [&](double amount) { return moneyText(amount, project.prices.currency, true); }),
        signedText(static_cast<double>(a.end.date().daysTo(b.end.date())),
                   [](double days) { return countOf(qRound(days), tr("day"), tr("days")); }),
        signedText(b.works.newLength - a.works.newLength, length),
        signedText(b.works.steepLength - a.works.steepLength, length),
        signedText(b.hectares - a.hectares, [&](double hectares) { return units.area(hectares); }),
        signedText(b.works.switchbacks - a.works.switchbacks, [](double count) { return figure(count); })};
}

} // namespace

std::shared_ptr<const PlanView> chosenView(const NamedScenario& scenario)
{
    PlanReader reader(scenario.project, scenario.result);
    return PlanView::of(
        scenario.result,
        reader.verdict(scenario.project.choice).chosen.value_or(scenario.result->front.size() - 1), reader);
}

void showComparison(Document& document, const std::vector<NamedScenario>& both, QWidget* parent)
{
    auto* dialog = new QDialog(parent);
    dialog->setWindowTitle(tr("Compare two plans"));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    auto* grid = new QGridLayout(dialog);

    QList<QStringList> rows;
    std::vector<PlanFigures> figures;
    for (int side = 0; const NamedScenario& scenario : both) {
        const std::shared_ptr<const PlanView> plan = chosenView(scenario);
        figures.push_back(plan->figures);
        rows.append(QStringList{scenario.name} + headlineValues(plan->figures, document.project()));

        MapScene scene = scenario.result->placement == document.survey()->placement() ? MapScene::of(document)
                                                                                      : MapScene();
        scene.ground =
            scenario.project.constraints == document.project().constraints ? scene.ground : nullptr;
        scene.takeHolesFrom(*scenario.result);
        scene.showPlan(*plan);
        auto* map = new MapView;
        map->setScene(std::move(scene));

        QPushButton* use = pushButton(tr("Use this one"), dialog, [dialog, scenario, &document] {
            document.open(fill(tr("Use %1"), scenario.name), scenario);
            dialog->accept();
        });
        setName(*use, fill(tr("Use %1"), scenario.name));
        grid->addWidget(row({headingLabel(scenario.name), use}), 0, side);
        grid->addWidget(map, 1, side);
        grid->setColumnStretch(side++, 1);
    }
    rows.append(QStringList{tr("Difference")} +
                differences(figures.front(), figures.back(), document.project()));

    auto* table = new FigureTable(tr("Compared plans"), QStringList{tr("Plan")} + headlineNames());
    table->setRows(rows);
    table->showRows(3);
    grid->addWidget(table, 2, 0, 1, 2);
    grid->addWidget(row({nullptr, pushButton(tr("Close"), dialog, [dialog] { dialog->reject(); })}), 3, 0, 1,
                    2);
    dialog->resize(1240, 680);
    dialog->open();
}

} // namespace rigroute
