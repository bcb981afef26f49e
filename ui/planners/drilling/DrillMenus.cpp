#include "planners/drilling/DrillWorkspace.h"
#include "planners/drilling/details/DetailsPane.h"
#include "planners/drilling/fleet/FleetDialogs.h"
#include "planners/drilling/map/CampaignMap.h"
#include "planners/drilling/map/MapTools.h"
#include "planners/drilling/report/PdfReport.h"
#include "planners/drilling/report/Pictures.h"
#include "scene/ScenePicture.h"
#include "scene/ViewTabs.h"

namespace rigroute::drilling {

void DrillWorkspace::addFileItems(QMenu& menu)
{
    MapWorkspace::addFileItems(menu);
    const auto hasPlan = [this] { return m_document.hasPlan(); };
    QMenu& pictures = *QMenu::menuInAction(menu.actions().last());
    menu.insertAction(
        pictures.menuAction(),
        offer(menu, tr("Save a &PDF report…"), QKeySequence::Print, [this] { saveReport(); }, hasPlan));
    const ScenePanel& scene = m_views->scene();
    offerPicture(
        pictures, tr("Of the &3D view…"), tr("3D view"),
        [this, &scene] {
            Camera camera = scene.camera();
            camera.size = scene.isVisible() ? camera.size : reportViewSize();
            return scenePicture(m_map->scene(), camera, !scene.isVisible());
        },
        [this] { return m_document.inputs()->dem || m_document.inputs()->collars || m_document.hasPlan(); });
    offerPicture(
        pictures, tr("Of the &front…"), tr("front"), [this] { return frontPicture(m_document, {720, 480}); },
        hasPlan);
    offerPicture(
        pictures, tr("Of the &schedule…"), tr("schedule"), [this] { return ganttPicture(m_document, 1100); },
        hasPlan);
    offerPicture(
        pictures, tr("Of the rig's &profile…"), tr("profile"),
        [this] {
            return profilePicture(m_document, std::max(0, m_document.focus().selection().route), {1100, 300});
        },
        [this] { return m_document.view() && m_document.result()->ground == GroundKind::Terrain; });
}

void DrillWorkspace::addEditItems(QMenu& menu)
{
    menu.addSeparator();
    menu.addActions(m_tools->tools());
    menu.addSeparator();
    menu.addActions(m_holes->all());
    menu.addSeparator();
    offer(
        menu, tr("Review the &holes…"), {}, [this] { reviewTable(); },
        [this] { return m_document.project().collars.isGiven(); });
    offer(menu, tr("&Fleet…"), {}, [this] { showFleet(m_document, this); });
    offer(menu, tr("Cal&endar and prices…"), {}, [this] { showCalendarAndPrices(m_document, this); });
}

void DrillWorkspace::addViewItems(QMenu& menu)
{
    offer(menu, tr("Map or &3D"), Qt::Key_F3, [this] {
        m_views->choose(m_views->tab() == ViewTabs::Tab::Map ? ViewTabs::Tab::Scene : ViewTabs::Tab::Map);
    });
    menu.addSeparator();
    MapWorkspace::addViewItems(menu);
    offer(menu, tr("&Find a hole or rig"), QKeySequence::Find, [this] { m_tools->startFinding(); });
    menu.addSeparator();
    menu.addMenu(map().layersMenu());
    offer(menu, tr("Show or hide the &details"), Qt::Key_F9,
          [this] { m_details->setVisible(m_details->isHidden()); });
    offer(menu, tr("&Reset the layout"), {}, [this] { resetLayout(); });
}

void DrillWorkspace::addPlanItems(QMenu& menu)
{
    offer(
        menu, tr("&Keep searching"), Qt::Key_F6, [this] { m_runner.keepSearching(); },
        [this] { return m_runner.canKeepSearching(); });
    offer(
        menu, tr("Plan &again…"), Qt::Key_F7, [this] { showPlanAgain(m_document, m_runner, this); },
        [this] { return m_runner.canPlanAgain(); });
    menu.addSeparator();
    offer(
        menu, tr("Keep as a s&cenario…"), tr("Ctrl+K"), [this] { keepAsScenario(m_document, this); },
        [this] { return m_document.result() && !m_document.isStale() && !m_document.isLive(); });
    offer(
        menu, tr("&How many rigs?…"), {}, [this] { askForFleetSizes(m_document, m_runner, this); },
        [this] { return m_runner.canStart(); });
    offer(
        menu, tr("&Which holes fit?…"), {}, [this] { showAllowance(m_document, m_runner, this); },
        [this] { return m_document.inputs()->collars && !m_document.isReading() && !m_runner.isRunning(); });
    offer(
        menu, tr("Compare road &layouts"), {}, [this] { m_runner.compareLayouts(); },
        [this] { return m_runner.canStart() && m_document.inputs()->ground; });
}

void DrillWorkspace::addAdvancedItems(QMenu& menu)
{
    offer(
        menu, tr("Compare &methods"), {}, [this] { m_runner.study(); },
        [this] { return m_runner.canStart(); });
}

} // namespace rigroute::drilling
