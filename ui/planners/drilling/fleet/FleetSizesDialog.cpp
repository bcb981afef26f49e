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
namespace {

/// Adds two boxes in a row, and returns what reads them.
std::function<CountRange()> addRange(FormDialog& dialog, const QString& label, const QString& noun,
                                     CountRange allowed, CountRange first)
{
    const auto count = [allowed](const QString& name, int value) {
        auto* box = makeNamed<QSpinBox>(name);
        box->setRange(allowed.least, allowed.most);
        box->setValue(value);
        box->setMinimumWidth(80);
        return box;
    };
    QSpinBox* least = count(fill(tr("Fewest %1"), noun), first.least);
    QSpinBox* most = count(fill(tr("Most %1"), noun), first.most);
    dialog.add(label, row({least, new QLabel(tr("to")), most, nullptr}, 3));
    return [least, most] {
        return CountRange{std::min(least->value(), most->value()), std::max(least->value(), most->value())};
    };
}

QString rigsText(const FleetSize& size)
{
    const QString all = countOf(size.rigs, tr("rig"), tr("rigs"));
    const int used = size.figures.rigsUsed();
    return size.project.result && used < size.rigs ? fill(tr("%1 (%2 used)"), all, used) : all;
}

QString dozersText(int count)
{
    return count == 0 ? tr("no dozer") : countOf(count, tr("dozer"), tr("dozers"));
}

} // namespace

void askForFleetSizes(DrillDocument& document, DrillRunner& runner, QWidget* parent)
{
    auto* dialog = new FormDialog(tr("How many rigs?"), parent);
    const DrillProject& project = document.project();
    dialog->note(noteLabel(
        (project.balance == Balance::Cost
             ? tr("Plans for cost and finish with each number of rigs and of dozers; a rig may stay home. ")
             : tr("Plans for an early finish with each number of rigs and of dozers. ")) +
        tr("A smaller fleet is the first rigs of the table, and a larger one has copies of the last. "
           "With no dozer, roads are there when they are needed.")));
    const auto rigs = addRange(*dialog, tr("Rigs"), tr("rigs"), {1, limits::rigs},
                               {1, static_cast<int>(project.activeRigs().size()) + 2});
    const auto dozers = addRange(*dialog, tr("Dozers"), tr("dozers"), {0, mostDozers},
                                 {project.dozers.count, project.dozers.count});
    dialog->offer(tr("Compare"), [=, &runner] { runner.compareFleetSizes(rigs(), dozers()); });
    dialog->open();
}

void showFleetSizes(DrillDocument& document, const std::vector<FleetSize>& sizes, QWidget* parent)
{
    const QString currency = document.project().prices.currency;
    const int fewestDozers = sizes.front().dozers;
    const bool variesDozers = sizes.back().dozers != fewestDozers;
    // Within a budget or an area, each fleet drills holes of its own.
    const bool showsHoles = document.project().allowance.isSet();
    const auto fleetName = [hasDozers = sizes.back().dozers > 0](const FleetSize& size) {
        return hasDozers ? fill(tr("%1, %2"), rigsText(size), dozersText(size.dozers)) : rigsText(size);
    };
    // The first series is for picking. Each number of dozers has one of its own.
    std::vector<ParetoChart::Series> series{{.markerSize = 0}};
    for (int dozers = fewestDozers; dozers <= sizes.back().dozers; ++dozers) {
        series.push_back(
            {.name = variesDozers ? dozersText(dozers) : QString(),
             .colour = dozers == fewestDozers ? accentColour : routeColour(1 + dozers - fewestDozers),
             .markerSize = 12});
    }
    std::vector<FleetSize> planned;
    QStringList refusals;
    QList<QStringList> rows;
    QDate start;
    for (const FleetSize& size : sizes) {
        if (!size.project.result) {
            refusals.append(
                fill(tr("Not with %1: %2"), fleetName(size), forWindow(size.refusal).section('\n', 0, 0)));
            continue;
        }
        planned.push_back(size);
        start = size.project.result->deployment.firstDay;
        const QDate end = size.figures.end.date();
        const QPointF point(static_cast<double>(start.daysTo(end) + 1), size.figures.costs.total() / 1000);
        ParetoChart::Series& own = series[1 + size.dozers - fewestDozers];
        series.front().points.append(point);
        own.points.append(point);
        own.labels.append(variesDozers ? rigsText(size) : fill("%1\n%2", rigsText(size), dayText(end)));
        rows.append({fleetName(size), dayText(end), moneyText(size.figures.costs.total(), currency),
                     showsHoles ? countOf(std::ssize(size.project.result->holes()), tr("hole"), tr("holes"))
                                : document.units().length(size.figures.works.newLength)});
    }

    auto* chart = new ParetoChart;
    setName(*chart, tr("Finish date against cost"));
    chart->setAxisTitles(fill(tr("Finish, in days from %1"), dayText(start)),
                         fill(tr("Cost, thousand %1"), currency));
    chart->setPicking(0, [rows](int index) { return rows[index].join('\n'); });
    auto* table = new FigureTable(tr("Fleet sizes"), {tr("Fleet"), tr("Ends on"), tr("Cost"),
                                                      showsHoles ? tr("Drills") : tr("New road")});
    table->setRows(rows);
    table->fitColumns();
    table->setFixedWidth(400);
    QObject::connect(chart, &ParetoChart::picked, table, &QTableWidget::selectRow);
    QObject::connect(table, &QTableWidget::itemSelectionChanged, chart, [=] {
        std::vector<ParetoChart::Series> all = series;
        all.push_back({.colour = chosenColour,
                       .points = {series.front().points[std::max(0, table->currentRow())]},
                       .markerSize = 16});
        chart->setSeries(all);
    });
    const auto own = std::ranges::find_if(planned, [&project = document.project()](const FleetSize& size) {
        return size.rigs == std::ssize(project.activeRigs()) && size.dozers == project.dozers.count;
    });
    table->selectRow(own == planned.end() ? 0 : static_cast<int>(own - planned.begin()));

    auto* dialog = new QDialog(parent);
    dialog->setWindowTitle(tr("How many rigs?"));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    QPushButton* use = pushButton(tr("Use this fleet"), dialog, [=, &document] {
        const FleetSize& size = planned[std::max(0, table->currentRow())];
        document.open(fill(tr("Use %1"), fleetName(size)), size.project);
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
