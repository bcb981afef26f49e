#include "planners/drilling/schedule/PlanEvaluator.h"

#include "base/Collect.h"

#include <numeric>

namespace rigroute::drilling {
namespace {

/// The place of each drill pad that is still to be built.
Line newPadsOf(const Result& result, double padSize)
{
    Line places;
    if (const Design* design = result.design()) {
        for (const Pad& pad : design->pads) {
            if (pad.isDrillPad && !pad.isBuilt) {
                places.push_back(pad.square.centre);
            }
        }
        return places;
    }
    if (result.ground == GroundKind::MatrixWithoutPlaces) {
        return Line(result.holes().size());
    }
    Line collars = collect(result.deployment.done, [](const ScheduledHole& done) { return done.site.at; });
    std::ranges::transform(result.holes(), std::back_inserter(collars), &Site::at);
    const std::vector<int> pads = assignPads(collars, padSize);
    for (int collar = 0, count = 0; collar < std::ssize(pads); ++collar) {
        if (pads[collar] == count && collar >= std::ssize(result.deployment.done)) {
            places.push_back(collars[collar]);
        }
        count = std::max(count, pads[collar] + 1);
    }
    return places;
}

Pads padsIn(const Result& result, double padSize)
{
    if (result.design()) {
        return padsOf(result.sites, *result.design());
    }
    return padsOf(result.sites,
                  result.ground == GroundKind::MatrixWithoutPlaces ? std::nullopt : std::optional(padSize));
}

/// A design's roads are built whole, outwards, each by the time that the first leg needs it. One that no leg
/// needs, as to a rig that stays idle, comes last.
std::vector<RoadOrder> byPiece(const std::vector<RoadOrder>& driven, const Design& design, const Visit& last)
{
    std::map<std::pair<double, double>, int> byVertex;
    std::vector<Road> lines;
    for (const DesignedRoad& road : design.roads) {
        const std::vector<RoadPoint>& points = lines.emplace_back(road.alignment.centreLine()).points;
        for (const Point at : {points[1].at, points[points.size() - 2].at}) {
            byVertex[{at.x, at.y}] = static_cast<int>(lines.size()) - 1;
        }
    }
    std::vector<RoadOrder> orders;
    const auto order = [&](int piece, const Visit& visit) {
        if (!lines[piece].points.empty()) {
            orders.push_back({std::exchange(lines[piece], {}), visit, piece});
        }
    };
    for (const RoadOrder& own : driven) {
        if (const auto found = byVertex.find({own.road.points[1].at.x, own.road.points[1].at.y});
            found != byVertex.end()) {
            order(found->second, own.visit);
        }
    }
    for (int piece = 0; piece < std::ssize(lines); ++piece) {
        order(piece, last);
    }
    return orders;
}

RoadWorks worksOf(const Design& design)
{
    RoadWorks works;
    for (const DesignedRoad& road : design.roads) {
        const Road line = road.alignment.centreLine();
        works.newLength += line.length();
        works.steepLength += line.steepLength(design.rules.maxGrade);
        works.switchbacks += static_cast<int>(line.switchbacks().size());
    }
    return works;
}

/// A rig that has left the project keeps the figures that it was planned with.
std::vector<Rig> rigsNow(const Result& result, const DrillProject& project)
{
    std::vector<Rig> rigs = result.deployment.rigs;
    for (Rig& rig : rigs) {
        if (const Rig* now = findRig(project.fleet, rig.name)) {
            rig = *now;
        }
    }
    return rigs;
}

std::vector<SitePair> pairsOf(std::span<const Visit> visits)
{
    return collect(visits, [](const Visit& visit) { return sitePair(visit.from, visit.site); });
}

} // namespace

PlanEvaluator::PlanEvaluator(const DrillProject& project, std::shared_ptr<const Result> result)
    : m_result(std::move(result)),
      m_formation(project.formation),
      m_deepEarthwork(project.deepEarthwork),
      m_prices(project.prices),
      m_units(project.units),
      m_calendar(project.workCalendar(m_result->deployment.firstDay)),
      m_rigs(rigsNow(*m_result, project)),
      m_pads(padsIn(*m_result, m_formation.padSize)),
      m_newPads(newPadsOf(*m_result, m_formation.padSize)),
      m_sections(steepestSidePercent + 1),
      m_takeoff(*m_result->roads, m_result->maxGrade, m_result->terrain.get())
{
    if (m_result->design()) {
        m_designedWorks = worksOf(*m_result->design());
    } else {
        std::map<int, int> bySlope;
        for (const Point place : m_newPads) {
            ++bySlope[terrain() ? slopePercent(*terrain(), place) : 0];
        }
        for (const auto& [slope, count] : bySlope) {
            m_padWorks += cheapestPadSection(m_formation, slope / 100.0) * count;
        }
    }
    for (const ScheduledHole& done : m_result->deployment.done) {
        m_takeoff.takeAsBuilt(done.road);
    }
}

void PlanEvaluator::follow(std::shared_ptr<const Result> result)
{
    if (std::exchange(m_result, std::move(result)) != m_result) {
        m_figures.clear();
    }
}

bool PlanEvaluator::suits(const DrillProject& project) const
{
    return m_formation == project.formation && m_deepEarthwork == project.deepEarthwork &&
           m_prices == project.prices && m_units == project.units &&
           m_calendar == project.workCalendar(m_result->deployment.firstDay) &&
           m_rigs == rigsNow(*m_result, project);
}

const Quantities& PlanEvaluator::roadSection(int slope)
{
    std::optional<Quantities>& section = m_sections[slope];
    return section ? *section : section.emplace(cheapestRoadSection(formation(), slope / 100.0));
}

double PlanEvaluator::roadPrice() const
{
    return m_prices.road.value_or(m_result->design() ? assumed::clearingPrice : assumed::roadPrice);
}

QStringList PlanEvaluator::assumptions() const
{
    const bool isMetric = m_units == UnitSystem::Metric;
    const double metres = metresIn(isMetric ? LengthUnit::Metre : LengthUnit::Foot);
    const QString length = isMetric ? tr("metre") : tr("foot");
    const auto money = [this](double amount) {
        return m_prices.currency + (m_prices.currency.size() > 1 ? " " : "") + plainNumber(amount, 2);
    };
    const auto lacks = [this](std::optional<double> Rig::* figure) {
        return std::ranges::any_of(m_rigs, [figure](const Rig& rig) { return !(rig.*figure); });
    };
    QStringList all;
    const auto note = [&](bool isAssumed, const QString& text) {
        if (isAssumed) {
            all.append(text);
        }
    };
    note(lacks(&Rig::metresPerShift),
         fill(isMetric ? tr("%1 m drilled a shift") : tr("%1 ft drilled a shift"),
              std::round(assumed::metresPerShift / metres)));
    note(lacks(&Rig::speed), isMetric
                                 ? fill(tr("travel at %1 km/h"), assumed::speed)
                                 : fill(tr("travel at %1 mph"), plainNumber(assumed::speed / 1.609344, 1)));
    note(lacks(&Rig::setUpHours), fill(tr("%1 h to set up on a pad"), assumed::setUpHours));
    note(lacks(&Rig::dayRate), fill(tr("%1 a rig day"), money(assumed::dayRate)));
    note(lacks(&Rig::metrePrice) && !m_prices.metre,
         fill(tr("%1 a %2 drilled"), money(assumed::metrePrice * metres), length));
    const bool isDesigned = m_result->design() != nullptr;
    note(!m_prices.road, fill(isDesigned ? tr("%1 a %2 of clearing") : tr("%1 a %2 of road"),
                              money(roadPrice() * metres), length));
    note(isDesigned && !m_prices.earth,
         isMetric
             ? fill(tr("%1 a cubic metre of cut or fill"), money(assumed::earthPrice))
             : fill(tr("%1 a cubic yard of cut or fill"), money(assumed::earthPrice * cubicMetresPerYard)));
    note(isDesigned && !m_prices.crossing, fill(tr("%1 a crossing"), money(assumed::crossingPrice)));
    note(!m_prices.pad, fill(tr("%1 a pad"), money(assumed::padPrice)));
    note(!m_prices.move, fill(tr("%1 a move"), money(assumed::movePrice)));
    return all;
}

RoadWorks PlanEvaluator::works(const Schedule& schedule)
{
    if (m_designedWorks) {
        return *m_designedWorks;
    }
    if (m_result->ground == GroundKind::Terrain || m_result->ground == GroundKind::StraightLines) {
        return m_takeoff.works(pairsOf(schedule.visits));
    }
    // A matrix says nothing of where its roads run, so each pair of sites counts as a road of its own.
    std::map<SitePair, Millimetres> lengths;
    for (const Visit& visit : schedule.visits) {
        Millimetres& length = lengths[sitePair(visit.from, visit.site)];
        length = std::max(length, (*m_result->distances)(visit.from, visit.site));
    }
    Millimetres sum = 0;
    for (const auto& [pair, length] : lengths) {
        sum += length;
    }
    return {.newLength = toMetres(sum), .lengthBySideSlope = {toMetres(sum)}};
}

PlanFigures PlanEvaluator::figures(const Routes& plan)
{
    const Schedule times = schedule(plan);
    PlanFigures figures{.works = works(times),
                        .finish = times.finish(),
                        .end = m_calendar.endAt(times.finish()),
                        .pads = pads()};
    Costs& costs = figures.costs;
    if (const Design* design = m_result->design()) {
        figures.earthworks = design->total();
        costs.earth = figures.earthworks.earth() * m_prices.earth.value_or(assumed::earthPrice);
        costs.crossings = static_cast<double>(design->crossings.size()) *
                          m_prices.crossing.value_or(assumed::crossingPrice);
    } else {
        figures.isEstimate = true;
        figures.earthworks = m_padWorks;
        for (int slope = 0; const double length : figures.works.lengthBySideSlope) {
            figures.earthworks += length > 0 ? roadSection(slope) * length : Quantities();
            ++slope;
        }
    }
    costs.road = figures.works.newLength * roadPrice();
    costs.pads = pads() * m_prices.pad.value_or(assumed::padPrice);

    Millimetres distance = 0;
    std::vector<Millimetres> loads;
    for (int rig = 0; const Work& work : times.work) {
        const double days = m_calendar.daysWorked(times.paces[rig].ready, times.finish(rig));
        figures.rigs.push_back(
            {work.stops, toMetres(work.load), toMetres(work.length), times.finish(rig), days});
        costs.drilling += toMetres(work.load) *
                          m_rigs[rig].metrePrice.value_or(m_prices.metre.value_or(assumed::metrePrice));
        figures.moves += work.setUps;
        costs.moves += work.setUps * m_prices.move.value_or(assumed::movePrice);
        costs.rigDays += days * m_rigs[rig++].dayRate.value_or(assumed::dayRate);
        distance += work.length;
        loads.push_back(work.load);
    }
    const Score score = scoreOf(distance, imbalanceOf(loads));
    figures.distance = score[byDistance];
    figures.imbalance = score[byImbalance];
    return figures;
}

Schedule PlanEvaluator::schedule(const Routes& plan) const
{
    return Schedule::of(plan, *m_result, m_rigs, m_calendar, m_pads);
}

Road PlanEvaluator::leg(int from, int to)
{
    const Road& road = m_takeoff.road(sitePair(from, to));
    return from <= to ? road : road.reversed();
}

std::vector<Road> PlanEvaluator::newRoads(const Routes& plan)
{
    return collect(roadOrders(schedule(plan)), &RoadOrder::road);
}

std::vector<RoadOrder> PlanEvaluator::roadOrders(const Schedule& schedule)
{
    std::vector<Visit> visits = schedule.visits;
    std::ranges::stable_sort(visits, {}, &Visit::leaves);
    std::vector<RoadOrder> orders;
    for (auto& [road, leg] : m_takeoff.newRoads(pairsOf(visits))) {
        const Visit& visit = visits[leg];
        orders.push_back({visit.from <= visit.site ? std::move(road) : road.reversed(), visit});
        // A leg's lines come in order from its lower site, and the dozer works from where the rig starts.
        if (visit.from > visit.site) {
            const auto first = std::ranges::find_if(orders, [&](const RoadOrder& order) {
                return order.visit.rig == visit.rig && order.visit.sequence == visit.sequence;
            });
            std::rotate(first, orders.end() - 1, orders.end());
        }
    }
    return m_result->design() ? byPiece(orders, *m_result->design(), visits.back()) : orders;
}

std::vector<double> PlanEvaluator::newRoadByVisit(const Schedule& schedule)
{
    std::vector<int> order(schedule.visits.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](int visit) { return schedule.visits[visit].leaves; });
    const auto pairs = collect(
        order, [&](int visit) { return sitePair(schedule.visits[visit].from, schedule.visits[visit].site); });
    std::vector<double> lengths(order.size());
    for (auto visit = order.begin(); const double length : m_takeoff.newLengths(pairs)) {
        lengths[*visit++] = length;
    }
    return lengths;
}

CostTable PlanEvaluator::costs(const Choice& choice)
{
    CostTable table = m_result->costs();
    for (auto index = m_figures.size(); !choice.criteria.empty() && index < table.size(); ++index) {
        m_figures.push_back(figures(m_result->plan(static_cast<int>(index)).solution));
    }
    for (const auto& [name, weight] : choice.criteria) {
        const Criterion& criterion = criterionNamed(name);
        for (std::size_t index = 0; index < table.size(); ++index) {
            table[index].push_back(criterion.of(m_figures[index]));
        }
    }
    return table;
}

int requireChosen(const RankedFront& ranked)
{
    if (!ranked.chosen) {
        throw InputError(tr("No plan is within the limits on distance and imbalance or finish. Raise a limit "
                            "(--max-distance, --max-imbalance, --max-finish)."));
    }
    return *ranked.chosen;
}

} // namespace rigroute::drilling
