#include "StepBar.h"

#include "Look.h"

#include <QHBoxLayout>

namespace rigroute {
namespace {

QStringList stepNames()
{
    return {tr("Terrain"), tr("Holes"), tr("Rigs"), tr("Run"), tr("Choose"), tr("Export")};
}

} // namespace

StepBar::StepBar(Document& document, Runner& runner) : m_document(document), m_runner(runner)
{
    setObjectName("steps");
    const QStringList tips{tr("Choose a DEM. Without one, roads are straight lines."),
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
    connect(&document, &Document::statusChanged, this, &StepBar::refresh);
    connect(&document, &Document::projectChanged, this, &StepBar::refresh);
    connect(&runner, &Runner::stateChanged, this, &StepBar::refresh);
    refresh();
}

StepBar::Step StepBar::next() const
{
    const Project& project = m_document.project();
    const Survey& survey = *m_document.survey();
    if (m_document.result() && !m_document.isStale() && !m_runner.isRunning()) {
        if (m_document.view() && m_exported.lock() == m_document.view()) {
            return Step::None;
        }
        return m_document.view() && project.choice != m_choiceAtRun ? Step::Export : Step::Choose;
    }
    if (project.terrain.paths.isEmpty() ? !project.collars.isGiven() : !survey.dem) {
        return Step::Terrain;
    }
    if (!survey.collars || m_document.obstacle().contains(survey.collars->table->name() + ':') ||
        !survey.obstacles.isEmpty()) {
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
    if (std::exchange(m_run, m_document.file().result).lock() != m_document.file().result) {
        m_choiceAtRun = m_document.project().choice;
    }
    const auto current = static_cast<int>(next());
    for (int step = 0; QLabel * label : m_labels) {
        const QString name = stepNames()[step];
        label->setText(step == current ? fill(tr("Next: %1"), name) : (step < current ? "✓ " : "") + name);
        const QString style =
            step == current
                ? "background: palette(highlight); color: white; font-weight: bold; border-radius: 3px;"
                : "";
        if (label->styleSheet() != style) {
            label->setStyleSheet(style);
        }
        label->setForegroundRole(step++ <= current ? QPalette::WindowText : QPalette::PlaceholderText);
    }
}

} // namespace rigroute
