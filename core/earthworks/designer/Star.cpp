#include "earthworks/designer/Star.h"

#include "earthworks/designer/EarthPrice.h"

namespace rigroute::designer {
namespace {

/// The draft keeps a little inside the limits, which leaves room for fitting arcs and for rounding.
constexpr double gradeShare = 0.995;
/// Between two pads that stay, no level can take up what is left over the grade limit.
constexpr double steeredGradeShare = 0.988;
constexpr double radiusShare = 1.03;
constexpr double spare = 0.03;

/// Prices of the square of a turn in radians, and of a change of rise in metres. They make a road smooth
/// where that is nearly free.
constexpr double turnPrice = 40;
constexpr double gradeChangePrice = 3;

/// How strict each rule is, against the others. A centimetre of height matters more than one in plan, and a
/// collar must stay on its pad whatever else gives way.
constexpr double heightWeight = 4;
constexpr double radiusWeight = 0.25;
constexpr double laneWeight = 0.25;
constexpr double evennessWeight = 0.05;
constexpr double coverWeight = 400;
constexpr double waypointWeight = 10;

/// The step from one node to the next.
struct Leg {
    Leg(const RoadPoint& from, const RoadPoint& to)
        : run(std::max(distance(from.at, to.at), 1e-3)),
          heading((to.at - from.at) * (1 / run)),
          rise(to.z - from.z)
    {
    }

    double run;
    Point heading;
    double rise;
};

/// A point of the curve that rounds a node from the middle of one leg to the middle of the next. The fitted
/// road keeps close to that curve.
struct OnCurve {
    OnCurve(const std::vector<RoadPoint>& nodes, int middle, double share)
        : node(middle), weights{(1 - share) * (1 - share) / 2, 0.5 + share * (1 - share), share * share / 2}
    {
        const Point in = nodes[node].at - nodes[node - 1].at;
        const Point out = nodes[node + 1].at - nodes[node].at;
        const Point along = between(in, out, share);
        at = nodes[node].at - in * weights[0] + out * weights[2];
        heading = along * (1 / std::max(along.length(), 1e-6));
    }

    int node;
    std::array<double, 3> weights; ///< Of the node before, the node, and the node after.
    Point at;
    Point heading;
};

OnCurve nearestOnCurve(const std::vector<RoadPoint>& nodes, const StarShape::Span& span, Point place)
{
    std::optional<OnCurve> nearest;
    for (int node = span.first + 1; node < span.first + span.count - 1; ++node) {
        const double share = nearestShare(OnCurve(nodes, node, 0).at, OnCurve(nodes, node, 1).at, place);
        if (const OnCurve point(nodes, node, share);
            !nearest || distance(point.at, place) < distance(nearest->at, place)) {
            nearest = point;
        }
    }
    return nearest.value();
}

/// Keeps the pad's variables from `first` to `last` out of a step.
void hold(int first, int last, QuadraticModel& model)
{
    for (int variable = first; variable <= last; ++variable) {
        QuadraticModel::Term term{0, 1e14};
        term.borderSlopes[variable] = 1;
        model.addSquare(term);
    }
}

} // namespace

Star::Star(const Landscape& land, const Snapshot& before, int pad, double strictness)
    : m_land(land),
      m_before(before),
      m_strictness(strictness),
      m_start(before, pad),
      m_clearances(land, before, m_start, strictness)
{
}

void Star::describe(const StarShape& shape, QuadraticModel& model) const
{
    model.reset(3 * static_cast<int>(shape.nodes.size()));
    for (const StarShape::Span& span : shape.spans) {
        addRoad(shape, span, model);
        addGate(shape, span.road, span.first, m_before.draft.roads[span.road].fromPad, model);
        addGate(shape, span.road, span.first + span.count - 1, m_before.draft.roads[span.road].toPad, model);
        for (const Point place : m_before.draft.roads[span.road].waypoints) {
            addWaypoint(shape, span, place, model);
        }
    }
    if (shape.pad.isHeld) {
        hold(0, 3, model);
    } else {
        addPad(shape.pad, model);
    }
    m_clearances.describe(shape, model);
}

void Star::addRoad(const StarShape& shape, const StarShape::Span& span, QuadraticModel& model) const
{
    const DesignRules& rules = m_land.rules;
    const int last = span.first + span.count - 1;
    const bool isSteered = shape.pad.isHeld || shape.pad.isTurnHeld;
    std::vector<double> prices;
    std::vector<double> turns;
    for (int node = span.first; node <= last; ++node) {
        const RoadPoint& here = shape.nodes[node];
        const int previous = std::max(span.first, node - 1);
        const int next = std::min(last, node + 1);
        const Leg chord(shape.nodes[previous], shape.nodes[next]);
        const EarthPrice earth = priceOfSection(m_land, here.at, chord.heading, here.z);
        const double length =
            (distance(shape.nodes[previous].at, here.at) + distance(here.at, shape.nodes[next].at)) / 2;
        const Point turning = leftOf(chord.heading) * (earth.byTurn / chord.run);
        prices.push_back(earth.value);
        model.addLinear(termOf(earth.value, length, node, {{earth.byPlace, earth.byLevel}}));
        model.addLinear(termOf(0, length, previous, {{turning * -1}}));
        model.addLinear(termOf(0, length, next, {{turning}}));
        model.addSquare(termOf(0, length * earth.stiffness / 2, node, {{earth.groundSlope * -1, 1}}));
        turns.push_back(node == span.first || node == last ? 0 : addBend(shape, node, model));
    }
    for (int node = span.first; node < last; ++node) {
        const int index = node - span.first;
        const Leg leg(shape.nodes[node], shape.nodes[node + 1]);
        const Point along = leg.heading;
        const double length = std::sqrt(leg.run * leg.run + leg.rise * leg.rise);
        const double earth = (prices[index] + prices[index + 1]) / 2;
        const NodeSlope longer{along * (rules.clearingPrice * leg.run / length + earth),
                               rules.clearingPrice * leg.rise / length};
        model.addLinear(
            termOf(rules.clearingPrice * length, 1, node, {{longer.byPlace * -1, -longer.byLevel}, longer}));
        model.addSquare(termOf(0, (rules.clearingPrice + earth) / (2 * leg.run), node,
                               {{leftOf(along) * -1}, {leftOf(along)}}));

        // The arcs that round the corners are shorter than the legs, and so steeper.
        const double onArcs =
            1 - std::min(0.04, (turns[index] * turns[index] + turns[index + 1] * turns[index + 1]) / 24);
        const double limit = rules.maxGrade.ratio() * (isSteered ? steeredGradeShare : gradeShare) * onArcs;
        const double sign = leg.rise < 0 ? -1 : 1;
        model.addLimit(termOf(sign * leg.rise - limit * leg.run, heightWeight * m_strictness, node,
                              {{along * limit, -sign}, {along * -limit, sign}}));
        constexpr double shortest = 1.5;
        if (leg.run < 2 * shortest) {
            model.addLimit(termOf(shortest - leg.run, m_strictness, node, {{along}, {along * -1}}));
        }
    }
}

double Star::addBend(const StarShape& shape, int node, QuadraticModel& model) const
{
    const Leg in(shape.nodes[node - 1], shape.nodes[node]);
    const Leg out(shape.nodes[node], shape.nodes[node + 1]);
    const double turn = turnBetween(in.heading, out.heading);
    const Point byPrevious = leftOf(in.heading) * (1 / in.run);
    const Point byNext = leftOf(out.heading) * (1 / out.run);
    const Point byOwn = (byPrevious + byNext) * -1;

    model.addSquare(termOf(turn, turnPrice, node - 1, {{byPrevious}, {byOwn}, {byNext}}));
    model.addSquare(termOf(out.rise - in.rise, gradeChangePrice, node - 1, {{{}, 1}, {{}, -2}, {{}, 1}}));
    model.addSquare(termOf(out.run - in.run, 5 + evennessWeight * m_strictness, node - 1,
                           {{in.heading}, {(in.heading + out.heading) * -1}, {out.heading}}));

    // An arc needs twice the radius times the tangent of half the turn, here by its series.
    const double radius = std::copysign(m_land.rules.minRadius * radiusShare, turn);
    const double needed = radius * turn * (1 + turn * turn / 12);
    const double byTurn = radius * (1 + turn * turn / 4);
    model.addLimit(termOf(needed - (in.run + out.run) / 2, radiusWeight * m_strictness, node - 1,
                          {{byPrevious * byTurn + in.heading * 0.5},
                           {byOwn * byTurn + (out.heading - in.heading) * 0.5},
                           {byNext * byTurn - out.heading * 0.5}}));
    return turn;
}

/// The nodes may slide along the road, so only the offset to its side counts, unless the road ends short.
void Star::addWaypoint(const StarShape& shape, const StarShape::Span& span, Point place,
                       QuadraticModel& model) const
{
    if (span.count < 3) {
        return;
    }
    const OnCurve point = nearestOnCurve(shape.nodes, span, place);
    const auto offset = [&](Point direction) {
        const auto& [before, own, after] = point.weights;
        return termOf(dot(point.at - place, direction), waypointWeight * m_strictness, point.node - 1,
                      {{direction * before}, {direction * own}, {direction * after}});
    };
    model.addSquare(offset(leftOf(point.heading)));
    if (const QuadraticModel::Term along = offset(point.heading); std::abs(along.value) > 0.5) {
        model.addSquare(along);
    }
}

/// A road ends on its pad's edge, at its level, and clear of its collars.
void Star::addGate(const StarShape& shape, int road, int node, int padIndex, QuadraticModel& model) const
{
    const bool isOwn = padIndex == shape.padIndex;
    const DraftPad& pad = isOwn ? shape.pad : m_before.draft.pads[padIndex];
    const RoadPoint& gate = shape.nodes[node];
    const auto term = [&](double value, double weight, NodeSlope slope, bool movesWithPad) {
        const QuadraticModel::Term own = termOf(value, weight, node, {slope});
        return isOwn && movesWithPad ? withPad(own, pad, gate.at, {slope.byPlace * -1, -slope.byLevel}) : own;
    };
    // With rounded corners, a road that enters at one still has the pad under its whole width.
    const double rounding = std::min(m_land.rules.formation.roadWidth, pad.square.half / 2);
    const Square::Gap gap = pad.square.inset(rounding).gapTo(gate.at);
    model.addSquare(term(gap.metres - rounding + spare, m_strictness, {gap.outward}, true));
    model.addSquare(term(gate.z - pad.level, heightWeight * m_strictness, {{}, 1}, true));
    // A lane runs straight from the gate to the middle of the others, with all the collars on one side.
    Point end;
    const auto others = static_cast<double>(m_before.roadsAt[padIndex].size() - 1);
    for (const int other : m_before.roadsAt[padIndex]) {
        end = end + (other == road ? Point{} : m_before.draft.roads[other].gateOn(padIndex) * (1 / others));
    }
    const Line collars = pad.collars();
    for (const Point collar : collars) {
        const double apart = distance(collar, gate.at);
        addFirstLeg(shape, node, m_before.draft.roads[road].fromPad == padIndex ? node + 1 : node - 1, collar,
                    model);
        // Where the lane holds a gate off a collar, nothing else does, so that the gate can slide past it.
        if (const double share = pad.needsLane ? nearestShare(gate.at, end, collar) : 0;
            share > 0 && share < 1) {
            const Point left = leftOf(end - gate.at) * (1 / distance(end, gate.at));
            const Point aside = left * std::copysign(1.0, dot(Box::around(collars).centre() - gate.at, left));
            model.addLimit(term(collarClearance + 0.2 - dot(collar - gate.at, aside),
                                laneWeight * m_strictness, {aside * (1 - share)}, false));
        } else if (apart > 0) {
            const bool hasMoved = std::ranges::none_of(
                pad.stops, [&](const Stop& stop) { return distance(stop.at, collar) < 1; });
            // A way across the pad bends round the collar a little further out than the clearance.
            model.addLimit(term(collarClearance + 0.4 - apart, m_strictness,
                                {(collar - gate.at) * (1 / apart)}, hasMoved));
        }
    }
}

/// A road that leaves at a slant must not come nearer to a collar than its gate is.
void Star::addFirstLeg(const StarShape& shape, int gate, int next, Point collar, QuadraticModel& model) const
{
    const int first = std::min(gate, next);
    const Point from = shape.nodes[first].at;
    const Point to = shape.nodes[first + 1].at;
    const double share = nearestShare(from, to, collar);
    if (const Point step = collar - between(from, to, share); share > 0 && share < 1 && step.length() > 0) {
        const Point toward = step * (1 / step.length());
        model.addLimit(termOf(collarClearance + 0.2 - step.length(), m_strictness, first,
                              {{toward * (1 - share)}, {toward * share}}));
    }
}

void Star::addPad(const DraftPad& pad, QuadraticModel& model) const
{
    const Square& square = pad.square;
    const EarthPrice earth = priceOfPad(m_land, square, pad.level);
    QuadraticModel::Term price =
        withPad({earth.value, 1}, pad, square.centre, {earth.byPlace, earth.byLevel});
    price.borderSlopes[2] = earth.byTurn / square.half;
    model.addLinear(price);
    model.addSquare(withPad({0, earth.stiffness / 2}, pad, square.centre, {earth.groundSlope * -1, 1}));
    // The ground's own bends are not in the model. They stiffen a pad far more than a node.
    for (int variable = 0; variable < 3; ++variable) {
        constexpr double doublingShift = 20; // Metres over which a pad's price may well double.
        QuadraticModel::Term held{0, earth.value / (doublingShift * doublingShift)};
        held.borderSlopes[variable] = 1;
        model.addSquare(held);
    }

    if (pad.isTurnHeld) {
        hold(2, 2, model);
    }

    for (const Stop& stop : pad.stops) {
        const Square inner = square.inset(stop.margin() + spare);
        const double weight = coverWeight * m_strictness;
        const auto keep = [&](double excess, Point outward) {
            model.addLimit(withPad({excess, weight}, pad, stop.at, {outward * -1}));
        };
        if (const double tolerance = stop.tolerance(m_land.rules); tolerance > 0) {
            const Square::Gap gap = inner.gapTo(stop.at);
            keep(gap.metres - tolerance, gap.outward);
            continue;
        }
        for (const Point axis : {square.axis, leftOf(square.axis)}) {
            const double offset = dot(stop.at - square.centre, axis);
            keep(std::abs(offset) - inner.half, axis * std::copysign(1.0, offset));
        }
    }
}

} // namespace rigroute::designer
