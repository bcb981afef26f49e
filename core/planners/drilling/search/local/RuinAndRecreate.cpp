#include "planners/drilling/search/local/RuinAndRecreate.h"

#include "planners/drilling/model/RigMatching.h"

namespace rigroute::drilling {
namespace {

constexpr int mostStrings = 3;           // A small ruin is quick to recreate, and more often accepted.
constexpr int mostPerString = 8;         // For the same reason.
constexpr double stringChance = 0.7;     // Some neighbours are skipped, so that one seed gives varied ruins.
constexpr double borderSwapChance = 0.2; // Such swaps adjust the balance more finely than strings do.
constexpr int spareStarts = 4;           // Choices beyond one for each rig, when a route is restarted.
constexpr double randomOrderShare = 0.6; // Varied orders of insertion give varied plans.
constexpr double deepestFirstEnd = 0.8;  // Up to this draw, deepest first; past it, farthest first.
constexpr int insertionNeighbours = 7;   // Bounds the work of an insertion.
constexpr int leastInPlace = 2;          // More neighbours are tried until this many were not out.
constexpr double everyRigChance = 0.25;  // A far rig is seldom the best, but only it can take over a cluster.

constexpr int nowhere = LinkedRoutes::nowhere;

/// A place packs a detour and the node that it follows into one number, to compare without a branch.
constexpr unsigned nodeBits = 16;
constexpr Millimetres noPlace = std::numeric_limits<Millimetres>::max();

int nodeOf(Millimetres place)
{
    return static_cast<int>(place & ((1 << nodeBits) - 1));
}

} // namespace

RuinAndRecreate::RuinAndRecreate(const SearchContext& context, Random& random)
    : m_context(context),
      m_campaign(context.campaign()),
      m_random(random),
      m_routes(m_campaign.distances, context.reverse(), m_campaign.rigs, m_campaign.ends),
      m_loads(m_campaign),
      m_keptLoads(m_campaign),
      m_places(m_campaign.rigs + 1, noPlace),
      m_offers(m_campaign.rigs),
      m_passingLegs(m_campaign.holeCount() + 1, {m_routes.anchor(0), m_routes.anchor(0)}),
      m_isFixed(m_campaign.holeCount() + 1)
{
}

void RuinAndRecreate::construct(const EpsilonConstraint& constraint)
{
    assign(Routes(m_campaign.rigs));
    m_taken = indexList(m_campaign.holeCount(), 1);
    m_random.shuffle(m_taken);
    if (!m_campaign.rules.allowsIdleRigs) {
        giveEachRigAHole(constraint);
    }
    insertTaken(constraint);
}

void RuinAndRecreate::complete(const Routes& plan, std::vector<int> holes,
                               const EpsilonConstraint& constraint)
{
    assign(plan);
    m_taken = std::move(holes);
    insertTaken(constraint);
}

/// Tries every place for each hole, from the first in the list.
void RuinAndRecreate::insertTaken(const EpsilonConstraint& constraint)
{
    for (const int hole : m_taken) {
        for (int rig = 0; rig < m_campaign.rigs; ++rig) {
            int node = m_routes.anchor(rig);
            Millimetres place = noPlace;
            for (int i = 0; i <= m_routes.size(rig); ++i, node = m_routes.next(node)) {
                if (const Millimetres detour = m_routes.detour(hole, node);
                    detour < place >> nodeBits && fitsAfter(hole, node)) {
                    place = (detour << nodeBits) + node;
                }
            }
            m_places[rig - nowhere] = place;
        }
        put(hole, cheapestPlace(hole, constraint, constraint.ceiling).node);
    }
    keep();
}

void RuinAndRecreate::giveEachRigAHole(const EpsilonConstraint& constraint)
{
    // Where balance is wanted the rigs start far apart, and where it is not, next to the depot.
    if (m_campaign.balance == Balance::Metres && constraint.ceiling > m_campaign.meanMetres() * 1000 / 2) {
        std::ranges::partial_sort(m_taken, m_taken.begin() + m_campaign.rigs - 1, {}, [&](int hole) {
            return std::pair(m_campaign.distances(depot, hole), hole);
        });
    }
    for (int rig = 0; const int hole : oneHoleEach(m_campaign, m_taken)) {
        put(hole, m_routes.anchor(rig++));
        std::erase(m_taken, hole);
    }
}

void RuinAndRecreate::assign(const Routes& plan)
{
    m_routes.assign(plan);
    m_loads.assign(plan);
    keep();
}

void RuinAndRecreate::fix(std::span<const int> holes)
{
    std::ranges::fill(m_isFixed, 0);
    for (const int hole : holes) {
        m_isFixed[hole] = 1;
    }
}

void RuinAndRecreate::findPassingLegs(std::span<const int> holes)
{
    constexpr double longLeg = 3; // In legs of the usual length.
    constexpr int mostLongLegs = 40;
    const auto shortest = static_cast<Millimetres>(longLeg * m_context.spacing());
    std::vector<int> legs;
    for (int rig = 0; rig < m_campaign.rigs; ++rig) {
        int node = m_routes.anchor(rig);
        for (int i = 0; i <= m_routes.size(rig); ++i, node = m_routes.next(node)) {
            if (i == 0 || i == m_routes.size(rig) || m_routes.legAfter(node) > shortest) {
                legs.push_back(node);
            }
        }
    }
    legs = nearestFirst(std::move(legs), 2 * m_campaign.rigs + mostLongLegs,
                        [&](int node) { return -m_routes.legAfter(node); });
    for (const int hole : holes) {
        Millimetres best = noPlace;
        Millimetres second = noPlace;
        for (const int node : legs) {
            const Millimetres place = node == hole || m_routes.next(node) == hole
                                          ? noPlace
                                          : (m_routes.detour(hole, node) << nodeBits) + node;
            second = std::min(second, std::max(best, place));
            best = std::min(best, place);
        }
        if (second != noPlace) {
            m_passingLegs[hole] = {nodeOf(best), nodeOf(second)};
        }
    }
}

Routes RuinAndRecreate::plan() const
{
    Routes routes;
    copyTo(routes);
    return routes;
}

void RuinAndRecreate::keep()
{
    m_routes.commit();
    m_keptLoads = m_loads;
}

void RuinAndRecreate::undo()
{
    m_routes.rollBack();
    m_loads = m_keptLoads;
}

/// What a removed hole would add to a rig's work. Only the parts that the balance depends on are set.
inline Work RuinAndRecreate::workOf(int hole, int afterNode) const
{
    if (!m_loads.isTimed()) {
        return {.load = m_campaign.depths[hole]};
    }
    const int next = m_routes.next(afterNode);
    return {m_routes.detour(hole, afterNode), m_campaign.depths[hole],
            m_campaign.pads.setUpsAdded(m_routes.siteOf(afterNode), hole,
                                        m_routes.isAnchor(next) ? anywhere : next),
            1};
}

bool RuinAndRecreate::fitsAfter(int hole, int node) const
{
    const DrillRules& rules = m_campaign.rules;
    const int next = m_routes.next(node);
    return rules.allows(hole, m_routes.routeOf(node)) &&
           (m_routes.isAnchor(node) || rules.rank(node) <= rules.rank(hole)) &&
           (m_routes.isAnchor(next) || rules.rank(hole) <= rules.rank(next));
}

inline void RuinAndRecreate::take(int hole)
{
    const int before = m_routes.previous(hole);
    m_routes.remove(hole);
    m_loads.add(m_routes.routeOf(before), -workOf(hole, before));
    m_taken.push_back(hole);
    m_takenDepth += m_campaign.depths[hole];
}

inline void RuinAndRecreate::put(int hole, int afterNode)
{
    m_loads.add(m_routes.routeOf(afterNode), workOf(hole, afterNode));
    m_routes.insert(hole, afterNode);
    m_takenDepth -= m_campaign.depths[hole];
}

bool RuinAndRecreate::rebuildAround(int hole, const EpsilonConstraint& constraint, double bound)
{
    constexpr double leastSlack = 0.1; // The share of the removed depth that is expected to restore balance,
    constexpr double slackSpan = 0.4;  // drawn anew each time to vary the insertions.
    m_taken.clear();
    m_takenDepth = 0;
    m_slack = (leastSlack + slackSpan * m_random.unit()) / std::sqrt(m_campaign.rigs);
    m_triesEveryRig = m_campaign.rules.constrainRoutes() || m_random.chance(everyRigChance);
    const int ownRoute = m_routes.routeOf(hole);
    const std::optional<int> partner =
        m_random.chance(borderSwapChance) ? borderHoleLike(hole) : std::nullopt;
    if (partner) {
        ruin(hole, 1, 2);
        ruin(*partner, 1, 2);
    } else {
        ruin(hole, m_random.inRange(1, mostStrings), mostPerString);
    }
    if (!m_campaign.rules.allowsIdleRigs && !restartEmptyRoutes()) {
        return false;
    }
    orderTaken();
    if (const auto first = std::ranges::find(m_taken, hole); partner && first != m_taken.end()) {
        std::swap(*first, m_taken.back());
    }
    return recreate(constraint, bound, partner ? hole : depot, ownRoute);
}

/// Puts the holes back. `leaving` may not go into the route `left`.
bool RuinAndRecreate::recreate(const EpsilonConstraint& constraint, double bound, int leaving, int left)
{
    for (; !m_taken.empty(); m_taken.pop_back()) {
        const int next = m_taken.back();
        const int excluded = next == leaving ? left : nowhere;
        Choice choice = bestPlace(next, constraint, excluded);
        if (choice.node == nowhere && !std::exchange(m_triesEveryRig, true)) {
            choice = bestPlace(next, constraint, excluded);
        }
        const auto [node, excess] = choice;
        if (node == nowhere) {
            return false;
        }
        put(next, node);
        // The holes that are still out may reduce an imbalance, but can only delay the finish.
        if (constraint.cost(length(), {.excess = m_loads.isTimed() ? excess : 0}) > bound) {
            return false;
        }
    }
    return true;
}

/// If `hole` borders another route: a hole of similar depth on that route that borders the first. Swapping
/// the two changes the balance slightly, at little cost.
std::optional<int> RuinAndRecreate::borderHoleLike(int hole)
{
    constexpr std::size_t border = 5; // A hole is on a border if so near a neighbour is on another route.
    constexpr int draws = 40;         // Sampling keeps the work independent of the number of holes.
    const int ownRoute = m_routes.routeOf(hole);
    const std::span<const int> nearby = m_context.neighbours(hole, border);
    const int otherRoute = nearby.empty() ? ownRoute : m_routes.routeOf(m_random.pick(nearby));
    std::optional<int> best;
    const auto depthGap = [&](int other) {
        return std::abs(m_campaign.depths[other] - m_campaign.depths[hole]);
    };
    for (int draw = 0; draw < draws && otherRoute != ownRoute; ++draw) {
        const int other = m_random.inRange(1, m_campaign.holeCount());
        if (m_routes.routeOf(other) == otherRoute && (!best || depthGap(other) < depthGap(*best)) &&
            std::ranges::any_of(m_context.neighbours(other, border),
                                [&](int beside) { return m_routes.routeOf(beside) == ownRoute; })) {
            best = other;
        }
    }
    return best;
}

void RuinAndRecreate::ruin(int seed, int strings, int longestString)
{
    takeString(seed, m_random.inRange(1, longestString));
    for (const int hole : m_context.neighbours(seed)) {
        if (strings == 1) {
            break;
        }
        if (m_routes.routeOf(hole) != nowhere && m_random.chance(stringChance)) {
            takeString(hole, m_random.inRange(1, longestString));
            --strings;
        }
    }
}

void RuinAndRecreate::takeString(int hole, int count)
{
    for (int back = m_random.below(count); back > 0 && !m_routes.isAnchor(m_routes.previous(hole)); --back) {
        hole = m_routes.previous(hole);
    }
    for (; count > 0 && !m_routes.isAnchor(hole); --count) {
        const int next = m_routes.next(hole);
        if (m_isFixed[hole] == 0) {
            take(hole);
        }
        hole = next;
    }
}

/// An emptied route starts again from a hole near the rig's start, or from one of those taken. False if the
/// rig may not drill the one that was drawn.
bool RuinAndRecreate::restartEmptyRoutes()
{
    for (int rig = 0; rig < m_campaign.rigs; ++rig) {
        if (m_routes.size(rig) > 0) {
            continue;
        }
        const int nearby =
            m_random.pick(m_context.neighbours(m_campaign.ends[rig].start, m_campaign.rigs + spareStarts));
        if (const int owner = m_routes.routeOf(nearby);
            owner != nowhere && m_routes.size(owner) > 1 && m_campaign.rules.allows(nearby, rig)) {
            take(nearby);
        } else {
            std::swap(m_taken[m_random.below(std::ssize(m_taken))], m_taken.back());
        }
        if (!m_campaign.rules.allows(m_taken.back(), rig)) {
            return false;
        }
        put(m_taken.back(), m_routes.anchor(rig));
        m_taken.pop_back();
    }
    return true;
}

/// Holes go back from the end of the list.
void RuinAndRecreate::orderTaken()
{
    const double draw = m_random.unit();
    if (draw < randomOrderShare) {
        m_random.shuffle(m_taken);
    } else if (draw < deepestFirstEnd) {
        std::ranges::sort(m_taken, {}, [&](int hole) { return std::pair(m_campaign.depths[hole], hole); });
    } else {
        std::ranges::sort(m_taken, {},
                          [&](int hole) { return std::pair(m_campaign.distances(depot, hole), hole); });
    }
}

/// Sets the best place in each route, among those beside the hole's neighbours and in passing legs.
/// `offer(node)` gives the place after a node. This is where the search spends its time.
template <class Offer>
void RuinAndRecreate::findPlaces(int hole, Offer offer)
{
    const auto cheaperSide = [&](int node) { return std::min(offer(node), offer(m_routes.previous(node))); };
    // Holes that are out have a slot of their own, which saves a branch.
    Millimetres* const places = &m_places[-nowhere];
    const auto offerBeside = [&](int node) {
        Millimetres& best = places[m_routes.routeOf(node)];
        best = std::min(best, cheaperSide(node));
    };
    for (int rig = 0; m_triesEveryRig && rig < m_campaign.rigs; ++rig) {
        offerBeside(m_routes.anchor(rig));
    }
    for (const int node : m_passingLegs[hole]) {
        // A leg whose first hole is out now leaves the node that was before it.
        const int from = m_routes.routeOf(node) == nowhere ? m_routes.previous(node) : node;
        Millimetres& best = places[m_routes.routeOf(from)];
        best = std::min(best, offer(from));
    }
    const std::span<const int> neighbours = m_context.neighbours(hole);
    const std::size_t always = std::min<std::size_t>(insertionNeighbours, neighbours.size());
    int found = 0;
    for (const int other : neighbours.first(always)) {
        offerBeside(other);
        found += m_routes.routeOf(other) == nowhere ? 0 : 1;
    }
    for (std::size_t i = always; found < leastInPlace && i < neighbours.size(); ++i) {
        offerBeside(neighbours[i]);
        found += m_routes.routeOf(neighbours[i]) == nowhere ? 0 : 1;
    }
}

void RuinAndRecreate::findFeasiblePlaces(int hole)
{
    const auto offer = [&](int node) {
        return m_routes.routeOf(node) != nowhere && fitsAfter(hole, node)
                   ? (m_routes.detour(hole, node) << nodeBits) + node
                   : noPlace;
    };
    findPlaces(hole, offer);
    // A ranked hole must go among holes of its rank, which may not be its neighbours.
    const DrillRules& rules = m_campaign.rules;
    for (int rig = 0; rig < m_campaign.rigs; ++rig) {
        const int anchor = m_routes.anchor(rig);
        if (!rules.allows(hole, rig) || rules.ranks.empty()) {
            continue;
        }
        Millimetres& best = m_places[rig - nowhere];
        for (int node = m_routes.next(anchor); node != anchor && rules.rank(node) <= rules.rank(hole);
             node = m_routes.next(node)) {
            best = std::min(best, offer(node));
            if (rules.rank(node) == rules.rank(m_routes.previous(anchor))) {
                break;
            }
        }
    }
}

/// The node after which the hole costs least, or `nowhere` if only the excluded route may have it.
RuinAndRecreate::Choice RuinAndRecreate::bestPlace(int hole, const EpsilonConstraint& constraint,
                                                   int excludedRoute)
{
    if (m_campaign.rules.constrainRoutes()) {
        findFeasiblePlaces(hole);
    } else {
        findPlaces(hole, [&](int node) { return (m_routes.detour(hole, node) << nodeBits) + node; });
    }
    m_places[excludedRoute - nowhere] = noPlace;

    // The holes that are still out can undo some imbalance, so that much is not charged yet.
    const Millimetres stillOut = m_loads.isTimed() ? 0 : m_takenDepth - m_campaign.depths[hole];
    return cheapestPlace(hole, constraint, constraint.ceiling + m_slack * static_cast<double>(stillOut));
}

/// Of the routes' best places, that with the lowest penalised cost under `ceiling`. It clears them.
inline RuinAndRecreate::Choice RuinAndRecreate::cheapestPlace(int hole, const EpsilonConstraint& constraint,
                                                              double ceiling)
{
    const Workloads::Excess excess(m_loads, ceiling);
    Choice best;
    double least = infinity;
    // The rigs that have a place are listed first, without a branch that would be hard to predict.
    std::size_t count = 0;
    for (int rig = 0; rig < m_campaign.rigs; ++rig) {
        m_offers[count] = std::exchange(m_places[rig - nowhere], noPlace);
        count += m_offers[count] == noPlace ? 0 : 1;
    }
    if (count == 1 && !m_loads.isTimed()) {
        return {nodeOf(m_offers.front())};
    }
    for (const Millimetres place : std::span(m_offers).first(count)) {
        const int node = nodeOf(place);
        const double over = excess.with(m_routes.routeOf(node), workOf(hole, node));
        const double cost = constraint.cost(place >> nodeBits, {.excess = over});
        best.node = cost < least ? node : best.node;
        best.excess = cost < least ? over : best.excess;
        least = std::min(least, cost);
    }
    return best;
}

} // namespace rigroute::drilling
