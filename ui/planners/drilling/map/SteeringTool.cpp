#include "planners/drilling/map/SteeringTool.h"

#include "earthworks/SteeredPieces.h"
#include "inputs/SteeringOnMap.h"
#include "widgets/Appearance.h"

#include <QMenu>

#include <numbers>

namespace rigroute::drilling {
namespace {

/// The stretch of a road round one of its points, with that point pulled to another place.
Line pulled(const DesignedRoad& road, Point from, Point to, double minRadius)
{
    const Line line = densified(road.alignment.centreLine().line(), 2);
    const Passing grip = Passing::of(line, from);
    const double reach = distance(grip.at, to) + 2 * minRadius;
    double first = std::max(0.0, grip.station - reach);
    double last = std::min(lengthOf(line), grip.station + reach);
    for (const Point waypoint : road.waypoints) {
        if (const double station = Passing::of(line, waypoint).station; station < grip.station - 1) {
            first = std::max(first, station);
        } else if (station > grip.station + 1) {
            last = std::min(last, station);
        }
    }
    Line shown;
    double station = 0;
    for (std::size_t i = 0; i < line.size(); ++i) {
        station += i == 0 ? 0 : distance(line[i - 1], line[i]);
        if (station >= first && station <= last) {
            const double side = station < grip.station ? grip.station - first : last - grip.station;
            const double share = std::abs(station - grip.station) / std::max(side, 0.01);
            shown.push_back(line[i] + (to - grip.at) * ((1 + std::cos(share * std::numbers::pi)) / 2));
        }
    }
    return shown;
}

} // namespace

SteeringTool::SteeringTool(DrillDocument& document, DrillRunner& runner, MapView& map, QObject* parent)
    : QObject(parent), m_document(document), m_runner(runner), m_map(map)
{
    map.setDragPreview([this](Point from, Point to) { return preview(from, to); });
    connect(&runner, &DrillRunner::steered, this,
            [this](const QString& message) { setOutcome(forWindow(message)); });
    connect(&document, &Document::projectChanged, this, &SteeringTool::forgetOutcome);
}

void SteeringTool::setOutcome(const QString& text)
{
    if (std::exchange(m_outcome, text) != text) {
        Q_EMIT outcomeChanged();
    }
}

const Design* SteeringTool::design() const
{
    return m_document.view() ? m_document.result()->design() : nullptr;
}

Steering SteeringTool::steering() const
{
    return steeringOnMap(m_document.project().steering, m_document.inputs()->georeference());
}

SteeringTool::Grip SteeringTool::gripAt(Point place) const
{
    const std::vector<Waypoint> waypoints = steering().waypoints;
    const auto nearest = std::ranges::min_element(
        waypoints, {}, [place](const Waypoint& each) { return distance(each.at, place); });
    if (nearest != waypoints.end() && m_map.isNear(nearest->at, place)) {
        return {.waypoint = *nearest};
    }
    const Design* shown = design();
    if (!shown) {
        return {};
    }
    const double pixel = m_map.viewport().metresPerPixel;
    const std::optional<int> pad = padNear(*shown, place, 2 * pixel);
    if (pad && !shown->pads[*pad].isBuilt) {
        return {.pad = pad};
    }
    return {.road = roadNear(*shown, place, 6 * pixel + shown->rules.formation.roadWidth / 2)};
}

bool SteeringTool::canGrip(Point place) const
{
    if (!design() || !m_runner.canEditPlan()) {
        return false;
    }
    const Grip grip = gripAt(place);
    return grip.waypoint || grip.pad || grip.road;
}

/// A pad that is held near its middle turns a side to the mouse. Else it turns as far as the mouse goes
/// round.
double SteeringTool::azimuthAfter(int pad, Point from, Point to) const
{
    const Square& square = design()->pads[pad].square;
    const bool isHeldInMiddle =
        distance(from, square.centre) < square.half / 2 || m_map.isNear(from, square.centre);
    const Point axis =
        isHeldInMiddle ? to - square.centre
                       : square.turned(directionOf(turnBetween(from - square.centre, to - square.centre)));
    return std::fmod(std::round(azimuthOf(axis)), 90);
}

std::vector<Line> SteeringTool::preview(Point from, Point to) const
{
    const Design* shown = design();
    if (!shown) {
        return {};
    }
    const Grip grip = gripAt(from);
    if (grip.pad) {
        Square square = shown->pads[*grip.pad].square;
        square.axis = axisAt(azimuthAfter(*grip.pad, from, to));
        const auto [a, b, c, d] = square.corners();
        return {{a, b, c, d, a}, {square.nearestTo(to), to}};
    }
    const Point held = grip.waypoint ? grip.waypoint->at : from;
    const std::optional<int> road = grip.waypoint ? roadThrough(*shown, held) : grip.road;
    return {road ? pulled(shown->roads[*road], held, to, shown->rules.minRadius) : Line{held, to}};
}

void SteeringTool::drag(Point from, Point to)
{
    if (!canGrip(from)) {
        return;
    }
    const Design& shown = *design();
    const Grip grip = gripAt(from);
    Steering changed = steering();
    if (grip.pad) {
        apply(tr("Turn a pad"), withTurn(changed, shown, *grip.pad, azimuthAfter(*grip.pad, from, to)));
    } else if (grip.road) {
        apply(tr("Steer a road"), withWaypoint(changed, shown, *grip.road, from, to));
    } else if (grip.waypoint) {
        // One that has lost its road takes the nearest.
        std::optional<int> road = roadFor(shown, *grip.waypoint);
        road = road ? road : roadNear(shown, to, infinity);
        std::erase(changed.waypoints, *grip.waypoint);
        if (road) {
            apply(tr("Steer a road"), withWaypoint(changed, shown, *road, grip.waypoint->at, to));
        }
    }
}

void SteeringTool::addReleases(QMenu& menu, Point place)
{
    if (m_document.project().steering.isEmpty()) {
        return;
    }
    const auto offer = [&](const QString& label, const QString& text, const Steering& left) {
        menu.addAction(label, this, [=, this] { apply(text, left); })->setEnabled(!m_runner.isRunning());
    };
    const Design* shown = design();
    const Grip grip = gripAt(place);
    const auto isThere = [&](const PadTurn& turn) {
        return m_map.isNear(turn.at, place) || (grip.pad && padFor(*shown, turn) == grip.pad);
    };
    if (Steering left = steering(); grip.waypoint) {
        std::erase(left.waypoints, *grip.waypoint);
        offer(tr("Release this waypoint"), tr("Release a waypoint"), left);
    } else if (std::erase_if(left.turns, isThere) > 0) {
        offer(tr("Release this pad"), tr("Release a pad"), left);
    }
    offer(tr("Release all steering"), tr("Release all steering"), {});
    menu.addSeparator();
}

void SteeringTool::apply(const QString& text, const Steering& onMap)
{
    forgetOutcome();
    m_runner.steer(text, steeringToKeep(onMap, m_document.inputs()->georeference()));
}

} // namespace rigroute::drilling
