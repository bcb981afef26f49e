#include "MapScene.h"

namespace rigroute {
namespace {

QString depthText(double metres, Units units)
{
    return fill(tr("%1 deep"), units.depth(metres, 1));
}

void addSteepPieces(const Road& road, Grade limit, MapScene& scene)
{
    const Grade clearlyOver = Grade::fromDegrees(std::min(89.9, limit.degrees() + 1));
    for (std::size_t i = 1; i < road.points.size(); ++i) {
        const auto addIfOver = [&a = road.points[i - 1], &b = road.points[i]](Grade grade,
                                                                              std::vector<Line>& lines) {
            if (!isSteep(a, b, grade)) {
                return false;
            }
            lines.empty() || lines.back().back() != a.at ? lines.push_back({a.at, b.at})
                                                         : lines.back().push_back(b.at);
            return true;
        };
        if (addIfOver(limit, scene.steep)) {
            addIfOver(clearlyOver, scene.verySteep);
        }
    }
}

MapScene::Hole holeOf(const Collar& collar, Point at, const Document& document)
{
    MapScene::Hole hole{.id = collar.id, .at = at, .status = collar.status};
    QStringList details;
    if (const std::optional<double> metres = document.survey()->collars->metresOf(collar)) {
        details.append(depthText(*metres, document.units()));
    }
    if (collar.status != Status::Planned) {
        details.append(collar.status == Status::Done ? tr("Done") : tr("Cancelled"));
    }
    for (const Problem& problem : collar.problems) {
        details.append(problem.text);
        const bool isExcused = collar.status != Status::Planned || (problem.kind == Problem::Kind::NoDepth &&
                                                                    document.project().collars.defaultDepth);
        hole.hasProblem = hole.hasProblem || !isExcused;
    }
    hole.details = details.join('\n');
    return hole;
}

} // namespace

MapScene MapScene::of(const Document& document)
{
    const Survey& survey = *document.survey();
    const Project& project = document.project();
    MapScene scene{.backdrop = document.backdrop(),
                   .ground = survey.ground,
                   .depot = survey.depotPlace,
                   .units = document.units()};
    for (const auto& [given, place] : survey.startPlaces) {
        scene.yards.push_back(place);
    }
    for (std::size_t i = 0; i < survey.places.size(); ++i) {
        const Collar& collar = survey.collars->collars[i];
        if (!survey.places[i] || collar.isLeftOut) {
            continue;
        }
        const auto names = [&](const DepotChoice& place) {
            return place.id.compare(collar.id, Qt::CaseInsensitive) == 0;
        };
        const bool isDepot = project.kind != ProjectKind::Rounds && !scene.depot && !project.depot.point &&
                             (project.depot.id.isEmpty() || names(project.depot));
        const bool isYard = !isDepot && std::ranges::any_of(project.fleet, names, &Rig::start);
        scene.depot = isDepot ? survey.places[i] : scene.depot;
        if (isYard) {
            scene.yards.push_back(*survey.places[i]);
        }
        if ((!isDepot && !isYard) || collar.depth.value_or(0) != 0) {
            scene.holes.push_back(holeOf(collar, *survey.places[i], document));
        }
    }
    return scene;
}

void MapScene::takeHolesFrom(const Result& result)
{
    holes.clear();
    if (result.ground == Result::Ground::MatrixWithoutPlaces) {
        return;
    }
    depot = result.sites.front().at;
    for (const Site& site : result.holes()) {
        holes.push_back({site.id, site.at, depthText(toMetres(site.depth), units)});
    }
    for (const Booking& done : result.deployment.done) {
        holes.push_back(
            {.id = done.site.id, .at = done.site.at, .details = tr("Done"), .status = Status::Done});
    }
}

void MapScene::showPlan(const PlanView& plan, QDate day)
{
    const Result& result = *plan.result;
    if (result.ground == Result::Ground::MatrixWithoutPlaces) {
        return;
    }
    QHash<QString, Hole*> byId;
    for (Hole& hole : holes) {
        byId.insert(hole.id, &hole);
    }
    const auto isPast = [day](const QDateTime& time) { return day.isNull() || time.date() <= day; };
    std::map<int, Point> rigPlaces;
    for (const Booking& done : result.deployment.done) {
        if (isPast(done.start) && !done.road.points.empty()) {
            built.push_back(done.road.line());
        }
        if (const Rig* rig = findRig(plan.rigs, done.rig);
            rig && done.start.isValid() && isPast(done.start)) {
            rigPlaces[static_cast<int>(rig - plan.rigs.data())] = done.site.at;
        }
    }

    sharesRoads = result.layout == RoadLayout::Shared || !built.empty();
    std::ranges::transform(plan.rigs, std::back_inserter(rigNames), &Rig::name);
    legs.resize(plan.rigs.size());

    for (const PlanView::Leg& leg : plan.legs) {
        const int rig = leg.visit.rig;
        if (Hole* hole = leg.visit.isHole ? byId.value(plan.siteOf(leg).id) : nullptr) {
            hole->rig = rig;
            hole->sequence = leg.visit.sequence;
            hole->isAhead = !isPast(leg.starts);
        }
        if (!isPast(leg.leaves)) {
            continue;
        }
        legs[rig].push_back(leg.road.line());
        rigPlaces[rig] = result.sites[isPast(leg.starts) ? leg.visit.site : leg.visit.from].at;
        if (selectedRig == noRig || selectedRig == rig) {
            addSteepPieces(leg.road, result.maxGrade, *this);
        }
    }
    for (const auto& [rig, at] : day.isNull() ? std::map<int, Point>() : rigPlaces) {
        rigMarks.push_back({rig, at});
    }
}

void MapScene::showPlan(const FieldPlan& plan, const Selection& selection)
{
    if (plan.ground == Result::Ground::MatrixWithoutPlaces) {
        return;
    }
    for (const Site& site :
         std::span(plan.sites).first(holes.empty() ? plan.sites.size() - plan.crews.size() : 0)) {
        holes.push_back({site.id, site.at});
    }
    QHash<QString, Hole*> byId;
    for (Hole& hole : holes) {
        byId.insert(hole.id, &hole);
    }
    rigNames = plan.isTour() ? QStringList{tr("The tour")} : plan.crews;
    legs.resize(rigNames.size());
    for (const Trip& trip : plan.trips) {
        for (int index = 0; selection.takesIn(trip.crew, trip.day) && index < std::ssize(trip.legs);
             ++index) {
            const Trip::Leg& leg = trip.legs[index];
            legs[trip.crew].push_back(leg.road.line());
            addSteepPieces(leg.road, plan.maxGrade, *this);
            if (Hole* hole = leg.to == trip.start() ? nullptr : byId.value(plan.sites[leg.to].id)) {
                hole->rig = trip.crew;
                hole->sequence = plan.isTour() || selection.day > 0 ? index + 1 : 0;
            }
        }
    }
}

Box MapScene::extent() const
{
    Box box = Box::around(yards);
    for (const Hole& hole : holes) {
        box.add(hole.at);
    }
    box.add(depot.value_or(Point{Box::far, Box::far}));
    if (backdrop && !backdrop->image.isNull()) {
        // A hole that is misplaced by a continent must not shrink the rest to a dot.
        const Box shown = backdrop->terrain.grid().bounds();
        box = ground ? box.clippedTo(ground->terrain.grid().bounds()) : box.clippedTo(shown);
        return box.isEmpty() ? shown : box;
    }
    return box;
}

Box MapScene::extentWithRoads() const
{
    Box box = extent();
    for (const std::vector<Line>& lines : legs) {
        for (const Line& leg : lines) {
            std::ranges::for_each(leg, [&](Point point) { box.add(point); });
        }
    }
    return box;
}

} // namespace rigroute
