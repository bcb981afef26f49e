#include "planners/drilling/map/CampaignMap.h"

namespace rigroute::drilling {
namespace {

void showDesign(MapScene& scene, const PlanView& plan, const QHash<QString, MapScene::Hole*>& holes)
{
    scene.design = plan.result->cache->design;
    for (int piece = 0; piece < scene.design->pieceCount(); ++piece) {
        if (const Earthwork& work = scene.design->workOf(piece); work.isMarked(plan.deepEarthwork)) {
            scene.deepPlaces.push_back(work.deepestAt);
        }
    }
    for (int index = 0; const DesignedSite& site : scene.design->sites) {
        // A hole that was dragged since the run stays where it was put.
        if (MapScene::Hole* hole = holes.value(plan.result->sites[index++].id);
            hole && site.isCollar && site.planned == hole->at) {
            hole->at = site.point.at;
        }
    }
}

} // namespace

void takeHolesFrom(MapScene& scene, const Result& result)
{
    scene.holes.clear();
    if (result.ground == GroundKind::MatrixWithoutPlaces) {
        return;
    }
    scene.depot = result.sites.front().at;
    for (const Site& site : result.holes()) {
        scene.holes.push_back({site.id, site.at, depthText(toMetres(site.depth), scene.units)});
    }
    for (const ScheduledHole& done : result.deployment.done) {
        scene.holes.push_back(
            {.id = done.site.id, .at = done.site.at, .details = tr("Done"), .status = Status::Done});
    }
}

void showPlan(MapScene& scene, const PlanView& plan, QDate day)
{
    const Result& result = *plan.result;
    if (result.ground == GroundKind::MatrixWithoutPlaces) {
        return;
    }
    QHash<QString, MapScene::Hole*> byId;
    for (MapScene::Hole& hole : scene.holes) {
        byId.insert(hole.id, &hole);
    }
    const auto isPast = [day](const QDateTime& time) { return day.isNull() || time.date() <= day; };
    std::map<int, Point> rigPlaces;
    for (const ScheduledHole& done : result.deployment.done) {
        if (isPast(done.start) && !done.road.points.empty()) {
            scene.built.push_back(done.road.line());
        }
        if (const Rig* rig = findRig(plan.rigs, done.rig);
            rig && done.start.isValid() && isPast(done.start)) {
            rigPlaces[static_cast<int>(rig - plan.rigs.data())] = done.site.at;
        }
    }

    scene.sharesRoads = result.layout != RoadLayout::Direct || !scene.built.empty();
    std::ranges::transform(plan.rigs, std::back_inserter(scene.routeNames), &Rig::name);
    scene.legs.resize(plan.rigs.size());
    if (result.design()) {
        showDesign(scene, plan, byId);
    }

    for (const PlanView::Leg& leg : plan.legs) {
        const int rig = leg.visit.rig;
        if (MapScene::Hole* hole = leg.visit.isHole ? byId.value(plan.siteOf(leg).id) : nullptr) {
            hole->route = rig;
            hole->sequence = leg.visit.sequence;
            hole->isAhead = !isPast(leg.starts);
        }
        if (!isPast(leg.leaves)) {
            continue;
        }
        scene.legs[rig].push_back(leg.road.line());
        rigPlaces[rig] = result.sites[isPast(leg.starts) ? leg.visit.site : leg.visit.from].at;
        if (scene.selectedRoute == MapScene::noRoute || scene.selectedRoute == rig) {
            scene.markSteepPieces(leg.road, result.maxGrade);
        }
    }
    for (const auto& [rig, at] : day.isNull() ? std::map<int, Point>() : rigPlaces) {
        scene.vehicles.push_back({rig, at});
    }
}

void prepareForResult(MapScene& scene, const DrillDocument& document)
{
    // Without its files, a project still has the holes that it was planned for.
    const Inputs& inputs = *document.inputs();
    if (scene.holes.empty() ||
        ((!inputs.obstacles.isEmpty() || !inputs.collars) && !document.missingFiles().isEmpty())) {
        takeHolesFrom(scene, *document.result());
        if (document.result()->georeference != inputs.georeference()) {
            scene.basemap = nullptr;
        }
    }
}

CampaignMap::CampaignMap(DrillDocument& document, DrillRunner& runner)
    : MapPanel(document), m_document(document), m_runner(runner)
{
    connect(&document.focus(), &Focus::zoomWanted, this, &MapView::zoomTo);
    connect(&runner, &DrillRunner::foundRoads, this, [this](const QString&, const std::vector<Line>& lines) {
        m_holeRoads = lines;
        refreshSoon();
    });
    refresh();
}

void CampaignMap::addPlan(MapScene& scene)
{
    refreshHoleRoads(scene.layers);
    scene.holeRoads = m_holeRoads;
    const PlanView* plan = m_document.view().get();
    if (!plan) {
        return;
    }
    prepareForResult(scene, m_document);
    if (const Inputs& inputs = *m_document.inputs();
        inputs.collars && inputs.obstacles.isEmpty() && plan->result->georeference != inputs.georeference()) {
        return;
    }
    const Selection& selection = m_document.focus().selection();
    scene.selectedRoute = selection.route < std::ssize(plan->rigs) ? selection.route : Selection::noRoute;
    scene.isFaded = m_document.isStale();
    showPlan(scene, *plan, m_document.focus().day());
    if (const std::span<const PlanView::Leg> legs = plan->legsOf(selection.route);
        selection.leg > 0 && selection.leg <= std::ssize(legs)) {
        scene.selectedLeg = legs[selection.leg - 1].road.line();
    }
}

void CampaignMap::refreshHoleRoads(const MapLayers& layers)
{
    const QStringList& holes = m_document.focus().selection().holes;
    // Before the first run, they would take as long as the roads of a run.
    const bool isWanted = holes.size() == 1 && layers.has(MapLayer::HoleRoads) &&
                          m_document.project().result && !m_document.isStale();
    const std::pair wanted(isWanted ? holes.first() : QString(), m_document.key());
    if (std::exchange(m_holeRoadsOf, wanted) != wanted) {
        m_holeRoads.clear();
        m_runner.findRoadsFrom(wanted.first);
    }
}

QString CampaignMap::ownHint() const
{
    const DrillProject& project = m_document.project();
    if (!project.collars.isGiven()) {
        return project.terrain.paths.isEmpty()
                   ? tr("Drop a DEM and a collar table here, or choose them on the left.")
                   : tr("Now drop or choose a collar table, or lay out holes with Grid");
    }
    const QDate day = m_document.focus().day();
    return day.isValid() && m_document.view() ? fill(tr("On the evening of %1"), dayText(day)) : QString();
}

} // namespace rigroute::drilling
