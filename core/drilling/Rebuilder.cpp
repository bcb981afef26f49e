#include "Rebuilder.h"

#include "Staffing.h"

#include <numeric>

namespace rigroute {
namespace {

constexpr int nowhere = LinkedRoutes::nowhere;

/// A place is a detour and the node that it follows, packed into one number so that the best is found without
/// a branch.
constexpr unsigned nodeBits = 16;
constexpr Millimetres noPlace = std::numeric_limits<Millimetres>::max();

int nodeOf(Millimetres place)
{
    return static_cast<int>(place & ((1 << nodeBits) - 1));
}

} // namespace

Rebuilder::Rebuilder(const Surroundings& surroundings, Random& random)
    : m_surroundings(surroundings),
      m_campaign(surroundings.campaign()),
      m_random(random),
      m_routes(m_campaign.distances, surroundings.reverse(), m_campaign.rigs, m_campaign.ends),
      m_loads(m_campaign),
      m_keptLoads(m_campaign),
      m_places(m_campaign.rigs + 1)
{
}

void Rebuilder::construct(const Goal& goal)
{
    assign(Routes(m_campaign.rigs));
    m_taken.resize(m_campaign.holeCount());
    std::iota(m_taken.begin(), m_taken.end(), 1);
    m_random.shuffle(m_taken);
    if (!m_campaign.rules.allowsIdleRigs) {
        giveEachRigAHole(goal);
    }
    for (const int hole : m_taken) {
        int best = nowhere;
        double least = Box::far;
        for (int rig = 0; rig < m_campaign.rigs; ++rig) {
            int node = m_routes.anchor(rig);
            Millimetres place = noPlace;
            for (int i = 0; i <= m_routes.size(rig); ++i, node = m_routes.next(node)) {
                if (const Millimetres detour = m_routes.detour(hole, node);
                    detour < place >> nodeBits && fitsAfter(hole, node)) {
                    place = (detour << nodeBits) + node;
                }
            }
            const double cost =
                place == noPlace
                    ? Box::far
                    : goal.cost(place >> nodeBits,
                                m_loads.strainWith(goal.ceiling, rig, workOf(hole, nodeOf(place))));
            best = cost < least ? nodeOf(place) : best;
            least = std::min(least, cost);
        }
        put(hole, best);
    }
    keep();
}

void Rebuilder::giveEachRigAHole(const Goal& goal)
{
    // Where balance is wanted the rigs start far apart, and where it is not, next to the depot.
    if (m_campaign.balance == Balance::Metres && goal.ceiling > m_campaign.meanMetres() * 1000 / 2) {
        std::ranges::partial_sort(m_taken, m_taken.begin() + m_campaign.rigs - 1, {}, [&](int hole) {
            return std::pair(m_campaign.distances(depot, hole), hole);
        });
    }
    for (int rig = 0; const int hole : oneHoleEach(m_campaign, m_taken)) {
        put(hole, m_routes.anchor(rig++));
        std::erase(m_taken, hole);
    }
}

void Rebuilder::assign(const Routes& plan)
{
    m_routes.assign(plan);
    m_loads.assign(plan);
    keep();
}

Routes Rebuilder::plan() const
{
    Routes routes;
    copyTo(routes);
    return routes;
}

void Rebuilder::keep()
{
    m_routes.commit();
    m_keptLoads = m_loads;
}

void Rebuilder::undo()
{
    m_routes.rollBack();
    m_loads = m_keptLoads;
}

/// What a hole that is out would add to a rig's work, as far as the balance goes by it.
Work Rebuilder::workOf(int hole, int afterNode) const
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

bool Rebuilder::fitsAfter(int hole, int node) const
{
    const DrillRules& rules = m_campaign.rules;
    const int next = m_routes.next(node);
    return rules.allows(hole, m_routes.routeOf(node)) &&
           (m_routes.isAnchor(node) || rules.rank(node) <= rules.rank(hole)) &&
           (m_routes.isAnchor(next) || rules.rank(hole) <= rules.rank(next));
}

void Rebuilder::take(int hole)
{
    const int before = m_routes.previous(hole);
    m_routes.remove(hole);
    m_loads.add(m_routes.routeOf(before), -workOf(hole, before));
    m_taken.push_back(hole);
    m_takenDepth += m_campaign.depths[hole];
}

void Rebuilder::put(int hole, int afterNode)
{
    m_loads.add(m_routes.routeOf(afterNode), workOf(hole, afterNode));
    m_routes.insert(hole, afterNode);
    m_takenDepth -= m_campaign.depths[hole];
}

bool Rebuilder::rebuildAround(int hole, const Goal& goal, double bound)
{
    constexpr int mostStrings = 3;
    constexpr int longestString = 7;
    m_taken.clear();
    m_takenDepth = 0;
    m_leeway = (0.1 + 0.4 * m_random.unit()) / std::sqrt(m_campaign.rigs);
    const int ownRoute = m_routes.routeOf(hole);
    const std::optional<int> partner = m_random.chance(0.35) ? borderHoleLike(hole) : std::nullopt;
    if (partner) {
        ruin(hole, 1, 2);
        ruin(*partner, 1, 2);
    } else {
        ruin(hole, m_random.inRange(1, mostStrings), longestString);
    }
    if (!m_campaign.rules.allowsIdleRigs && !refoundEmptyRoutes()) {
        return false;
    }
    orderTaken();
    if (const auto first = std::ranges::find(m_taken, hole); partner && first != m_taken.end()) {
        std::swap(*first, m_taken.back());
    }
    for (; !m_taken.empty(); m_taken.pop_back()) {
        const int next = m_taken.back();
        const int place = bestPlace(next, goal, partner && next == hole ? ownRoute : nowhere);
        if (place == nowhere) {
            return false;
        }
        put(next, place);
        // The holes that are still out may mend an imbalance, but can only put off the finish.
        if (goal.cost(length(), m_loads.isTimed() ? m_loads.strain(goal.ceiling) : Strain()) > bound) {
            return false;
        }
    }
    return true;
}

/// If `hole` lies by another route: a hole of that route and of like depth that lies by the first. Trading
/// the two changes the balance by a little, at little cost.
std::optional<int> Rebuilder::borderHoleLike(int hole)
{
    constexpr std::size_t border = 5;
    constexpr int draws = 40;
    const int ownRoute = m_routes.routeOf(hole);
    const std::span<const int> near = m_surroundings.neighbours(hole, border);
    const int otherRoute = near.empty() ? ownRoute : m_routes.routeOf(m_random.pick(near));
    std::optional<int> best;
    const auto unlikeness = [&](int other) {
        return std::abs(m_campaign.depths[other] - m_campaign.depths[hole]);
    };
    for (int draw = 0; draw < draws && otherRoute != ownRoute; ++draw) {
        const int other = m_random.inRange(1, m_campaign.holeCount());
        if (m_routes.routeOf(other) == otherRoute && (!best || unlikeness(other) < unlikeness(*best)) &&
            std::ranges::any_of(m_surroundings.neighbours(other, border),
                                [&](int beside) { return m_routes.routeOf(beside) == ownRoute; })) {
            best = other;
        }
    }
    return best;
}

void Rebuilder::ruin(int seed, int strings, int longestString)
{
    takeString(seed, m_random.inRange(1, longestString));
    for (const int hole : m_surroundings.neighbours(seed)) {
        if (strings == 1) {
            break;
        }
        if (m_routes.routeOf(hole) != nowhere && m_random.chance(0.7)) {
            takeString(hole, m_random.inRange(1, longestString));
            --strings;
        }
    }
}

void Rebuilder::takeString(int hole, int count)
{
    for (int back = m_random.below(count); back > 0 && !m_routes.isAnchor(m_routes.previous(hole)); --back) {
        hole = m_routes.previous(hole);
    }
    for (; count > 0 && !m_routes.isAnchor(hole); --count) {
        const int next = m_routes.next(hole);
        take(hole);
        hole = next;
    }
}

/// An emptied route starts again from a hole near the rig's start, or from one of those taken. False if the
/// rig may not drill the one that was drawn.
bool Rebuilder::refoundEmptyRoutes()
{
    for (int rig = 0; rig < m_campaign.rigs; ++rig) {
        if (m_routes.size(rig) > 0) {
            continue;
        }
        const int near =
            m_random.pick(m_surroundings.neighbours(m_campaign.ends[rig].start, m_campaign.rigs + 4));
        if (const int owner = m_routes.routeOf(near);
            owner != nowhere && m_routes.size(owner) > 1 && m_campaign.rules.allows(near, rig)) {
            take(near);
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
void Rebuilder::orderTaken()
{
    const double draw = m_random.unit();
    if (draw < 0.6) {
        m_random.shuffle(m_taken);
    } else if (draw < 0.8) {
        std::ranges::sort(m_taken, {}, [&](int hole) { return std::pair(m_campaign.depths[hole], hole); });
    } else {
        std::ranges::sort(m_taken, {},
                          [&](int hole) { return std::pair(m_campaign.distances(depot, hole), hole); });
    }
}

/// Sets the best place in each route, among those beside its ends and the hole's neighbours. `offer(node)`
/// gives the place after a node. This is where the search spends its time.
template <class Offer>
void Rebuilder::findPlaces(int hole, Offer offer)
{
    const auto cheaperSide = [&](int node) { return std::min(offer(node), offer(m_routes.previous(node))); };
    // Holes that are out have a slot of their own, which saves a branch.
    Millimetres* const places = &m_places[-nowhere];
    // The legs from the depot are long, and pass holes that are no neighbours of their ends.
    for (int rig = 0; rig < m_campaign.rigs; ++rig) {
        places[rig] = cheaperSide(m_routes.anchor(rig));
    }
    int wanted = 8;
    for (const int other : m_surroundings.neighbours(hole)) {
        const int route = m_routes.routeOf(other);
        places[route] = std::min(places[route], cheaperSide(other));
        wanted -= route == nowhere ? 0 : 1;
        if (wanted == 0) {
            break;
        }
    }
}

void Rebuilder::findLawfulPlaces(int hole)
{
    const auto offer = [&](int node) {
        return m_routes.routeOf(node) != nowhere && fitsAfter(hole, node)
                   ? (m_routes.detour(hole, node) << nodeBits) + node
                   : noPlace;
    };
    findPlaces(hole, offer);
    // A hole of high rank belongs among its like, however far off those are.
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

/// The node after which the hole costs least, or `nowhere` if only the shunned route may have it.
int Rebuilder::bestPlace(int hole, const Goal& goal, int shunnedRoute)
{
    if (m_campaign.rules.bindRoutes()) {
        findLawfulPlaces(hole);
    } else {
        findPlaces(hole, [&](int node) { return (m_routes.detour(hole, node) << nodeBits) + node; });
    }
    m_places[shunnedRoute - nowhere] = noPlace;

    // The holes that are still out can mend some imbalance, so that much is not charged yet.
    const Millimetres mendable = m_loads.isTimed() ? 0 : m_takenDepth - m_campaign.depths[hole];
    const double ceiling = goal.ceiling + m_leeway * static_cast<double>(mendable);
    int best = nowhere;
    double least = Box::far;
    for (int rig = 0; rig < m_campaign.rigs; ++rig) {
        // A detour alone may cost more than the best so far.
        if (const Millimetres place = m_places[rig - nowhere];
            place != noPlace && static_cast<double>(place >> nodeBits) < least) {
            const double cost =
                goal.cost(place >> nodeBits, m_loads.strainWith(ceiling, rig, workOf(hole, nodeOf(place))));
            best = cost < least ? nodeOf(place) : best;
            least = std::min(least, cost);
        }
    }
    return best;
}

} // namespace rigroute
