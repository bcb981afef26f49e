#include "Rebuilder.h"

#include <numeric>

namespace rigroute {
namespace {

constexpr int nowhere = LinkedRoutes::nowhere;

} // namespace

Rebuilder::Rebuilder(const Surroundings& surroundings, Random& random)
    : m_surroundings(surroundings),
      m_campaign(surroundings.campaign()),
      m_random(random),
      m_routes(m_campaign.distances, surroundings.reverse(), m_campaign.rigs),
      m_loads(m_campaign.rigs),
      m_keptLoads(m_campaign.rigs),
      m_places(m_campaign.rigs + 1)
{
}

void Rebuilder::construct(const Goal& goal)
{
    assign(Routes(m_campaign.rigs));
    m_taken.resize(m_campaign.holeCount());
    std::iota(m_taken.begin(), m_taken.end(), 1);
    m_random.shuffle(m_taken);
    // Where balance is wanted the rigs start far apart, and where it is not, next to the depot.
    if (goal.ceiling > m_campaign.meanMetres() * 1000 / 2) {
        std::ranges::partial_sort(m_taken, m_taken.begin() + m_campaign.rigs - 1, {}, [&](int hole) {
            return std::pair(m_campaign.distances(depot, hole), hole);
        });
    }
    for (int placed = 0; placed < std::ssize(m_taken); ++placed) {
        const int hole = m_taken[placed];
        int best = m_routes.anchor(std::min(placed, m_campaign.rigs - 1));
        double least = Box::far;
        for (int rig = 0; rig < m_campaign.rigs && placed >= m_campaign.rigs; ++rig) {
            const double penalty = goal.penalty(m_loads.imbalanceWith(rig, m_campaign.depths[hole]));
            for (int i = 0, node = m_routes.anchor(rig); i <= m_routes.size(rig);
                 ++i, node = m_routes.next(node)) {
                if (const double cost = static_cast<double>(m_routes.detour(hole, node)) + penalty;
                    cost < least) {
                    least = cost;
                    best = node;
                }
            }
        }
        put(hole, best);
    }
    keep();
}

void Rebuilder::assign(const Routes& plan)
{
    m_routes.assign(plan);
    m_loads.assign(m_campaign, plan);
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

void Rebuilder::take(int hole)
{
    m_loads.add(m_routes.routeOf(hole), -m_campaign.depths[hole]);
    m_routes.remove(hole);
    m_taken.push_back(hole);
    m_takenDepth += m_campaign.depths[hole];
}

void Rebuilder::put(int hole, int afterNode)
{
    m_routes.insert(hole, afterNode);
    m_loads.add(m_routes.routeOf(hole), m_campaign.depths[hole]);
    m_takenDepth -= m_campaign.depths[hole];
}

bool Rebuilder::rebuildAround(int hole, const Goal& goal, double longest)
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
    refoundEmptyRoutes();
    orderTaken();
    if (const auto first = std::ranges::find(m_taken, hole); partner && first != m_taken.end()) {
        std::swap(*first, m_taken.back());
    }
    for (; !m_taken.empty(); m_taken.pop_back()) {
        const int next = m_taken.back();
        put(next, bestPlace(next, goal, partner && next == hole ? ownRoute : nowhere));
        if (static_cast<double>(length()) > longest) {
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

/// An emptied route starts again from a hole near the depot, or from one of those taken.
void Rebuilder::refoundEmptyRoutes()
{
    for (int rig = 0; rig < m_campaign.rigs; ++rig) {
        if (m_routes.size(rig) > 0) {
            continue;
        }
        const int near = m_random.pick(m_surroundings.neighbours(depot, m_campaign.rigs + 4));
        if (const int owner = m_routes.routeOf(near); owner != nowhere && m_routes.size(owner) > 1) {
            take(near);
        } else {
            std::swap(m_taken[m_random.below(std::ssize(m_taken))], m_taken.back());
        }
        put(m_taken.back(), m_routes.anchor(rig));
        m_taken.pop_back();
    }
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

/// The node after which the hole costs least, among those beside its neighbours and the depot.
int Rebuilder::bestPlace(int hole, const Goal& goal, int shunnedRoute)
{
    // This is where the search spends its time. A detour and its node are packed into one number, and holes
    // that are out have a slot of their own, so that the best place in each route is found without a branch.
    constexpr unsigned nodeBits = 16;
    const auto cheaperSide = [&](int node) {
        const int before = m_routes.previous(node);
        return std::min((m_routes.detour(hole, node) << nodeBits) + node,
                        (m_routes.detour(hole, before) << nodeBits) + before);
    };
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
    if (shunnedRoute != nowhere) {
        places[shunnedRoute] = std::numeric_limits<Millimetres>::max();
    }

    // The holes that are still out can mend some imbalance, so that much is not charged yet.
    const Millimetres depth = m_campaign.depths[hole];
    const Goal lenient{goal.ceiling + m_leeway * static_cast<double>(m_takenDepth - depth), goal.price};
    Millimetres best = 0;
    double least = Box::far;
    for (int rig = 0; rig < m_campaign.rigs; ++rig) {
        const double cost = lenient.cost(places[rig] >> nodeBits, m_loads.imbalanceWith(rig, depth));
        best = cost < least ? places[rig] : best;
        least = std::min(least, cost);
    }
    return static_cast<int>(best & ((1 << nodeBits) - 1));
}

} // namespace rigroute
