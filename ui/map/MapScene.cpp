#include "MapScene.h"

#include "Look.h"

namespace rigroute {
namespace {

QString depthText(double metres)
{
    return fill(tr("%1 m deep"), figure(metres, 1));
}

void addSteepPieces(const Road& road, Grade limit, std::vector<Line>& steep)
{
    for (std::size_t i = 1; i < road.points.size(); ++i) {
        if (isSteep(road.points[i - 1], road.points[i], limit)) {
            if (steep.empty() || steep.back().back() != road.points[i - 1].at) {
                steep.push_back({road.points[i - 1].at});
            }
            steep.back().push_back(road.points[i].at);
        }
    }
}

} // namespace

MapScene MapScene::of(const Document& document)
{
    const Survey& survey = *document.survey();
    MapScene scene{.backdrop = document.backdrop(), .ground = survey.ground, .depot = survey.depotPlace};
    const DepotChoice& chosen = document.project().depot;
    for (std::size_t i = 0; i < survey.places.size(); ++i) {
        const Collar& collar = survey.collars->collars[i];
        if (!survey.places[i] || collar.isLeftOut) {
            continue;
        }
        const bool isDepot = !scene.depot && !chosen.point &&
                             (chosen.id.isEmpty() || chosen.id.compare(collar.id, Qt::CaseInsensitive) == 0);
        scene.depot = isDepot ? survey.places[i] : scene.depot;
        if (isDepot && collar.depth.value_or(0) == 0) {
            continue;
        }
        Hole hole{collar.id, *survey.places[i]};
        QStringList details;
        if (collar.depth) {
            details.append(
                depthText(*collar.depth * metresIn(survey.collars->depthUnit.value_or(LengthUnit::Metre))));
        }
        for (const Problem& problem : collar.problems) {
            details.append(problem.text);
            hole.hasProblem = hole.hasProblem || problem.kind != Problem::Kind::NoDepth ||
                              !document.project().collars.defaultDepth;
        }
        hole.details = details.join('\n');
        scene.holes.push_back(std::move(hole));
    }
    return scene;
}

void MapScene::showPlan(PlanReader& reader, const Routes& plan)
{
    const Result& result = reader.result();
    if (result.ground == Result::Ground::MatrixWithoutPlaces) {
        return;
    }
    // Without its files, a project still has the holes that it was planned for.
    if (holes.empty()) {
        depot = result.sites.front().at;
        std::transform(
            result.sites.begin() + 1, result.sites.end(), std::back_inserter(holes),
            [](const Site& site) { return Hole{site.id, site.at, depthText(toMetres(site.depth))}; });
    }
    QHash<QString, Hole*> byId;
    for (Hole& hole : holes) {
        byId.insert(hole.id, &hole);
    }
    sharesRoads = result.layout == RoadLayout::Shared;
    for (int rig = 0; rig < std::ssize(plan); ++rig) {
        std::vector<Line>& lines = legs.emplace_back();
        forEachLeg(plan[rig], [&](int from, int to) {
            const Road road = reader.leg(from, to);
            std::ranges::transform(road.points, std::back_inserter(lines.emplace_back()), &RoadPoint::at);
            addSteepPieces(road, result.maxGrade, steep);
            addSteepPieces(road, Grade::fromDegrees(std::min(89.9, result.maxGrade.degrees() + 1)),
                           verySteep);
            if (Hole* hole = byId.value(result.sites[to].id); hole && to != rigroute::depot) {
                hole->rig = rig;
                hole->sequence = static_cast<int>(lines.size());
            }
        });
    }
}

Box MapScene::extent() const
{
    Box box;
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

} // namespace rigroute
