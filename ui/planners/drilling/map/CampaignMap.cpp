#include "planners/drilling/map/CampaignMap.h"

#include "gis/SameMap.h"
#include "inputs/SteeringOnMap.h"
#include "planners/drilling/document/AllowanceTexts.h"
#include "planners/drilling/document/ClosedDays.h"

namespace rigroute::drilling {
namespace {

void showDesign(MapScene& scene, const PlanView& plan, const QHash<QString, MapScene::Hole*>& holes)
{
    scene.design = plan.result->cache->design;
    for (int piece = 0; piece < scene.design->pieceCount(); ++piece) {
        if (const Earthwork& work = scene.design->workOf(piece);
            work.isMarked(plan.deepEarthwork) && !scene.unbuilt.contains(piece)) {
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

/// The first `share` of a road's length.
Line startOf(const Road& road, double share)
{
    Line line{road.points.front().at};
    double left = share * road.length();
    for (std::size_t end = 1; end < road.points.size() && left > 0; ++end) {
        const RoadPoint& from = road.points[end - 1];
        const double length = pieceLength(from, road.points[end]);
        line.push_back(length > left ? from.at + (road.points[end].at - from.at) * (left / length)
                                     : road.points[end].at);
        left -= length;
    }
    return line;
}

/// What the dozers have built by the evening of a day, and where each stands until its last piece is done.
void showDozers(MapScene& scene, const PlanView& plan, QDate day)
{
    const double now = plan.calendar.hoursThrough(day);
    std::map<int, Point> places;
    std::set<int> working;
    for (const PlanView::Piece& piece : plan.pieces) {
        const RoadTask& task = piece.task;
        const bool isBuilt = piece.ends.date() <= day;
        if (!isBuilt) {
            scene.unbuilt.insert(task.piece);
            working.insert(task.dozer);
        }
        if (piece.starts.date() <= day && !task.road.points.empty()) {
            const Line line = isBuilt ? task.road.line()
                                      : startOf(task.road, (now - task.starts) / (task.ends - task.starts));
            places[task.dozer] = line.back();
            if (line.size() > 1) {
                scene.built.push_back(line);
            }
        }
    }
    for (const int dozer : working) {
        if (places.contains(dozer)) {
            scene.dozers.push_back({dozerName(plan, dozer), places[dozer]});
        }
    }
}

bool isClosed(const Closure& closure, QDate day)
{
    return !closedDays(closure, day, day).empty();
}

} // namespace

void takeHolesFrom(MapScene& scene, const Result& result)
{
    scene.holes.clear();
    if (result.ground == GroundKind::MatrixWithoutPlaces) {
        return;
    }
    scene.depot = result.sites.front().at;
    const auto add = [&](const Site& site, Status status) {
        const double depth = toMetres(site.depth);
        scene.holes.push_back({.id = site.id,
                               .at = site.at,
                               .details = status == Status::Done ? tr("Done") : depthText(depth, scene.units),
                               .status = status,
                               .trace = MapScene::Trace::of(site.at, depth, site.dip, site.azimuth)});
    };
    for (const Site& site : result.holes()) {
        add(site, Status::Planned);
    }
    for (const LeftOutHole& hole : leftOutOf(result)) {
        add(hole.site, Status::Planned);
    }
    for (const ScheduledHole& done : result.deployment.done) {
        add(done.site, Status::Done);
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
    for (const LeftOutHole& left : leftOutOf(result)) {
        if (MapScene::Hole* hole = byId.value(left.site.id); hole && hole->status == Status::Planned) {
            hole->isLeftOut = true;
            hole->details +=
                '\n' + tr("Left out") + '\n' + AllowanceTexts(scene.units, plan.currency).adds(left, result);
        }
    }
    if (day.isValid()) {
        showDozers(scene, plan, day);
        std::erase_if(scene.closures, [day](const Closure& closure) { return !isClosed(closure, day); });
    }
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
            // A rig that has not set off yet waits at its start.
            rigPlaces.try_emplace(rig, result.sites[leg.visit.from].at);
            continue;
        }
        scene.legs[rig].push_back(leg.drawn);
        rigPlaces[rig] = result.sites[isPast(leg.arrives) ? leg.visit.site : leg.visit.from].at;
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
        if (!isSameMap(document.result()->georeference, inputs.georeference())) {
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
        inputs.collars && inputs.obstacles.isEmpty() &&
        !isSameMap(plan->result->georeference, inputs.georeference())) {
        return;
    }
    const Selection& selection = m_document.focus().selection();
    scene.selectedRoute = selection.route < std::ssize(plan->rigs) ? selection.route : MapScene::noRoute;
    scene.selectedPiece = selection.piece;
    scene.steering = steeringOnMap(m_document.project().steering, plan->result->georeference);
    scene.isFaded = m_document.isStale();
    showPlan(scene, *plan, m_document.focus().day());
    if (const std::span<const PlanView::Leg> legs = plan->legsOf(selection.route);
        selection.leg > 0 && selection.leg <= std::ssize(legs)) {
        scene.selectedLeg = legs[selection.leg - 1].drawn.line();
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
    if (!day.isValid() || !m_document.view()) {
        return {};
    }
    const bool isSiteClosed =
        std::ranges::any_of(m_document.result()->deployment.closures, [day](const Closure& closure) {
            return closure.areas.empty() && isClosed(closure, day);
        });
    return fill(isSiteClosed ? tr("On the evening of %1. The site is closed.") : tr("On the evening of %1"),
                dayText(day));
}

} // namespace rigroute::drilling
