#include "base/Limits.h"
#include "charts/ParetoChart.h"
#include "controls/Controls.h"
#include "planners/drilling/fleet/FleetDialogs.h"
#include "widgets/Appearance.h"
#include "widgets/FigureTable.h"
#include "widgets/FormDialog.h"

#include <QSpinBox>
#include <QVBoxLayout>

namespace rigroute::drilling {

void askForFleetSizes(DrillDocument& document, DrillRunner& runner, QWidget* parent)
{
    auto* dialog = new FormDialog(tr("How many rigs?"), parent);
    dialog->note(noteLabel(tr("Plans for an early finish with each number of rigs. A smaller fleet is the "
                              "first rigs of the table, and a larger one has copies of the last.")));
    const auto count = [dialog](const QString& label, int value) {
        auto* box = new QSpinBox;
        box->setRange(1, limits::rigs);
        box->setValue(value);
        dialog->add(label, box);
        return box;
    };
    QSpinBox* least = count(tr("From"), 1);
    QSpinBox* most = count(tr("To"), static_cast<int>(document.project().activeRigs().size()) + 2);
    dialog->offer(tr("Compare"), [=, &runner] {
        runner.compareFleetSizes(std::min(least->value(), most->value()),
                                 std::max(least->value(), most->value()));
    });
    dialog->open();
}

void showFleetSizes(DrillDocument& document, const std::vector<FleetSize>& sizes, QWidget* parent)
{
    const QString currency = document.project().prices.currency;
    std::vector<FleetSize> planned;
    QStringList refusals;
    QList<QStringList> rows;
    ParetoChart::Series points{.colour = accentColour, .markerSize = 12};
    QDate start;
    for (const FleetSize& size : sizes) {
        const QString rigs = countOf(size.rigs, tr("rig"), tr("rigs"));
        if (!size.project.result) {
            refusals.append(fill(tr("Not with %1: %2"), rigs, forWindow(size.refusal).section('\n', 0, 0)));
            continue;
        }
        planned.push_back(size);
        start = size.project.result->deployment.firstDay;
        points.points.append({static_cast<double>(start.daysTo(size.figures.end.date()) + 1),
                              size.figures.costs.total() / 1000});
        points.labels.append(fill("%1\n%2", rigs, dayText(size.figures.end.date())));
        rows.append({rigs, dayText(size.figures.end.date()), moneyText(size.figures.costs.total(), currency),
                     document.units().length(size.figures.works.newLength)});
    }

    auto* chart = new ParetoChart;
    setName(*chart, tr("Finish date against cost"));
    chart->setAxisTitles(fill(tr("Finish, in days from %1"), dayText(start)),
                         fill(tr("Cost, thousand %1"), currency));
    chart->setPicking(0, [rows](int index) { return rows[index].join('\n'); });
    auto* table =
        new FigureTable(tr("Fleet sizes"), {tr("Fleet"), tr("Ends on"), tr("Cost"), tr("New road")});
    table->setRows(rows);
    table->setFixedWidth(400);
    QObject::connect(chart, &ParetoChart::picked, table, &QTableWidget::selectRow);
    QObject::connect(table, &QTableWidget::itemSelectionChanged, chart, [=] {
        chart->setSeries({points,
                          {.colour = chosenColour,
                           .points = {points.points[std::max(0, table->currentRow())]},
                           .markerSize = 16}});
    });
    const auto own = std::ranges::find(planned, document.project().activeRigs().size(), &FleetSize::rigs);
    table->selectRow(own == planned.end() ? 0 : static_cast<int>(own - planned.begin()));

    auto* dialog = new QDialog(parent);
    dialog->setWindowTitle(tr("How many rigs?"));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    QPushButton* use = pushButton(tr("Use this fleet"), dialog, [=, &document] {
        const FleetSize& size = planned[std::max(0, table->currentRow())];
        document.open(fill(tr("Use %1"), countOf(size.rigs, tr("rig"), tr("rigs"))), size.project);
        dialog->accept();
    });
    auto* layout = new QVBoxLayout(dialog);
    layout->addWidget(row({chart, table}), 1);
    layout->addWidget(
        row({noteLabel(refusals.isEmpty() ? tr("Each is the plan that your weights choose for that fleet.")
                                          : refusals.mid(0, 4).join('\n')),
             use, pushButton(tr("Close"), dialog, [dialog] { dialog->reject(); })}));
    dialog->resize(1100, 520);
    dialog->open();
}

} // namespace rigroute::drilling
