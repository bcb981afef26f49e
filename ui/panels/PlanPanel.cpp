#include "PlanPanel.h"

#include "Controls.h"
#include "Look.h"

#include <QGridLayout>

namespace rigroute {

QStringList headlineNames()
{
    return {tr("Distance"),  tr("Imbalance"),        tr("New road"),
            tr("Disturbed"), tr("Over grade limit"), tr("Switchbacks")};
}

QStringList headlineValues(const Plan& plan, const PlanFigures& figures)
{
    return {lengthText(plan.objectives[byDistance]), imbalanceText(plan.objectives[byImbalance]),
            lengthText(figures.works.newLength),     fill(tr("%1 ha"), figure(figures.hectares, 2)),
            lengthText(figures.works.steepLength),   figure(figures.works.switchbacks)};
}

PlanPanel::PlanPanel(Document& document)
    : m_document(document),
      m_rigs(new FigureTable(tr("Rigs"), {tr("Rig"), tr("Holes"), tr("Drilled, m"), tr("Travel, km")})),
      m_export(primaryButton(tr("Export the plan…"), this, [this] { Q_EMIT exportWanted(); }))
{
    const QStringList tips{tr("All legs of all rigs, to and from the depot too"),
                           tr("The standard deviation of the metres that the rigs drill"),
                           tr("Each piece once, however many legs use it"),
                           tr("New road and pads. Set their sizes under Constraints."),
                           tr("The length of new road that is steeper than the limit, by however little"),
                           tr("Bends of more than 120 degrees within 40 m")};
    auto* grid = new QGridLayout;
    grid->setVerticalSpacing(0);
    for (int i = 0; const QString& name : headlineNames()) {
        QLabel* label = noteLabel(name);
        label->setWordWrap(false);
        label->setContentsMargins(0, 5, 0, 0);
        QLabel* value = m_values.emplace_back(headingLabel({}, 1.2));
        value->setObjectName(name);
        label->setToolTip(tips[i]);
        value->setToolTip(tips[i]);
        grid->addWidget(label, i / 3 * 2, i % 3);
        grid->addWidget(value, i / 3 * 2 + 1, i % 3);
        grid->setColumnStretch(i++ % 3, 1);
    }
    m_export->setToolTip(tr("Shapefiles and a GeoPackage of the routes, roads and holes"));
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(12, 4, 12, 10);
    layout->addLayout(grid);
    layout->addWidget(m_rigs);
    layout->addWidget(m_export);
    connect(&document, &Document::choiceChanged, this, &PlanPanel::refresh);
    refresh();
}

void PlanPanel::refresh()
{
    const Plan* plan = m_document.chosenPlan();
    const PlanFigures figures = plan ? m_document.plans().figures(plan->solution) : PlanFigures();
    const QStringList values = plan ? headlineValues(*plan, figures) : QStringList();
    for (int i = 0; i < std::ssize(m_values); ++i) {
        m_values[i]->setText(values.value(i, "–"));
    }
    QList<QStringList> rows;
    for (const RigFigures& rig : figures.rigs) {
        rows.append({fill(tr("Rig %1"), rows.size() + 1), figure(rig.holes), figure(rig.drilled),
                     figure(rig.distance / 1000, 2)});
    }
    m_rigs->setRows(rows);
    for (int rig = 0; rig < rows.size(); ++rig) {
        m_rigs->item(rig, 0)->setIcon(swatch(rigColour(rig)));
    }
    m_rigs->showRows(std::clamp(static_cast<int>(rows.size()), 3, 5));
    m_export->setEnabled(plan != nullptr);
}

} // namespace rigroute
