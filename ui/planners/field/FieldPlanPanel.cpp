#include "planners/field/FieldPlanPanel.h"

#include "controls/Controls.h"
#include "controls/SettingsDialogs.h"
#include "widgets/Appearance.h"

#include <QHeaderView>
#include <QPushButton>
#include <QVBoxLayout>

namespace rigroute::field {

FieldPlanPanel::FieldPlanPanel(FieldDocument& document)
    : m_document(document),
      m_totals(headingLabel({}, 1.3)),
      m_note(noteLabel()),
      m_chart(new ParetoChart),
      m_violations(new FigureTable(tr("Violations"), {tr("Rules that are broken")})),
      m_stops(
          new FigureTable(tr("Stops"), {tr("Site"), tr("Crew"), tr("Day"), tr("Leg"), tr("After, h")}, 2)),
      m_export(primaryButton(tr("Export the plan…"), this, [this] { Q_EMIT exportWanted(); }))
{
    m_totals->setObjectName("totals");
    m_note->setObjectName("standing");
    m_chart->setAccessibleName(tr("Progress of the search"));
    m_chart->setMaximumHeight(220);
    m_violations->showRows(4);
    const bool isTour = document.project().hasDepot();
    m_stops->setColumnHidden(1, isTour);
    m_stops->setColumnHidden(2, isTour);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(12, 10, 12, 10);
    for (QWidget* widget : std::initializer_list<QWidget*>{m_totals, m_note, m_violations, m_chart}) {
        layout->addWidget(widget);
    }
    layout->addWidget(m_stops, 1);
    layout->addWidget(
        row({m_export, pushButton(tr("Formats…"), this, [this] { showExportSettings(m_document, this); })}));

    connect(m_stops, &QTableWidget::currentCellChanged, this, [this](int row) {
        Selection selection = m_document.focus().selection();
        selection.holes = row < 0 ? QStringList() : QStringList{m_stops->item(row, 0)->text()};
        m_document.focus().select(selection);
    });
    connect(m_stops, &QTableWidget::activated, &document.focus(), &Focus::reveal);
    connect(&document.focus(), &Focus::selectionChanged, this, &FieldPlanPanel::listStops);
    for (const auto signal : {&FieldDocument::choiceChanged, &FieldDocument::statusChanged}) {
        connect(&document, signal, this, &FieldPlanPanel::refresh);
    }
    refresh();
}

QString FieldPlanPanel::lengthText(Millimetres length) const
{
    return m_document.plan()->isUnitless ? figure(toMetres(length))
                                         : m_document.units().length(toMetres(length));
}

QString FieldPlanPanel::standing(const FieldPlan& plan) const
{
    if (m_document.isStale()) {
        return tr("Out of date: an input has changed. Press Run.");
    }
    if (!plan.isTour()) {
        return plan.violations.isEmpty()
                   ? fill(tr("Every rule is met, by %1 of %2. Click the calendar to see a day."),
                          plan.crewsEmployed(), countOf(plan.crews.size(), tr("crew"), tr("crews")))
                   : tr("Infeasible. This is the least bad plan found. Add days, hours or crews.");
    }
    if (plan.isProven() || plan.lowerBound == 0) {
        return plan.isProven() ? tr("This tour is proven to be the shortest.") : QString();
    }
    return fill(tr("No tour is shorter than %1, so this one is at most %2% too long."),
                lengthText(plan.lowerBound),
                figure(100 * (toMetres(plan.length()) / toMetres(plan.lowerBound) - 1), 2));
}

void FieldPlanPanel::refresh()
{
    const FieldPlan* plan = m_document.plan();
    const bool isUnitless = plan && plan->isUnitless;
    const Units units = m_document.units();
    QList<QStringList> violations;
    ParetoChart::Series progress{.colour = accentColour};
    double hours = 0;
    if (plan) {
        std::ranges::transform(plan->violations, std::back_inserter(violations),
                               [](const QString& text) { return QStringList{text}; });
        for (const auto& [seconds, metres] : plan->progress) {
            progress.points.append({seconds, isUnitless ? metres : units.inLong(metres)});
        }
        for (const Trip& trip : plan->trips) {
            hours += plan->hoursAlong(trip, m_document.project()).back();
        }
    }
    m_totals->setText(plan ? lengthText(plan->length()) +
                                 (isUnitless ? QString() : fill(tr(" in %1 h"), figure(hours, 1)))
                           : tr("No plan yet"));
    m_totals->setEnabled(!m_document.isStale());
    m_note->setText(plan ? standing(*plan) : tr("Choose the sites on the left, and press Run."));
    setAlarming(*m_note, m_document.isStale() || !violations.isEmpty());
    m_violations->setRows(violations);
    m_violations->setVisible(!violations.isEmpty());
    m_chart->setAxisTitles(tr("Seconds of search"),
                           isUnitless ? tr("Length") : units.longLabel(tr("Distance")));
    m_chart->setSeries({progress});
    m_export->setEnabled(plan != nullptr);
    listStops();
}

void FieldPlanPanel::listStops()
{
    const FieldPlan* plan = m_document.isLive() ? nullptr : m_document.plan();
    const Selection& selection = m_document.focus().selection();
    QList<QStringList> rows;
    for (const Trip& trip : plan ? std::span(plan->trips) : std::span<const Trip>()) {
        const std::vector<double> hours = plan->hoursAlong(trip, m_document.project());
        for (std::size_t leg = 0; selection.takesIn(trip.crew, trip.day) && leg < trip.legs.size(); ++leg) {
            const bool isHome = leg + 1 == trip.legs.size() && !plan->isTour();
            rows.append({isHome ? tr("Base") : plan->sites[trip.legs[leg].to].id,
                         plan->crews.value(trip.crew), figure(trip.day + 1),
                         lengthText(trip.legs[leg].length),
                         plan->isUnitless ? QString() : figure(hours[leg], 1)});
        }
    }
    const QSignalBlocker blocker(m_stops);
    m_stops->setRows(rows);
    const int current = m_stops->currentRow();
    if (current < 0 || !selection.holes.contains(rows[current].first())) {
        const auto found = std::ranges::find_if(
            rows, [&](const QStringList& cells) { return selection.holes.contains(cells.first()); });
        m_stops->setCurrentCell(found == rows.end() ? -1 : static_cast<int>(found - rows.begin()), 0);
    }
}

} // namespace rigroute::field
