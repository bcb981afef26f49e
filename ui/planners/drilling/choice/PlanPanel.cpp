#include "planners/drilling/choice/PlanPanel.h"

#include "controls/Controls.h"
#include "controls/SettingsDialogs.h"
#include "planners/drilling/IdleRigs.h"
#include "widgets/Appearance.h"

#include <QGridLayout>
#include <QHeaderView>

namespace rigroute::drilling {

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
                     rig.holes > 0 ? dayText(plan.calendar.endAt(rig.finish).date())
                                   : idleText(*plan.result, static_cast<int>(rows.size()))});
    }
    return rows;
}

PlanPanel::PlanPanel(DrillDocument& document)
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
        m_document.focus().select({.route = rows.isEmpty() ? Selection::noRoute : rows.first().row()});
    });
    connect(m_rigs, &QTableWidget::activated, &document.focus(), &Focus::reveal);
    connect(&document.focus(), &Focus::selectionChanged, this, &PlanPanel::followSelection);
    connect(&document, &DrillDocument::choiceChanged, this, &PlanPanel::refresh);
    connect(&document, &DrillDocument::statusChanged, this, &PlanPanel::refresh);
    refresh();
}

QLayout* PlanPanel::makeHeadlines()
{

    constexpr int columns = 4;
    auto* grid = new QGridLayout;
    grid->setVerticalSpacing(0);
    for (int i = 0; const Figure& headline : headlines()) {
        const QString& name = headline.label;
        QLabel* label = noteLabel(name);
        label->setWordWrap(false);
        label->setContentsMargins(0, 5, 0, 0);
        QLabel* value = m_values.emplace_back(headingLabel({}, 1.05));
        value->setObjectName(name);
        value->setAccessibleDescription(name);
        label->setToolTip(headline.tip);
        value->setToolTip(headline.tip);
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
        colours.append(routeColour(static_cast<int>(colours.size())));
    }
    m_rigs->setRows(plan ? rigRows(*plan, m_document.units()) : QList<QStringList>(), colours);
    m_rigs->showRows(std::clamp(m_rigs->rowCount(), 3, 5));
    m_export->setEnabled(plan != nullptr);
    m_report->setEnabled(plan != nullptr);
}

void PlanPanel::followSelection()
{
    const QSignalBlocker blocker(m_rigs);
    const int rig = m_document.focus().selection().route;
    if (rig == Selection::noRoute) {
        m_rigs->clearSelection();
    } else {
        m_rigs->selectRow(rig);
    }
}

} // namespace rigroute::drilling
