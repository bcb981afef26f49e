#include "planners/drilling/costing/Reinsertion.h"

namespace rigroute::drilling {
namespace {

/// Up to here, every place of every route is tried.
constexpr int mostHolesScanned = 30;
constexpr int nearHolesTried = 7;

} // namespace

Reinsertion::Reinsertion(const CostProblem& problem, LinkedPlan& plan, const RigSet& rigs,
                         const Deadline& deadline, const std::vector<double>& waiting, Random& random)
    : m_problem(problem),
      m_plan(plan),
      m_rigs(rigs),
      m_deadline(deadline),
      m_waiting(waiting),
      m_random(random),
      m_isOpen(rigs.size()),
      m_finishes(rigs.size()),
      m_least(rigs.size()),
      m_formerRigs(problem.timed.holes + 1)
{
}

void Reinsertion::clear()
{
    m_taken.clear();
    m_firsts.clear();
    m_removed.clear();
}

void Reinsertion::take(int hole)
{
    if (m_plan.rigOf(hole) == LinkedPlan::noRig) {
        return;
    }
    const std::vector<int>& bundle = m_problem.bundles[hole];
    m_formerRigs[bundle.front()] = m_plan.rigOf(hole);
    m_firsts.push_back(static_cast<int>(m_taken.size()));
    const auto first = m_taken.insert(m_taken.end(), bundle.begin(), bundle.end());
    if (bundle.size() > 1) {
        std::ranges::sort(first, m_taken.end(), {}, [this](int own) {
            const Route& route = m_plan.plan().routes[m_plan.rigOf(own)];
            return std::tuple(m_problem.campaign.rules.rank(own),
                              std::ranges::find(route, own) - route.begin(), own);
        });
    }
    for (const int own : bundle) {
        m_removed.emplace_back(own, m_plan.previous(own));
        m_plan.remove(own);
    }
}

void Reinsertion::takeStrings()
{
    const int holes = m_problem.timed.holes;
    const int centre = m_random.inRange(1, holes);
    const int wanted = m_random.inRange(std::min(2, holes), std::min(holes / 2 + 2, 14));
    const int longest = m_random.inRange(1, wanted);
    const std::vector<int>& near = m_problem.neighbours[centre];
    for (int index = -1; index < std::ssize(near) && std::ssize(m_taken) < wanted; ++index) {
        int hole = index < 0 ? centre : near[index];
        if (m_plan.rigOf(hole) == LinkedPlan::noRig || (index >= 0 && m_random.chance(0.3))) {
            continue;
        }
        const int length = m_random.inRange(1, longest);
        for (int back = m_random.below(length); back > 0 && m_plan.isHole(m_plan.previous(hole)); --back) {
            hole = m_plan.previous(hole);
        }
        for (int count = 0; count < length && m_plan.isHole(hole) && m_plan.rigOf(hole) != LinkedPlan::noRig;
             ++count) {
            take(std::exchange(hole, m_plan.next(hole)));
        }
    }
}

/// Trading such holes is how rigs are brought to end within minutes of each other.
void Reinsertion::takeAlike()
{
    const std::vector<Millimetres>& depths = m_problem.campaign.depths;
    const int holes = m_problem.timed.holes;
    const int first = m_random.inRange(1, holes);
    const int rig = m_plan.rigOf(first);
    take(first);
    for (int count = m_random.inRange(1, 3); count > 0; --count) {
        int best = m_random.inRange(1, holes);
        const auto gap = [&](int hole) {
            return std::pair(m_plan.rigOf(hole) == rig || m_plan.rigOf(hole) == LinkedPlan::noRig,
                             std::abs(depths[hole] - depths[first]));
        };
        for (int draws = m_random.below(12); draws > 0; --draws) {
            best = std::ranges::min(best, m_random.inRange(1, holes), {}, gap);
        }
        take(best);
    }
}

double Reinsertion::finishOf(int rig) const
{
    return m_problem.timed.paces[rig].ready + m_problem.hoursOf(m_plan.work(rig), rig) + m_waiting[rig];
}

bool Reinsertion::fitsBetween(const Bundle& bundle, int previous, int next) const
{
    const auto headOf = [this](int hole) { return m_problem.bundles[hole].front(); };
    const DrillRules& rules = m_problem.campaign.rules;
    const bool isFirst = !m_plan.isHole(previous);
    const bool isLast = !m_plan.isHole(next);
    return (isFirst || rules.rank(headOf(previous)) <= bundle.rank) &&
           (isLast || rules.rank(headOf(next)) >= bundle.rank) &&
           (isFirst || isLast || headOf(previous) != headOf(next));
}

void Reinsertion::tryPlace(const Bundle& bundle, int previous, Place& best)
{
    const int next = m_plan.next(previous);
    const DrillRules& rules = m_problem.campaign.rules;
    if ((!rules.ranks.empty() || rules.keepsPadsTogether) && !fitsBetween(bundle, previous, next)) {
        return;
    }
    const int rig = m_plan.rigOf(previous);
    const int first = bundle.holes.front();
    const int last = bundle.holes.back();
    const Work more = bundle.work + m_plan.leg(previous, first) + m_plan.leg(last, next) - m_plan.legTo(next);
    Work& least = m_least[rig];
    if (more.length >= least.length && more.setUps >= least.setUps && !m_problem.rates.hasFreeRoads) {
        return;
    }
    // A place is sometimes overlooked, so that the same holes do not always return to the same places.
    if (best.previous != 0 && m_random.chance(0.03)) {
        return;
    }
    least = more;
    double price = m_problem.priceOf(more, rig);
    if (const CostRates& rates = m_problem.rates; rates.road > 0 && !rates.sharesRoads) {
        price +=
            rates.road * (rates.hasFreeRoads ? m_plan.ownRoad(previous, first) + m_plan.ownRoad(last, next) -
                                                   m_plan.ownRoad(previous, next)
                                             : toMetres(more.length));
    }
    const double before = m_plan.work(rig).stops > 0 ? m_deadline.squaredLateness(m_finishes[rig]) : 0;
    const double after = m_deadline.squaredLateness(m_finishes[rig] + m_problem.hoursOf(more, rig));
    price += m_deadline.hourPrice * std::sqrt(std::max(0.0, m_squaredLateness - before + after));
    if (price < best.price) {
        best = {previous, price};
    }
}

void Reinsertion::openRigs(int hole, double blindness)
{
    const int former = m_formerRigs[m_problem.bundles[hole].front()];
    m_squaredLateness = 0;
    for (int rig = 0; rig < m_problem.campaign.rigs; ++rig) {
        const bool isAllowed = m_keepsRigs ? rig == former : m_rigs[rig] && m_problem.allowsBundle(hole, rig);
        m_isOpen[rig] = static_cast<char>(isAllowed && (blindness == 0 || !m_random.chance(blindness)));
        m_finishes[rig] = finishOf(rig);
        m_least[rig] = {.length = std::numeric_limits<Millimetres>::max()};
        m_squaredLateness += m_plan.work(rig).stops > 0 ? m_deadline.squaredLateness(m_finishes[rig]) : 0;
    }
}

/// Beside the nearest holes; and if there is such a place, at the ends of the routes too.
Reinsertion::Place Reinsertion::bestNearPlace(const Bundle& bundle)
{
    Place best;
    const auto tryBeside = [&](int stop) {
        tryPlace(bundle, stop, best);
        tryPlace(bundle, m_plan.previous(stop), best);
    };
    for (int tried = 0; const int other : m_problem.neighbours[bundle.holes.front()]) {
        if (const int rig = m_plan.rigOf(other); rig != LinkedPlan::noRig && m_isOpen[rig]) {
            tryBeside(other);
            if (++tried == nearHolesTried) {
                break;
            }
        }
    }
    for (int rig = 0; rig < m_problem.campaign.rigs && best.previous != 0; ++rig) {
        if (m_isOpen[rig]) {
            tryBeside(m_problem.timed.homeLeg(rig));
        }
    }
    return best;
}

/// `blindness` is the chance that a rig is overlooked. None may then be found.
Reinsertion::Place Reinsertion::bestPlace(const Bundle& bundle, double blindness)
{
    openRigs(bundle.holes.front(), blindness);
    Place best;
    if (m_problem.timed.holes > mostHolesScanned) {
        best = bestNearPlace(bundle);
        if (best.previous != 0 || blindness > 0) {
            return best;
        }
    }
    for (int rig = 0; rig < m_problem.campaign.rigs; ++rig) {
        if (m_isOpen[rig]) {
            tryPlace(bundle, m_problem.timed.homeLeg(rig), best);
            std::ranges::for_each(m_plan.plan().routes[rig],
                                  [&](int other) { tryPlace(bundle, other, best); });
        }
    }
    return best;
}

void Reinsertion::putBack()
{
    const Campaign& campaign = m_problem.campaign;
    m_random.shuffle(m_firsts);
    if (m_random.chance(0.4)) {
        std::ranges::sort(m_firsts, std::greater(),
                          [&](int first) { return std::pair(campaign.depths[m_taken[first]], first); });
    }
    const double blindness = m_random.chance(0.3) ? 0.3 : 0;
    for (const int first : m_firsts) {
        const auto holes = std::span(m_taken).subspan(first, m_problem.bundles[m_taken[first]].size());
        Bundle bundle{holes, {.load = campaign.drilled(holes)}, campaign.rules.rank(holes.front())};
        for (std::size_t index = 1; index < holes.size(); ++index) {
            bundle.work = bundle.work + m_plan.leg(holes[index - 1], holes[index]);
        }
        int previous = bestPlace(bundle, blindness).previous;
        previous = previous != 0 ? previous : bestPlace(bundle, 0).previous;
        if (previous == 0) {
            // Only a route that breaks a rule already can lack a place.
            previous = m_problem.timed.homeLeg(
                static_cast<int>(std::ranges::max_element(m_isOpen) - m_isOpen.begin()));
        }
        for (const int hole : holes) {
            m_plan.insert(hole, std::exchange(previous, hole));
        }
    }
}

void Reinsertion::change()
{
    clear();
    if (m_random.chance(0.2)) {
        takeAlike();
    } else {
        takeStrings();
        // Work can then pass round three rigs, or between two in places that are far apart.
        if (m_random.chance(0.15)) {
            takeStrings();
        }
    }
    putBack();
}

void Reinsertion::reinsert(std::span<const int> holes)
{
    clear();
    std::ranges::for_each(holes, [this](int hole) { take(hole); });
    putBack();
}

void Reinsertion::undo()
{
    std::ranges::for_each(m_taken, [this](int hole) { m_plan.remove(hole); });
    for (; !m_removed.empty(); m_removed.pop_back()) {
        m_plan.insert(m_removed.back().first, m_removed.back().second);
    }
}

} // namespace rigroute::drilling
