#include "planners/drilling/DrillWorkspace.h"

#include "planners/drilling/StepBar.h"
#include "planners/drilling/choice/ChoicePanel.h"
#include "planners/drilling/choice/Comparison.h"
#include "planners/drilling/choice/PlanPanel.h"
#include "planners/drilling/choice/StudyDialog.h"
#include "planners/drilling/details/DetailsPane.h"
#include "planners/drilling/export/PlanExport.h"
#include "planners/drilling/fleet/FleetDialogs.h"
#include "planners/drilling/map/CampaignMap.h"
#include "planners/drilling/map/MapTools.h"
#include "planners/drilling/report/BatchReport.h"
#include "planners/drilling/report/PdfReport.h"
#include "planners/drilling/report/Pictures.h"
#include "scene/ViewTabs.h"
#include "workspace/SetupPanel.h"

#include <QSettings>
#include <QToolButton>

namespace rigroute::drilling {

namespace {

const QString columnsKey = QStringLiteral("layout/columns");
const QString centreKey = QStringLiteral("layout/centre");
const QString detailsKey = QStringLiteral("layout/details");

} // namespace

DrillWorkspace::DrillWorkspace(const ProjectFile& file, const QString& path)
    : m_document(file, path),
      m_map(new CampaignMap(m_document, m_runner)),
      m_views(new ViewTabs(*m_map, m_document.focus())),
      m_holes(new HoleActions(m_document, m_runner, this)),
      m_tools(new MapTools(m_document, m_runner, *m_map, *m_holes)),
      m_details(new DetailsPane(m_document, m_runner, *m_map, *m_holes)),
      m_centre(new QSplitter(Qt::Vertical))
{
    auto* plan = new PlanPanel(m_document);
    connect(plan, &PlanPanel::exportWanted, this, &Workspace::exportPlan);
    connect(plan, &PlanPanel::reportWanted, this, &DrillWorkspace::saveReport);
    connect(&m_runner, &DrillRunner::studied, this,
            [this](const Study& study, const auto& merged) { showStudy(m_document, study, merged, this); });
    connect(&m_runner, &DrillRunner::compared, this,
            [this](const auto& both) { showComparison(m_document, both, this); });
    connect(&m_runner, &DrillRunner::sized, this,
            [this](const auto& sizes) { showFleetSizes(m_document, sizes, this); });

    // All the tools but the first work on the map alone.
    for (const QAction* tool : m_tools->tools().mid(1)) {
        connect(tool, &QAction::toggled, this, [this](bool isTaken) {
            if (isTaken && m_views->tab() == ViewTabs::Tab::Scene) {
                m_views->choose(ViewTabs::Tab::Map);
            }
        });
    }

    m_centre->addWidget(frameMap(m_tools, m_views));
    m_centre->addWidget(m_details);
    m_centre->setChildrenCollapsible(false);
    m_centre->setStretchFactor(0, 4);
    m_centre->setStretchFactor(1, 1);
    addWidget(makeSetup(tr("Rigs"), makeRigsStep(), makeKeepSearching()));
    addWidget(m_centre);
    addWidget(column({new ChoicePanel(m_document), plan}));
    setStretchFactor(1, 5);
    setStretchFactor(2, 2);
    connectMap();

    resetLayout();
    const QSettings settings;
    restoreState(settings.value(columnsKey).toByteArray());
    m_centre->restoreState(settings.value(centreKey).toByteArray());
    m_details->setHidden(!settings.value(detailsKey, true).toBool());
}

MapPanel& DrillWorkspace::map() const
{
    return *m_map;
}

QWidget* DrillWorkspace::makeRigsStep()
{
    const Controls controls(m_document);
    const DrillProject& project = m_document.project();
    auto* place = new QToolButton;
    place->setDefaultAction(m_tools->actionOf(MapTools::Tool::Depot));
    auto* count = controls.of<QDoubleSpinBox>(&project.rigs);
    controls.watch(count, [this, count] {
        count->setValue(static_cast<double>(m_document.project().activeRigs().size()));
        count->setEnabled(m_document.project().fleet.empty());
    });
    QPushButton* fleet = pushButton(tr("Fleet…"), this, [this] { showFleet(m_document, this); });
    fleet->setToolTip(tr("Each rig's type, speed, reach, rates and start, and the dozers"));
    QWidget* balance = controls.of(&project.balance, [this](Project& p) {
        auto& own = as<DrillProject>(p);
        const Balance before = m_document.project().balance;
        own.liftLimitsOf(before);
        // Costs differ so little beside finishes that the standard scaling would leave the sliders no effect.
        if (own.balance == Balance::Cost || before == Balance::Cost) {
            own.choice.preference.normalisation =
                own.balance == Balance::Cost ? Normalisation::MinMax : Normalisation::Vector;
        }
    });
    QPushButton* calendar =
        pushButton(tr("Dates…"), this, [this] { showCalendarAndPrices(m_document, this); });
    calendar->setToolTip(tr("The first day, the shifts, the closures and the prices"));

    QWidget* step = column({form({{tr("Depot"), row({depotBox(m_document, tr("Depot")), place})},
                                  {tr("Rigs"), row({count, fleet})},
                                  {tr("Aim"), row({balance, calendar})}}),
                            controls.of(&project.keepsPadsTogether)});
    step->layout()->setSpacing(5);
    step->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    return step;
}

QPushButton* DrillWorkspace::makeKeepSearching()
{
    QPushButton* button = pushButton(tr("Keep searching"), this, [this] { m_runner.keepSearching(); });
    const auto refresh = [this, button] { button->setEnabled(m_runner.canKeepSearching()); };
    connect(&m_runner, &Runner::stateChanged, button, refresh);
    connect(&m_document, &Document::statusChanged, button, refresh);
    refresh();
    return button;
}

QWidget* DrillWorkspace::makeCornerWidget()
{
    auto* steps = new StepBar(m_document, m_runner);
    connect(this, &Workspace::exported, steps, &StepBar::noteExport);
    return steps;
}

void DrillWorkspace::back()
{
    m_views->scene().isFlying() ? m_views->scene().land() : m_tools->back();
}

void DrillWorkspace::zoomBy(double factor)
{
    m_views->tab() == ViewTabs::Tab::Scene ? m_views->scene().zoomBy(factor) : m_map->zoomBy(factor);
}

void DrillWorkspace::zoomToAll()
{
    m_map->zoomToAll();
    m_views->scene().zoomToAll();
}

Workspace::Exporter DrillWorkspace::exporter()
{
    DrillProject project = m_document.project();
    project.choice.picked = m_document.ranked().chosen;
    return [project, result = m_document.result()](const Job& job) {
        PlanEvaluator evaluator(project, result);
        return exportOf(evaluator, project, job);
    };
}

void DrillWorkspace::saveReport()
{
    const QString name =
        m_document.path().isEmpty() ? tr("report") : QFileInfo(m_document.path()).completeBaseName();
    const PictureSource view = viewPicture(m_document, reportViewSize(), m_views->scene().camera());
    saveFile(tr("Save a report"), name + ".pdf", FileKind::Pdf, reportWriter(m_document, view));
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
    m_centre->setSizes({490, 220});
}

PlannerEntry entry()
{
    return {
        .title = tr("Drill campaign"),
        .samples = {{"mountain", tr("Mountain campaign"),
                     tr("49 holes and 3 rigs on steep, generated ground that needs switchbacks.")},
                    {"fleet", tr("Mixed fleet"),
                     tr("An RC rig and two core rigs, an existing road, a no-go area and a shared network.")},
                    {"jacksboro", tr("Jacksboro, Tennessee"),
                     tr("Generated holes on real ground, with a DEM in longitude and latitude.")}},
        .create =
            [] {
                const auto project = std::make_shared<DrillProject>();
                project->roads.layout = RoadLayout::Designed;
                project->dozers.count = 1;
                return project;
            },
        .open = openAs<DrillWorkspace>,
        .print = printReports};
}

} // namespace rigroute::drilling
