#include "planners/drilling/schedule/PlanEvaluator.h"

#include "base/Collect.h"

#include <numeric>

namespace rigroute::drilling {
namespace {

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
      m_dozers(project.dozers),
      m_priceList(PriceList::of(project, *m_result, m_rigs)),
      m_assumptions(assumptionsOf(project, *m_result, m_rigs)),
      m_scheduler(std::make_unique<Scheduler>(m_result, project, m_rigs))
{
    if (const Design* design = m_result->design()) {
        m_designedWorks = worksOf(*design);
        for (const Pad& pad : design->pads) {
            if (pad.isDrillPad && !pad.isBuilt) {
                m_newPads.push_back(pad.square.centre);
            }
        }
    }
    for (const auto& [centre, quantities] : campaign().work.pads) {
        m_newPads.push_back(centre);
        m_padWorks += quantities;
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
           m_prices == project.prices && m_dozers == project.dozers && m_units == project.units &&
           m_calendar == project.workCalendar(m_result->deployment.firstDay) &&
           m_rigs == rigsNow(*m_result, project);
}

RoadWorks PlanEvaluator::works(const Schedule& schedule)
{
    if (m_designedWorks) {
        return *m_designedWorks;
    }
    if (campaign().hasLines) {
        return m_scheduler->takeoff().works(pairsOf(schedule.visits));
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

void PlanEvaluator::addWorks(PlanFigures& figures) const
{
    Costs& costs = figures.costs;
    if (const Design* design = m_result->design()) {
        figures.earthworks = design->total();
        costs.earth = figures.earthworks.earth() * m_priceList.earth;
        costs.crossings = static_cast<double>(design->crossings.size()) * m_priceList.crossing;
    } else {
        figures.isEstimate = true;
        figures.earthworks = m_padWorks;
        for (int slope = 0; const double length : figures.works.lengthBySideSlope) {
            figures.earthworks += length > 0 ? roadSection(slope) * length : Quantities();
            ++slope;
        }
    }
    costs.road = figures.works.newLength * m_priceList.road;
    costs.pads = pads() * m_priceList.pad;
}

void PlanEvaluator::addRigs(PlanFigures& figures, const Schedule& schedule) const
{
    std::vector<double> waiting(m_rigs.size());
    for (const Visit& visit : schedule.visits) {
        waiting[visit.rig] += schedule.work[visit.rig].stops > 0 ? visit.waiting() : 0;
    }
    Costs& costs = figures.costs;
    Millimetres distance = 0;
    for (int rig = 0; const Work& work : schedule.work) {
        const RigPrices& prices = m_priceList.rigs[rig];
        const double days = m_calendar.daysWorked(schedule.paces[rig].ready, schedule.finishes[rig]);
        const double waitingDays = waiting[rig] / m_calendar.dayHours();
        figures.rigs.push_back({work.stops, toMetres(work.load), toMetres(work.length),
                                schedule.finishes[rig], days, waiting[rig]});
        figures.moves += work.setUps;
        costs.drilling += toMetres(work.load) * prices.metre;
        costs.moves += work.setUps * m_priceList.move;
        costs.rigDays += (days - waitingDays) * prices.day;
        costs.standby += waitingDays * prices.standby;
        costs.mobilisation += work.stops > 0 ? prices.mobilisation : 0;
        distance += work.length;
        ++rig;
    }
    const Score score = scoreOf(distance, imbalanceOf(collect(schedule.work, &Work::load)));
    figures.distance = score[byDistance];
    figures.imbalance = score[byImbalance];
}

void PlanEvaluator::addDozers(PlanFigures& figures, const Schedule& schedule) const
{
    figures.dozers.resize(m_result->deployment.dozers);
    std::vector<double> firstHours(figures.dozers.size(), infinity);
    for (const RoadTask& task : schedule.roadTasks) {
        DozerFigures& own = figures.dozers[task.dozer];
        firstHours[task.dozer] = std::min(firstHours[task.dozer], task.leaves);
        own = {own.pieces + 1, own.cut + task.cut, own.working + task.ends - task.leaves, task.ends,
               m_calendar.daysWorked(firstHours[task.dozer], task.ends)};
    }
    for (const DozerFigures& own : figures.dozers) {
        figures.costs.dozerDays += own.days * m_priceList.dozerDay;
    }
}

PlanFigures PlanEvaluator::figures(const Schedule& schedule)
{
    PlanFigures figures{.works = works(schedule),
                        .finish = schedule.finish(),
                        .end = m_calendar.endAt(schedule.finish()),
                        .pads = pads()};
    addWorks(figures);
    addRigs(figures, schedule);
    addDozers(figures, schedule);
    return figures;
}

Road PlanEvaluator::leg(int from, int to)
{
    const Road& road = m_scheduler->takeoff().road(sitePair(from, to));
    return from <= to ? road : road.reversed();
}

std::vector<Road> PlanEvaluator::newRoads(const Routes& plan)
{
    return collect(roadOrders(schedule(plan)), &RoadOrder::road);
}

std::vector<RoadOrder> PlanEvaluator::roadOrders(const Schedule& schedule)
{
    std::vector<RoadOrder> orders;
    if (const Design* design = m_result->design(); m_result->deployment.dozers > 0) {
        for (const RoadTask& task : schedule.roadTasks) {
            if (!task.isPad) {
                orders.push_back({design ? design->roads[task.piece].alignment.centreLine() : task.road,
                                  schedule.visits[task.visit], task.piece});
            }
        }
        return orders;
    }
    std::vector<Visit> visits = schedule.visits;
    std::ranges::stable_sort(visits, {}, &Visit::leaves);
    for (auto& [road, leg] : m_scheduler->takeoff().newRoads(pairsOf(visits))) {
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
    for (auto visit = order.begin(); const double length : m_scheduler->takeoff().newLengths(pairs)) {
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
        throw InputError(
            tr("No plan is within the limits on distance or cost, and on imbalance or finish. Raise a limit "
               "(--max-distance, --max-cost, --max-imbalance, --max-finish)."));
    }
    return *ranked.chosen;
}

} // namespace rigroute::drilling
