#include "planners/drilling/timing/WorkNetwork.h"

#include "base/Collect.h"

namespace rigroute::drilling {
namespace {

std::pair<Millimetres, Millimetres> placeOf(Point at)
{
    return {toMillimetres(at.x), toMillimetres(at.y)};
}

Road withoutRepeats(Road road)
{
    const auto repeats =
        std::ranges::unique(road.points, {}, [](const RoadPoint& point) { return placeOf(point.at); });
    road.points.erase(repeats.begin(), repeats.end());
    return road;
}

} // namespace

WorkNetwork::Place WorkNetwork::Trace::placeAt(std::size_t point) const
{
    return placeOf(road.points[point].at);
}

WorkNetwork::WorkNetwork(const TimedCampaign& campaign, RoadTakeoff& takeoff, std::span<const SitePair> legs,
                         Ways ways)
    : m_campaign(campaign), m_takeoff(takeoff), m_finding(ways)
{
    const DozerWork& work = campaign.work;
    if (work.design) {
        addDesign(*work.design);
        return;
    }
    for (const auto& [centre, quantities] : work.pads) {
        m_pads.push_back(addPad({.centre = centre, .half = work.formation.padSize / 2}, quantities, none));
    }
    if (campaign.hasLines) {
        addLegs(legs);
    } else {
        m_nodeCount = static_cast<int>(campaign.places.size());
    }
}

WorkNetwork::Trace WorkNetwork::traceOf(int from, int to)
{
    const RoadTakeoff::Leg& leg = m_takeoff.leg(sitePair(from, to));
    const std::vector<Quantities>& sections = m_campaign.work.roadSections;
    Trace trace;
    auto piece = leg.pieces.begin();
    for (int index = 0; RoadPoint point : leg.road.points) {
        point.existing = piece == leg.pieces.end() || piece->end != index;
        const Quantities earthworks = point.existing ? Quantities() : sections[piece->sideSlope] * piece->run;
        piece += point.existing ? 0 : 1;
        if (index++ == 0 || placeOf(point.at) != placeOf(trace.road.points.back().at)) {
            trace.road.points.push_back(point);
            trace.earthworks.push_back(earthworks);
        }
    }
    if (from > to) {
        trace.road = trace.road.reversed();
        std::reverse(trace.earthworks.begin() + 1, trace.earthworks.end());
    }
    m_pointsDrawn += trace.road.points.size();
    return trace;
}

int WorkNetwork::nodeAt(Place place)
{
    const auto [entry, isNew] = m_nodes.try_emplace(place, m_nodeCount);
    m_nodeCount += isNew ? 1 : 0;
    return entry->second;
}

int WorkNetwork::add(Piece piece, Road line)
{
    const DozerWork& work = m_campaign.work;
    piece.first = line.points.front().at;
    piece.last = line.points.back().at;
    piece.hours = std::max(piece.quantities.cut / work.cutPerHour, piece.length / work.metresPerHour);
    if (!m_campaign.seasons.isEmpty()) {
        piece.seasons |= m_campaign.seasons.along(line.line());
    }
    m_pieces.push_back(piece);
    m_lines.push_back(std::move(line));
    return static_cast<int>(m_pieces.size()) - 1;
}

WorkNetwork::Piece WorkNetwork::pieceOf(const Trace& trace, std::size_t first, std::size_t last) const
{
    Piece piece{m_nodes.at(trace.placeAt(first)), m_nodes.at(trace.placeAt(last))};
    for (std::size_t end = first + 1; end <= last; ++end) {
        const double length = pieceLength(trace.road.points[end - 1], trace.road.points[end]);
        piece.span += length;
        piece.length += trace.road.points[end].existing ? 0 : length;
        piece.quantities += trace.earthworks[end];
    }
    return piece;
}

void WorkNetwork::addRoad(const Piece& piece, Road line)
{
    const int index = add(piece, std::move(line));
    if (const std::vector<RoadPoint>& points = m_lines.back().points; points.size() > 1) {
        m_firstSegments.insert({{placeOf(points[0].at), placeOf(points[1].at)}, {index, false}});
        m_firstSegments.insert({{placeOf(points.back().at), placeOf(points.end()[-2].at)}, {index, true}});
    }
}

/// A dozer covers a pad in passes as wide as a road.
int WorkNetwork::addPad(const Square& square, const Quantities& quantities, int inDesign)
{
    const double passes = 2 * square.half / std::max(1.0, m_campaign.work.formation.roadWidth);
    const std::array<Point, 4> corners = square.corners();
    const std::array outline{square.centre, corners[0], corners[1], corners[2], corners[3], corners[0]};
    return add({.length = passes * 2 * square.half,
                .quantities = quantities,
                .seasons = m_campaign.seasons.along(outline),
                .inDesign = inDesign},
               {{{square.centre}}});
}

void WorkNetwork::addDesign(const Design& design)
{
    for (const Pad& pad : design.pads) {
        m_pads.push_back(
            pad.isBuilt ? none : addPad(pad.square, pad.work.quantities, design.pieceOfPad(m_nodeCount)));
        std::ranges::for_each(pad.joins, [this](Point join) { m_nodes[placeOf(join)] = m_nodeCount; });
        ++m_nodeCount;
    }
    for (const DesignedSite& site : design.sites) {
        if (site.pad != DesignedSite::noPad) {
            m_nodes[placeOf(site.point.at)] = site.pad;
        }
    }
    for (int index = 0; const DesignedRoad& road : design.roads) {
        Road line = withoutRepeats(road.alignment.centreLine());
        m_nodes[placeOf(line.points.front().at)] = road.fromPad;
        m_nodes[placeOf(line.points.back().at)] = road.toPad;
        const double onPads = design.pads[road.fromPad].square.half + design.pads[road.toPad].square.half;
        const Piece piece{.from = road.fromPad,
                          .to = road.toPad,
                          .span = line.length() + onPads,
                          .length = line.length(),
                          .quantities = road.work.quantities,
                          .inDesign = index++};
        addRoad(piece, std::move(line));
    }
    for (const Road& road : design.existingRoads) {
        const int from = nodeAt(placeOf(road.points.front().at));
        addRoad({.from = from, .to = nodeAt(placeOf(road.points.back().at)), .span = road.length()},
                withoutRepeats(road));
    }
}

void WorkNetwork::addLegs(std::span<const SitePair> legs)
{
    const std::vector<Trace> traces =
        collect(legs, [this](SitePair leg) { return traceOf(leg.first, leg.second); });
    // A road goes on through a point only if every leg passes it between the same two others.
    Table<Place, Segment> neighbours;
    neighbours.reserve(m_pointsDrawn);
    for (const Trace& trace : traces) {
        const std::vector<RoadPoint>& points = trace.road.points;
        nodeAt(trace.placeAt(0));
        nodeAt(trace.placeAt(points.size() - 1));
        for (std::size_t i = 1; i + 1 < points.size(); ++i) {
            const Place before = trace.placeAt(i - 1);
            const Place after = trace.placeAt(i + 1);
            const Segment around = std::minmax(before, after);
            if (neighbours.try_emplace(trace.placeAt(i), around).first->second != around || before == after ||
                points[i].existing != points[i + 1].existing) {
                nodeAt(trace.placeAt(i));
            }
        }
    }
    for (const Trace& trace : traces) {
        const std::span<const RoadPoint> points = trace.road.points;
        for (std::size_t first = 0, last = 1; last < points.size(); ++last) {
            if (!m_nodes.contains(trace.placeAt(last))) {
                continue;
            }
            if (!m_firstSegments.contains({trace.placeAt(first), trace.placeAt(first + 1)})) {
                const auto own = points.subspan(first, last + 1 - first);
                Road line{{own.begin(), own.end()}};
                line.points.front().existing = false;
                addRoad(pieceOf(trace, first, last), std::move(line));
            }
            first = last;
        }
    }
}

/// What is on no road is a way across a pad.
void WorkNetwork::followDesign(const Trace& trace, Way& way) const
{
    for (std::size_t point = 0; point < trace.road.points.size(); ++point) {
        const auto node = m_nodes.find(trace.placeAt(point));
        if (node == m_nodes.end()) {
            continue;
        }
        const int pad = node->second < std::ssize(m_pads) ? m_pads[node->second] : none;
        if (pad != none && (way.steps.empty() || way.steps.back().piece != pad)) {
            way.steps.push_back({pad, false});
        }
        if (const auto road = m_firstSegments.find(
                {trace.placeAt(point), trace.placeAt(std::min(point + 1, trace.road.points.size() - 1))});
            road != m_firstSegments.end()) {
            way.steps.push_back(road->second);
        }
    }
}

bool WorkNetwork::follow(const Trace& trace, Way& way) const
{
    for (std::size_t point = 0; point + 1 < trace.road.points.size();) {
        const auto road = m_firstSegments.find({trace.placeAt(point), trace.placeAt(point + 1)});
        if (road == m_firstSegments.end()) {
            return false;
        }
        const auto [piece, isReversed] = way.steps.emplace_back(road->second);
        point += m_lines[piece].points.size() - 1;
        if (point >= trace.road.points.size() ||
            trace.placeAt(point) != placeOf(isReversed ? m_pieces[piece].first : m_pieces[piece].last)) {
            return false;
        }
    }
    return true;
}

void WorkNetwork::addOwnPiece(const Trace& trace, int from, int to, Way& way)
{
    const std::size_t last = trace.road.points.size() - 1;
    const int end = m_campaign.hasLines ? nodeAt(trace.placeAt(last)) : to;
    const auto [own, isNew] = m_ownPieces.try_emplace(sitePair(way.start, end), none);
    if (isNew && m_campaign.hasLines) {
        // It is measured from its lower site, so that it is the same whichever leg asks first.
        const Trace forward = from < to ? trace : traceOf(to, from);
        own->second = add(pieceOf(forward, 0, last), forward.road);
    } else if (isNew) {
        const DistanceMatrix& distances = *m_campaign.distances;
        const double length = toMetres(std::max(distances(from, to), distances(to, from)));
        own->second = add({.from = from,
                           .to = to,
                           .span = length,
                           .length = length,
                           .quantities = m_campaign.work.roadSections[0] * length},
                          {{{m_campaign.places[from]}, {m_campaign.places[to]}}});
    }
    way.steps = {{own->second, m_pieces[own->second].from != way.start}};
}

WorkNetwork::Way WorkNetwork::traced(int from, int to)
{
    Way way;
    const Trace trace = traceOf(from, to);
    way.start = m_campaign.hasLines ? nodeAt(trace.placeAt(0)) : from;
    if (!m_campaign.seasons.isEmpty()) {
        way.seasons = m_campaign.seasons.along(trace.road.line());
    }
    if (m_campaign.work.design) {
        followDesign(trace, way);
        return way;
    }
    if (!m_campaign.hasLines || !follow(trace, way)) {
        addOwnPiece(trace, from, to, way);
    }
    if (const int pad = m_campaign.work.padOfSite[to]; pad != Pads::none) {
        way.steps.push_back({m_pads[pad], false});
    }
    return way;
}

// NOLINTNEXTLINE(misc-no-recursion): it asks only for ways from the depot, which are traced
WorkNetwork::Way WorkNetwork::joined(int from, int to)
{
    const Way& inward = way(depot, from);
    const Way& outward = way(depot, to);
    auto [back, on] = std::ranges::mismatch(inward.steps, outward.steps);
    Way both{inward.start};
    for (const auto [piece, isReversed] : inward.steps) {
        if (!m_pieces[piece].isPad()) {
            both.start = isReversed ? m_pieces[piece].from : m_pieces[piece].to;
        }
    }
    // A design's ways cross its pads. Any other ends on one.
    for (auto step = inward.steps.end(); step != back;) {
        if (const bool isPad = m_pieces[(--step)->piece].isPad(); !isPad || m_campaign.work.design) {
            both.steps.push_back({step->piece, !isPad && !step->isReversed});
        }
    }
    on -= on != outward.steps.begin() && m_pieces[on[-1].piece].isPad() ? 1 : 0;
    both.steps.insert(both.steps.end(), on, outward.steps.end());
    for (const Step step : both.steps) {
        both.seasons |= m_pieces[step.piece].seasons;
    }
    m_pointsDrawn += 1 + both.steps.size() / 8;
    return both;
}

// NOLINTNEXTLINE(misc-no-recursion): through joined(), once
const WorkNetwork::Way& WorkNetwork::way(int from, int to)
{
    if (const auto known = m_ways.find({from, to}); known != m_ways.end()) {
        return known->second;
    }
    Way found = m_finding == Ways::Joined && from != depot ? joined(from, to) : traced(from, to);
    return m_ways.emplace(std::pair(from, to), std::move(found)).first->second;
}

} // namespace rigroute::drilling
