#include "PlanFigures.h"

#include <numeric>

namespace rigroute {
namespace {

int countNewPads(const Result& result, double padSize)
{
    if (result.ground == Result::Ground::MatrixWithoutPlaces) {
        return static_cast<int>(result.holes().size());
    }
    Line collars;
    std::ranges::transform(result.deployment.done, std::back_inserter(collars),
                           [](const Booking& done) { return done.site.at; });
    std::ranges::transform(result.holes(), std::back_inserter(collars), &Site::at);
    const std::vector<int> pads = assignPads(collars, padSize);
    const auto done = std::span(pads).first(result.deployment.done.size());
    return std::ranges::max(pads) - (done.empty() ? -1 : std::ranges::max(done));
}

/// A rig that has left the project keeps the figures that it was planned with.
std::vector<Rig> rigsNow(const Result& result, const Project& project)
{
    std::vector<Rig> rigs = result.deployment.rigs;
    for (Rig& rig : rigs) {
        const Rig* now = findRig(project.fleet, rig.name);
        rig = now ? *now : rig;
    }
    return rigs;
}

std::vector<SitePair> pairsOf(std::span<const Visit> visits)
{
    std::vector<SitePair> pairs;
    std::ranges::transform(visits, std::back_inserter(pairs),
                           [](const Visit& visit) { return sitePair(visit.from, visit.site); });
    return pairs;
}

} // namespace

PlanReader::PlanReader(const Project& project, std::shared_ptr<const Result> result)
    : m_result(std::move(result)),
      m_footprint(project.footprint),
      m_prices(project.prices),
      m_units(project.units),
      m_calendar(project.workCalendar(m_result->deployment.firstDay)),
      m_rigs(rigsNow(*m_result, project)),
      m_pads(padsOf(m_result->sites, m_result->ground == Result::Ground::MatrixWithoutPlaces
                                         ? std::nullopt
                                         : std::optional(m_footprint.padSize))),
      m_padCount(countNewPads(*m_result, m_footprint.padSize)),
      m_surveyor(*m_result->roads, m_result->maxGrade)
{
    for (const Booking& done : m_result->deployment.done) {
        m_surveyor.takeAsBuilt(done.road);
    }
}

PlanReader::PlanReader(std::shared_ptr<const Result> result, const Footprint& footprint)
    : PlanReader(Project{.footprint = footprint}, std::move(result))
{
}

void PlanReader::follow(std::shared_ptr<const Result> result)
{
    if (std::exchange(m_result, std::move(result)) != m_result) {
        m_criteria.clear();
    }
}

bool PlanReader::suits(const Project& project) const
{
    return m_footprint == project.footprint && m_prices == project.prices && m_units == project.units &&
           m_calendar == project.workCalendar(m_result->deployment.firstDay) &&
           m_rigs == rigsNow(*m_result, project);
}

QStringList PlanReader::assumptions() const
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
        all += isAssumed ? QStringList{text} : QStringList();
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
    note(!m_prices.road, fill(tr("%1 a %2 of road"), money(assumed::roadPrice * metres), length));
    note(!m_prices.pad, fill(tr("%1 a pad"), money(assumed::padPrice)));
    note(!m_prices.move, fill(tr("%1 a move"), money(assumed::movePrice)));
    return all;
}

RoadWorks PlanReader::works(const Schedule& schedule)
{
    if (m_result->ground == Result::Ground::Terrain || m_result->ground == Result::Ground::StraightLines) {
        return m_surveyor.works(pairsOf(schedule.visits));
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
    return {toMetres(sum)};
}

PlanFigures PlanReader::figures(const Routes& plan)
{
    const Schedule times = schedule(plan);
    PlanFigures figures{.works = works(times),
                        .finish = times.finish(),
                        .end = m_calendar.endAt(times.finish()),
                        .pads = m_padCount};
    figures.hectares = figures.works.hectares(m_padCount, m_footprint);
    Costs& costs = figures.costs;
    costs.road = figures.works.newLength * m_prices.road.value_or(assumed::roadPrice);
    costs.pads = m_padCount * m_prices.pad.value_or(assumed::padPrice);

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

Schedule PlanReader::schedule(const Routes& plan) const
{
    return Schedule::of(plan, *m_result, m_rigs, m_calendar, m_pads);
}

Road PlanReader::leg(int from, int to)
{
    const Road& road = m_surveyor.road(sitePair(from, to));
    return from <= to ? road : road.reversed();
}

std::vector<Road> PlanReader::newRoads(const Routes& plan)
{
    std::vector<Road> roads;
    std::ranges::transform(roadOrders(schedule(plan)), std::back_inserter(roads), &RoadOrder::road);
    return roads;
}

std::vector<RoadOrder> PlanReader::roadOrders(const Schedule& schedule)
{
    std::vector<Visit> visits = schedule.visits;
    std::ranges::stable_sort(visits, {}, &Visit::leaves);
    std::vector<RoadOrder> orders;
    for (auto& [road, leg] : m_surveyor.newRoads(pairsOf(visits))) {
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
    return orders;
}

std::vector<double> PlanReader::newRoadByVisit(const Schedule& schedule)
{
    std::vector<int> order(schedule.visits.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](int visit) { return schedule.visits[visit].leaves; });
    std::vector<SitePair> pairs;
    std::ranges::transform(order, std::back_inserter(pairs), [&](int visit) {
        return sitePair(schedule.visits[visit].from, schedule.visits[visit].site);
    });
    std::vector<double> lengths(order.size());
    for (auto visit = order.begin(); const double length : m_surveyor.newLengths(pairs)) {
        lengths[*visit++] = length;
    }
    return lengths;
}

CostTable PlanReader::costs(const Choice& choice)
{
    CostTable table = m_result->costs();
    for (auto index = m_criteria.size(); !choice.criteria.empty() && index < table.size(); ++index) {
        const PlanFigures own = figures(m_result->plan(static_cast<int>(index)).solution);
        m_criteria.push_back({own.costs.total(), own.finish, own.works.newLength});
    }
    for (std::size_t index = 0; index < table.size(); ++index) {
        for (const auto& [criterion, weight] : choice.criteria) {
            table[index].push_back(m_criteria[index][static_cast<int>(criterion)]);
        }
    }
    return table;
}

} // namespace rigroute
