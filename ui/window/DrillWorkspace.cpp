#include "DrillWorkspace.h"

#include "FleetDialogs.h"
#include "ImportDialog.h"
#include "MessageBar.h"
#include "PlanPanel.h"
#include "SetupPanel.h"

#include <QSettings>

namespace rigroute {
namespace {

const QString columnsKey = QStringLiteral("layout/columns");
const QString centreKey = QStringLiteral("layout/centre");
const QString detailsKey = QStringLiteral("layout/details");

} // namespace

DrillWorkspace::DrillWorkspace(Document& document, Runner& runner)
    : m_document(document),
      m_map(new MapPanel(document, runner)),
      m_holes(new HoleActions(document, runner, this)),
      m_tools(new MapTools(document, runner, *m_map, *m_holes)),
      m_details(new DetailsPane(document, runner, *m_map, *m_holes)),
      m_choice(new ChoicePanel(document)),
      m_centre(new QSplitter(Qt::Vertical))
{
    auto* plan = new PlanPanel(document);
    connect(plan, &PlanPanel::exportWanted, this, &DrillWorkspace::exportWanted);
    connect(plan, &PlanPanel::reportWanted, this, &DrillWorkspace::reportWanted);

    addWidget(makeSetup(runner));
    addWidget(makeCentre(runner));
    addWidget(column({m_choice, plan}));
    setChildrenCollapsible(false);
    setHandleWidth(1);
    setStretchFactor(1, 5);
    setStretchFactor(2, 2);

    resetLayout();
    const QSettings settings;
    restoreState(settings.value(columnsKey).toByteArray());
    m_centre->restoreState(settings.value(centreKey).toByteArray());
    m_details->setHidden(!settings.value(detailsKey, true).toBool());
}

QWidget* DrillWorkspace::makeSetup(Runner& runner)
{
    auto* setup = new SetupPanel(m_document, m_tools->actionOf(MapTools::Tool::Depot));
    connect(setup, &SetupPanel::holesReviewWanted, this, &DrillWorkspace::reviewHoles);
    connect(setup, &SetupPanel::fleetWanted, this, [this] { showFleet(m_document, this); });
    connect(setup, &SetupPanel::calendarWanted, this, [this] { showCalendarAndPrices(m_document, this); });

    return setup->over(runner);
}

QWidget* DrillWorkspace::makeCentre(Runner& runner)
{
    auto* messages = new MessageBar(m_document, runner);
    connect(messages, &MessageBar::holesReviewWanted, this, &DrillWorkspace::reviewHoles);

    m_centre->addWidget(column({m_tools, m_map, messages}, 1));
    m_centre->addWidget(m_details);
    m_centre->setChildrenCollapsible(false);
    m_centre->setStretchFactor(0, 4);
    m_centre->setStretchFactor(1, 1);
    return m_centre;
}

void DrillWorkspace::reviewHoles()
{
    reviewTable(m_document, this);
}

void DrillWorkspace::saveLayout() const
{
    QSettings settings;
    settings.setValue(columnsKey, saveState());
    settings.setValue(centreKey, m_centre->saveState());
    settings.setValue(detailsKey, !m_details->isHidden());
}

void DrillWorkspace::resetLayout()
{
    m_details->show();
    setSizes({270, 710, 386});
    m_centre->setSizes({520, 190});
}

} // namespace rigroute
