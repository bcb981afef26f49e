#include "PlanPanel.h"

#include "Controls.h"
#include "Look.h"
#include "SettingsDialogs.h"

#include <QGridLayout>
#include <QHeaderView>

namespace rigroute {

QStringList rigHeaders(Units units)
{
    return {tr("Rig"), tr("Holes"), units.shortLabel(tr("Drills")), units.longLabel(tr("Drives")),
            tr("Ends on")};
}

QList<QStringList> rigRows(const PlanView& plan, Units units)
{
    QList<QStringList> rows;
    for (const RigFigures& rig : plan.figures.rigs) {
        rows.append({plan.rigs[rows.size()].name, figure(rig.holes), figure(units.inShort(rig.drilled)),
                     figure(units.inLong(rig.distance), 2),
                     rig.holes > 0 ? dayText(plan.calendar.endAt(rig.finish).date()) : tr("Idle")});
    }
    return rows;
}

PlanPanel::PlanPanel(Document& document)
    : m_document(document),
      m_rigs(new FigureTable(tr("Rigs"), rigHeaders(Units()))),
      m_export(primaryButton(tr("Export the plan…"), this, [this] { Q_EMIT exportWanted(); })),
      m_report(pushButton(tr("Report…"), this, [this] { Q_EMIT reportWanted(); }))
{
    m_export->setToolTip(tr("The routes, roads, holes and schedule, in the chosen formats"));
    m_report->setToolTip(tr("A PDF with the map, the totals and a page for each rig"));
    m_rigs->fitColumns();
    QPushButton* formats = pushButton(tr("Formats…"), this, [this] { showExportSettings(m_document, this); });

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(12, 4, 12, 10);
    layout->addLayout(makeHeadlines());
    layout->addWidget(m_rigs);
    layout->addWidget(row({m_export, formats, m_report}));

    connect(m_rigs, &QTableWidget::itemSelectionChanged, this, [this] {
        const QModelIndexList rows = m_rigs->selectionModel()->selectedRows();
        m_document.focus().select({.rig = rows.isEmpty() ? Selection::noRig : rows.first().row()});
    });
    connect(m_rigs, &QTableWidget::activated, &document.focus(), &Focus::reveal);
    connect(&document.focus(), &Focus::selectionChanged, this, &PlanPanel::followSelection);
    connect(&document, &Document::choiceChanged, this, &PlanPanel::refresh);
    connect(&document, &Document::statusChanged, this, &PlanPanel::refresh);
    refresh();
}

QLayout* PlanPanel::makeHeadlines()
{
    const QStringList tips{
        tr("All legs of all rigs, to and from the depot too"),
        tr("The standard deviation of what the rigs drill"),
        tr("Road, pads, drilling, moves and rig days. The Costs tab says what is assumed."),
        tr("When the last rig has ended"),
        tr("Each piece once, however many legs use it"),
        tr("The length of new road that is steeper than the limit, by however little"),
        tr("New road and pads. Set their sizes under Constraints."),
        tr("Bends of more than 120 degrees within 40 m")};
    constexpr int columns = 4;
    auto* grid = new QGridLayout;
    grid->setVerticalSpacing(0);
    for (int i = 0; const QString& name : headlineNames()) {
        QLabel* label = noteLabel(name);
        label->setWordWrap(false);
        label->setContentsMargins(0, 5, 0, 0);
        QLabel* value = m_values.emplace_back(headingLabel({}, 1.05));
        value->setObjectName(name);
        value->setAccessibleDescription(name);
        label->setToolTip(tips[i]);
        value->setToolTip(tips[i]);
        grid->addWidget(label, i / columns * 2, i % columns);
        grid->addWidget(value, i / columns * 2 + 1, i % columns);
        grid->setColumnStretch(i++ % columns, 1);
    }
    return grid;
}

void PlanPanel::refresh()
{
    const PlanView* plan = m_document.view().get();
    const QStringList values = plan ? headlineValues(plan->figures, m_document.project()) : QStringList();
    for (int i = 0; i < std::ssize(m_values); ++i) {
        m_values[i]->setText(values.value(i, "–"));
        m_values[i]->setEnabled(!m_document.isStale());
    }
    const QSignalBlocker blocker(m_rigs);
    m_rigs->setHorizontalHeaderLabels(rigHeaders(m_document.units()));
    QList<QColor> colours;
    while (plan && colours.size() < std::ssize(plan->rigs)) {
        colours.append(rigColour(static_cast<int>(colours.size())));
    }
    m_rigs->setRows(plan ? rigRows(*plan, m_document.units()) : QList<QStringList>(), colours);
    m_rigs->showRows(std::clamp(m_rigs->rowCount(), 3, 5));
    m_export->setEnabled(plan != nullptr);
    m_report->setEnabled(plan != nullptr);
}

void PlanPanel::followSelection()
{
    const QSignalBlocker blocker(m_rigs);
    const int rig = m_document.focus().selection().rig;
    rig == Selection::noRig ? m_rigs->clearSelection() : m_rigs->selectRow(rig);
}

} // namespace rigroute
