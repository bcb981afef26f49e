#include "planners/field/FieldMap.h"

#include "gis/SameMap.h"

namespace rigroute::field {

namespace {

void showPlan(MapScene& scene, const FieldPlan& plan, const Selection& selection)
{
    if (plan.ground == GroundKind::MatrixWithoutPlaces) {
        return;
    }
    for (const Site& site :
         std::span(plan.sites).first(scene.holes.empty() ? plan.sites.size() - plan.crews.size() : 0)) {
        scene.holes.push_back({site.id, site.at});
    }
    QHash<QString, MapScene::Hole*> byId;
    for (MapScene::Hole& hole : scene.holes) {
        byId.insert(hole.id, &hole);
    }
    scene.routeNames = plan.isTour() ? QStringList{tr("The tour")} : plan.crews;
    scene.legs.resize(scene.routeNames.size());
    for (const Trip& trip : plan.trips) {
        for (int index = 0; selection.takesIn(trip.crew, trip.day) && index < std::ssize(trip.legs);
             ++index) {
            const Trip::Leg& leg = trip.legs[index];
            scene.legs[trip.crew].emplace_back(leg.road, plan.maxGrade);
            if (MapScene::Hole* hole = leg.to == trip.start() ? nullptr : byId.value(plan.sites[leg.to].id)) {
                hole->route = trip.crew;
                hole->sequence = plan.isTour() || selection.day > 0 ? index + 1 : 0;
            }
        }
    }
}

} // namespace

FieldMap::FieldMap(FieldDocument& document) : MapPanel(document), m_document(document)
{
    connect(this, &MapView::clicked, this, [&document](Point, const QString& site) {
        document.focus().select({.holes = site.isEmpty() ? QStringList() : QStringList{site}});
    });
    refresh();
}

void FieldMap::addPlan(MapScene& scene)
{
    const Inputs& inputs = *m_document.inputs();
    if (const FieldPlan* plan = m_document.plan();
        plan && (!inputs.collars || isSameMap(plan->georeference, inputs.georeference()))) {
        scene.isFaded = m_document.isStale();
        showPlan(scene, *plan, m_document.focus().selection());
    }
}

QString FieldMap::ownHint() const
{
    return m_document.project().collars.isGiven()
               ? QString()
               : tr("Drop a table of sites here, and a DEM if you have one, or choose them on the left.");
}

} // namespace rigroute::field
