#include "planners/rounds/RoundsCalendar.h"

#include "controls/Controls.h"
#include "widgets/Appearance.h"

#include <QHeaderView>

namespace rigroute::rounds {

RoundsCalendar::RoundsCalendar(field::FieldDocument& document) : m_document(document)
{
    setName(*this, tr("Calendar"));
    setEditTriggers(NoEditTriggers);
    setTabKeyNavigation(false);
    horizontalHeader()->setMinimumSectionSize(fontMetrics().horizontalAdvance("0000"));
    horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 10);
    connect(this, &QTableWidget::itemSelectionChanged, this, [this] {
        const QTableWidgetSelectionRange range = selectedRanges().value(0);
        m_document.focus().select({.route = range.rowCount() == 1 ? range.topRow() : Selection::noRoute,
                                   .day = range.columnCount() == 1 ? range.leftColumn() + 1 : 0});
    });
    connect(&document, &field::FieldDocument::choiceChanged, this, &RoundsCalendar::refresh);
    connect(&document.focus(), &Focus::selectionChanged, this, &RoundsCalendar::followSelection);
    refresh();
}

void RoundsCalendar::refresh()
{
    const QSignalBlocker blocker(this);
    const field::FieldPlan* plan = m_document.plan();
    setRowCount(0);
    setColumnCount(plan ? plan->days : 0);
    if (!plan || plan->isTour()) {
        return;
    }
    setRowCount(static_cast<int>(plan->crews.size()));
    setVerticalHeaderLabels(plan->crews);
    for (const field::Trip& trip : plan->trips) {
        auto* cell =
            new QTableWidgetItem(QString::number(trip.legs.size() - 1) + (trip.breaksRule ? "!" : ""));
        const QColor colour = trip.breaksRule ? troubleColour : routeColour(trip.crew);
        cell->setBackground(colour);
        cell->setForeground(inkOn(colour));
        cell->setTextAlignment(Qt::AlignCenter);
        cell->setToolTip(tipText(fill(tr("%1, day %2: %3 in %4 h\n%5"), plan->crews[trip.crew], trip.day + 1,
                                      m_document.units().length(toMetres(trip.length())),
                                      figure(plan->hoursAlong(trip, m_document.project()).back(), 1),
                                      listOf(plan->idsOf(trip)))));
        setItem(trip.crew, trip.day, cell);
    }
    followSelection();
}

void RoundsCalendar::followSelection()
{
    const QSignalBlocker blocker(this);
    const Selection& selection = m_document.focus().selection();
    const bool hasCrew = selection.route != Selection::noRoute;
    const bool hasDay = selection.day > 0;
    clearSelection();
    if (hasCrew || hasDay) {
        setRangeSelected({hasCrew ? selection.route : 0, hasDay ? selection.day - 1 : 0,
                          hasCrew ? selection.route : rowCount() - 1,
                          hasDay ? selection.day - 1 : columnCount() - 1},
                         true);
    }
}

} // namespace rigroute::rounds
