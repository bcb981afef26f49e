#include "earthworks/designer/Clearances.h"

namespace rigroute::designer {
namespace {

/// Beds that are further apart than this, with their widths, are beyond the reach of each other's batters.
constexpr double neighbourhood = 1.4 * batterReach;
/// The height between two beds that a dozer blends away without a batter.
constexpr double blendedHeight = 0.6;
/// Between two nodes, a road may be this much nearer to something, and this much further from its level.
constexpr double unseenRun = 0.5;
constexpr double unseenRise = 0.4;

RoadPoint midway(const std::vector<RoadPoint>& nodes, int node)
{
    return {between(nodes[node].at, nodes[node + 1].at, 0.5), (nodes[node].z + nodes[node + 1].z) / 2};
}

/// Its corners and the middles of its sides, in its own axes.
std::array<Point, 8> outlineOf(const Square& square)
{
    const double half = square.half;
    return {{{half, 0},
             {half, half},
             {0, half},
             {-half, half},
             {-half, 0},
             {-half, -half},
             {0, -half},
             {half, -half}}};
}

} // namespace

Clearances::Clearances(const Landscape& land, const Snapshot& before, const StarShape& start,
                       double strictness)
    : m_land(land), m_before(before), m_start(start), m_strictness(strictness)
{
    for (const StarShape::Span& span : start.spans) {
        for (int node = 0; node < span.count; ++node) {
            addNode(span, node);
        }
        addMouth(span, before.draft.roads[span.road].fromPad);
        addMouth(span, before.draft.roads[span.road].toPad);
    }
    if (!start.pad.isHeld) {
        addPad();
    }
}

Clearances::Measure Clearances::measure(const Rule& rule, const StarShape& shape)
{
    const auto now = [&](const Body& body) -> RoadPoint {
        if (body.isOwnPad) {
            return {shape.pad.square.toMap(body.at), shape.pad.level};
        }
        if (body.isMidway) {
            return midway(shape.nodes, body.node);
        }
        return body.node == Body::none ? RoadPoint{body.at, body.z} : shape.nodes[body.node];
    };
    const RoadPoint point = now(rule.point);
    const RoadPoint other = now(rule.other);
    Square::Gap gap{};
    if (const Square* square = rule.other.isOwnPad ? &shape.pad.square : rule.other.square) {
        gap = square->gapTo(point.at);
    } else {
        const double apart = std::max(distance(point.at, other.at), 1e-6);
        gap = {apart, (point.at - other.at) * (1 / apart)};
    }
    if (rule.touching) {
        gap = gap.metres > *rule.touching ? Square::Gap{gap.metres - *rule.touching, gap.outward}
                                          : Square::Gap{};
    }
    const double run = point.z > other.z ? rule.runIfAbove : -rule.runIfBelow;
    return {rule.clearance + (point.z - other.z) * run - gap.metres, point.at, {gap.outward * -1, run}};
}

void Clearances::add(Rule rule, bool otherMoves)
{
    const double excess = measure(rule, m_start).excess;
    if (excess < -reach) {
        return;
    }
    rule.weight = std::max(rule.weight, m_strictness / 4);
    if (otherMoves) {
        // Each of the two may use half of the room that there is, and must make half of what is lacking.
        rule.clearance -= excess / 2;
        rule.weight *= 2;
    }
    m_rules.push_back(rule);
}

void Clearances::addBeds(const Body& point, const Body& other, double touching, bool otherMoves)
{
    const Formation& formation = m_land.rules.formation;
    const double run = std::max(formation.cutBatter, formation.fillBatter);
    const double unseen = point.isMidway ? 0 : 1;
    add({point, other, (unseen * unseenRise - blendedHeight) * run, run, run, touching + unseen * unseenRun},
        otherMoves);
}

void Clearances::addPadAndPoint(const Body& point, const Body& pad, double width, double clearance,
                                bool otherMoves)
{
    addBeds(point, pad, width / 2, otherMoves);
    add({point, pad, clearance}, otherMoves);
}

void Clearances::addObstacles(const Body& own, Point place)
{
    // A node that crossed a boundary would be held on its far side, so this rule is strict from the start.
    constexpr double boundaryWeight = 300;
    const Formation& formation = m_land.rules.formation;
    const double halfWidth = own.isOwnPad ? 0 : formation.roadWidth / 2;
    // Both the road and the boundary are known only at points, and the lines between must keep apart too.
    const double clearance = std::hypot(halfWidth + 1, own.isOwnPad ? 0 : nodeSpacing(m_land.rules) / 2);
    const double radius = batterReach + (own.isOwnPad ? 1.5 * m_start.pad.square.half : halfWidth);
    m_land.obstacles.forEachNear(place, radius, [&](const Obstacle& obstacle) {
        const Body point{obstacle.at, obstacle.z};
        if (obstacle.kind == Obstacle::Kind::Boundary) {
            add({point, own, clearance, formation.cutBatter, formation.fillBatter, {}, boundaryWeight},
                false);
        } else if (obstacle.kind == Obstacle::Kind::Rim) {
            add({point, own, clearance, 0, 0, {}, boundaryWeight}, false);
        } else if (!own.isOwnPad) {
            addBeds(point, own, formation.roadWidth, false);
        } else if (!m_start.pad.joinsExistingRoad()) {
            addBeds(point, own, formation.roadWidth / 2, false);
        }
    });
}

/// A road's bed keeps off every pad, but for its ends.
double Clearances::padClearance(int road, int node, int pad) const
{
    const DraftRoad& own = m_before.draft.roads[road];
    const int last = static_cast<int>(own.nodes.size()) - 1;
    if ((node == 0 && pad == own.fromPad) || (node == last && pad == own.toPad)) {
        return -infinity;
    }
    const double full = m_land.rules.formation.roadWidth / 2 + 0.5;
    if (pad != own.fromPad && pad != own.toPad) {
        return full;
    }
    const int fromEnd = pad == own.fromPad ? node : last - node;
    return std::min(full, 0.45 * fromEnd * distance(own.nodes[0].at, own.nodes[1].at));
}

void Clearances::addNode(const StarShape::Span& span, int node)
{
    // The grade limit already keeps the nearest nodes of one road within reach of each other.
    constexpr int sameBend = 3;
    const double width = m_land.rules.formation.roadWidth;
    const Body own{.node = span.first + node};
    const Point place = m_start.nodes[own.node].at;
    const Formation& formation = m_land.rules.formation;
    const double run = std::max(formation.cutBatter, formation.fillBatter);
    m_before.nodes.forEachNear(place, neighbourhood, [&](const Snapshot::Entry& entry) {
        const double level = m_before.draft.roads[entry.owner].nodes[entry.node].z;
        if (distance(entry.at, place) > std::abs(level - m_start.nodes[own.node].z) * run + width + reach) {
            return; // Most are, and this is quicker than making a rule to find it out.
        }
        const auto inStar = std::ranges::find(m_start.spans, entry.owner, &StarShape::Span::road);
        if (inStar == m_start.spans.end()) {
            addBeds(own, {entry.at, level}, width, !m_before.draft.roads[entry.owner].isHeld);
        } else if (const int other = inStar->first + entry.node;
                   other > own.node + (entry.owner == span.road ? sameBend : 0)) {
            addBeds(own, {.node = other}, width, false);
        }
    });
    m_before.pads.forEachNear(
        place, neighbourhood + m_land.rules.formation.padSize / 2, [&](const Snapshot::Entry& entry) {
            const DraftPad& pad = m_before.draft.pads[entry.owner];
            const bool isOwn = entry.owner == m_start.padIndex;
            addPadAndPoint(own, isOwn ? Body{.isOwnPad = true} : Body{entry.at, pad.level, &pad.square},
                           width, padClearance(span.road, node, entry.owner),
                           !isOwn && m_before.isMoving[entry.owner]);
        });
    addObstacles(own, place);
}

/// Short of its first node, a road still overlaps its pad, and any road that leaves beside it.
void Clearances::addMouth(const StarShape::Span& span, int pad)
{
    const auto legOf = [&](int index) {
        const DraftRoad& road = m_before.draft.roads[index];
        return road.fromPad == pad ? 0 : static_cast<int>(road.nodes.size()) - 2;
    };
    const Body own{.node = span.first + legOf(span.road), .isMidway = true};
    const double width = m_land.rules.formation.roadWidth;
    const DraftPad& left = m_before.draft.pads[pad];
    addBeds(own,
            pad == m_start.padIndex ? Body{.isOwnPad = true}
                                    : Body{left.square.centre, left.level, &left.square},
            width / 2, false);
    for (const int other : m_before.roadsAt[pad]) {
        if (other != span.road) {
            const RoadPoint point = midway(m_before.draft.roads[other].nodes, legOf(other));
            addBeds(own, {point.at, point.z}, width,
                    pad == m_start.padIndex && !m_before.draft.roads[other].isHeld);
        }
    }
}

void Clearances::addPad()
{
    constexpr double betweenPads = 1;
    const Formation& formation = m_land.rules.formation;
    const Body own{.isOwnPad = true};
    const Square& square = m_start.pad.square;
    m_before.nodes.forEachNear(
        square.centre, neighbourhood + formation.padSize / 2, [&](const Snapshot::Entry& entry) {
            if (std::ranges::count(m_start.spans, entry.owner, &StarShape::Span::road) == 0) {
                addPadAndPoint({entry.at, m_before.draft.roads[entry.owner].nodes[entry.node].z}, own,
                               formation.roadWidth, padClearance(entry.owner, entry.node, m_start.padIndex),
                               !m_before.draft.roads[entry.owner].isHeld);
            }
        });
    m_before.pads.forEachNear(
        square.centre, neighbourhood + formation.padSize, [&](const Snapshot::Entry& entry) {
            const DraftPad& pad = m_before.draft.pads[entry.owner];
            const bool moves = m_before.isMoving[entry.owner];
            for (std::size_t i = 0; i < 8 && entry.owner != m_start.padIndex; ++i) {
                addPadAndPoint({pad.square.toMap(outlineOf(pad.square)[i]), pad.level}, own, 0, betweenPads,
                               moves);
                addPadAndPoint({.at = outlineOf(square)[i], .isOwnPad = true},
                               {entry.at, pad.level, &pad.square}, 0, betweenPads, moves);
            }
        });
    addObstacles(own, square.centre);
}

void Clearances::describe(const StarShape& shape, QuadraticModel& model) const
{
    for (const Rule& rule : m_rules) {
        const auto [excess, at, slope] = measure(rule, shape);
        const NodeSlope opposite{slope.byPlace * -1, -slope.byLevel};
        const int first = rule.point.node;
        const int second = rule.other.node;
        if (first != Body::none && second != Body::none) {
            // The two lie far apart in the band, so each takes half.
            model.addLimit(termOf(excess / 2, 2 * rule.weight, first, {slope}));
            model.addLimit(termOf(excess / 2, 2 * rule.weight, second, {opposite}));
            continue;
        }
        QuadraticModel::Term term{excess, rule.weight};
        if (rule.point.isMidway) {
            const NodeSlope half{slope.byPlace * 0.5, slope.byLevel / 2};
            term = termOf(excess, rule.weight, first, {half, half});
        } else if (first != Body::none || second != Body::none) {
            term = termOf(excess, rule.weight, std::max(first, second), {first > second ? slope : opposite});
        }
        if (rule.point.isOwnPad || rule.other.isOwnPad) {
            term = withPad(term, shape.pad, at, rule.point.isOwnPad ? slope : opposite);
        }
        model.addLimit(term);
    }
}

} // namespace rigroute::designer
