#include "planners/drilling/StepBar.h"

#include "files/Files.h"
#include "widgets/Appearance.h"

#include <QHBoxLayout>

namespace rigroute::drilling {
namespace {

QStringList stepNames()
{
    return {tr("Terrain"), tr("Holes"), tr("Rigs"), tr("Run"), tr("Choose"), tr("Export")};
}

} // namespace

StepBar::StepBar(DrillDocument& document, DrillRunner& runner) : m_document(document), m_runner(runner)
{
    setObjectName("steps");
    const QStringList tips{tr("Choose a DEM, a surface or contours. Without one, roads are straight lines."),
                           tr("Choose a collar table, and mend what stands in its way"),
                           tr("Say where the depot is, and which rigs there are"),
                           tr("Press Run to find the roads and the best plans"),
                           tr("Move the sliders, or click a point of the chart"),
                           tr("Export the plan, or save a report")};
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(0, 1, 12, 0);
    layout->setSpacing(2);
    for (const QString& tip : tips) {
        QLabel* label = m_labels.emplace_back(new QLabel);
        label->setToolTip(tip);
        label->setAlignment(Qt::AlignCenter);
        label->setMinimumWidth(
            fontMetrics().horizontalAdvance(fill(tr("Next: %1"), stepNames()[layout->count()])) + 22);
        layout->addWidget(label);
    }
    connect(&document, &DrillDocument::statusChanged, this, &StepBar::refresh);
    connect(&document, &DrillDocument::projectChanged, this, &StepBar::refresh);
    connect(&runner, &DrillRunner::stateChanged, this, &StepBar::refresh);
    refresh();
}

StepBar::Step StepBar::next() const
{
    const DrillProject& project = m_document.project();
    const Inputs& inputs = *m_document.inputs();
    if (m_document.result() && !m_document.isStale() && !m_runner.isRunning()) {
        if (m_document.view() && m_exported.lock() == m_document.view()) {
            return Step::None;
        }
        return m_document.view() && project.choice != m_choiceAtRun ? Step::Export : Step::Choose;
    }
    if (project.terrain.paths.isEmpty() ? !project.collars.isGiven() : !inputs.dem) {
        return Step::Terrain;
    }
    if (!inputs.collars || m_document.obstacle().contains(inputs.collars->table->name() + ':') ||
        !inputs.obstacles.isEmpty()) {
        return Step::Holes;
    }
    return !m_document.obstacle().isEmpty() || (project.depot == DepotChoice() && !m_document.result())
               ? Step::Rigs
               : Step::Run;
}

void StepBar::noteExport()
{
    m_exported = m_document.view();
    refresh();
}

void StepBar::refresh()
{
    if (std::exchange(m_run, m_document.project().result).lock() != m_document.project().result) {
        m_choiceAtRun = m_document.project().choice;
    }
    const auto current = static_cast<int>(next());
    for (int step = 0; QLabel * label : m_labels) {
        const QString name = stepNames()[step];
        label->setText(step == current ? fill(tr("Next: %1"), name) : (step < current ? "✓ " : "") + name);
        const QString style = step == current ? resourceText("styles/next-step.qss") : QString();
        if (label->styleSheet() != style) {
            label->setStyleSheet(style);
        }
        label->setForegroundRole(step++ <= current ? QPalette::WindowText : QPalette::PlaceholderText);
    }
}

} // namespace rigroute::drilling
