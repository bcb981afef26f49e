#include "planners/drilling/search/local/EdgeAssembly.h"

namespace rigroute::drilling {
namespace {

constexpr std::size_t patchNeighbours = 7; // Of each hole of a loop, which bounds the work of a patch.
constexpr Millimetres noPatch = std::numeric_limits<Millimetres>::max();

} // namespace

EdgeAssembly::EdgeAssembly(const SearchContext& context, LocalArchive& archive, Random& random,
                           const SearchClock& clock)
    : m_context(context),
      m_campaign(context.campaign()),
      m_archive(archive),
      m_random(random),
      m_clock(clock),
      m_loads(m_campaign),
      m_routes(m_campaign.distances, m_campaign.depths, m_campaign.ends, m_campaign.pads),
      m_cycles(m_campaign.distances.size()),
      m_childLoads(m_campaign),
      m_loopMarks(m_campaign.holeCount() + 2 * m_campaign.rigs),
      m_patches(m_campaign.rigs)
{
}

void EdgeAssembly::assign(Routes plan)
{
    m_plan = std::move(plan);
    m_routes.assign(m_plan);
    m_loads.assign(m_routes.works());
}

void EdgeAssembly::takeGainsOf(const Routes& donor, const EpsilonConstraint& constraint)
{
    while (!m_clock.isOver() && takeBestChild(donor, constraint)) {
    }
}

void EdgeAssembly::combine(std::vector<Routes> plans, const EpsilonConstraint& constraint)
{
    constexpr int patience = 2; // Rounds without a gain. Each has other pairs and other cycles.
    Routes best = plans.front();
    double least = infinity;
    for (int idleRounds = 0; idleRounds < patience && !m_clock.isOver();) {
        ++idleRounds;
        m_random.shuffle(plans);
        for (std::size_t i = 0; i < plans.size(); ++i) {
            assign(plans[i]);
            if (takeBestChild(plans[(i + 1) % plans.size()], constraint)) {
                plans[i] = m_plan;
                idleRounds = 0;
            }
            if (cost(constraint) < least) {
                least = cost(constraint);
                best = m_plan;
            }
        }
    }
    assign(std::move(best));
}

/// False if none is better.
bool EdgeAssembly::takeBestChild(const Routes& donor, const EpsilonConstraint& constraint)
{
    constexpr int mostChildren = 30;
    constexpr double leastGain = 0.5; // Millimetres. Less may be an error of rounding.
    // A child that is a little longer may still reach another part of the front.
    const double allowance = m_context.spacing() / 2;
    m_cycles.find(m_routes, donor, m_random);
    double bound = cost(constraint) - leastGain;
    Routes best;
    const int first = m_random.below(m_cycles.size());
    for (int children = 0, i = 0; i < m_cycles.size() && children < mostChildren; ++i) {
        if (assemble(m_cycles[(first + i) % m_cycles.size()], constraint, bound + allowance)) {
            ++children;
            const BalanceMeasure balance = m_childLoads.measure(constraint.ceiling);
            const Score score = m_childLoads.score(m_childLength, balance);
            const double cost = constraint.cost(m_childLength, balance);
            const bool isNonDominated = m_archive.wouldAccept(score);
            const bool isAllowed = (cost < bound || isNonDominated) && writeChild();
            if (isAllowed && isNonDominated) {
                m_archive.add(score, m_child);
            }
            if (isAllowed && cost < bound) {
                bound = cost;
                best = m_child;
            }
        }
        m_routes.restore();
    }
    if (best.empty()) {
        return false;
    }
    assign(std::move(best));
    return true;
}

/// Leaves the child of a cycle traced in m_routes. Gives up, with false, once it is longer than `bound`.
bool EdgeAssembly::assemble(std::span<const int> cycle, const EpsilonConstraint& constraint, double bound)
{
    Millimetres length = m_routes.length();
    for (int previous = cycle.back(); const int legEnd : cycle) {
        length += m_routes.lengthBetween(previous ^ 1, legEnd) - m_routes.legLength(legEnd);
        previous = legEnd;
    }
    if (static_cast<double>(length) > bound) {
        return false;
    }
    for (int previous = cycle.back(); const int legEnd : cycle) {
        m_routes.join(previous ^ 1, legEnd);
        previous = legEnd;
    }
    for (;;) {
        m_childLength = m_routes.length();
        m_childLoads = m_loads;
        const Chain* smallestLoop = nullptr;
        for (const Chain& chain : m_routes.trace()) {
            if (chain.route != RewiredRoutes::noRoute) {
                const Work change = chain.work - m_routes.works()[chain.route];
                m_childLength += change.length;
                m_childLoads.add(chain.route, change);
                continue;
            }
            m_childLength += chain.work.length;
            if (!smallestLoop || chain.work.stops < smallestLoop->work.stops) {
                smallestLoop = &chain;
            }
        }
        if (!smallestLoop) {
            return true;
        }
        if (static_cast<double>(m_childLength) > bound || !patch(*smallestLoop, constraint)) {
            return false;
        }
    }
}

void EdgeAssembly::findPatches(const Chain& loop)
{
    ++m_loopCount;
    for (const auto& [first, last] : m_routes.stretchesOf(loop)) {
        std::fill(&m_loopMarks[std::min(first, last)], &m_loopMarks[std::max(first, last)] + 1, m_loopCount);
    }
    std::ranges::fill(m_patches, Patch{noPatch});
    for (const auto& [first, last] : m_routes.stretchesOf(loop)) {
        for (int position = std::min(first, last); position <= std::max(first, last); ++position) {
            const int hole = m_routes.siteAt(position);
            for (const int neighbour : m_context.neighbours(hole, patchNeighbours)) {
                const int beside = m_routes.positionOf(neighbour);
                if (m_loopMarks[beside] == m_loopCount) {
                    continue;
                }
                Patch& best = m_patches[m_routes.routeAt(beside)];
                const Millimetres across = m_campaign.distances(hole, neighbour);
                for (const int inLoop : {2 * position - 1, 2 * position}) {
                    for (const int outside : {2 * beside - 1, 2 * beside}) {
                        const Millimetres added =
                            across +
                            m_routes.lengthBetween(m_routes.partner(inLoop), m_routes.partner(outside)) -
                            m_routes.legLength(inLoop) - m_routes.legLength(outside);
                        if (added < best.added) {
                            best = {added, inLoop, outside};
                        }
                    }
                }
            }
        }
    }
}

/// False if none of the loop's holes has a neighbour outside it.
bool EdgeAssembly::patch(const Chain& loop, const EpsilonConstraint& constraint)
{
    findPatches(loop);
    const Patch* best = nullptr;
    double least = infinity;
    for (const Patch& patch : m_patches) {
        if (patch.added == noPatch) {
            continue;
        }
        const int rig = m_routes.tracedRouteAt(RewiredRoutes::positionAt(patch.outside));
        const double cost =
            constraint.cost(patch.added, rig == RewiredRoutes::noRoute
                                             ? m_childLoads.measure(constraint.ceiling)
                                             : m_childLoads.measureWith(constraint.ceiling, rig,
                                                                        loop.work + Work{patch.added}));
        if (cost < least) {
            least = cost;
            best = &patch;
        }
    }
    if (best) {
        const int one = m_routes.partner(best->inLoop);
        const int other = m_routes.partner(best->outside);
        m_routes.join(best->inLoop, best->outside);
        m_routes.join(one, other);
    }
    return best != nullptr;
}

/// False if it breaks a rule.
bool EdgeAssembly::writeChild()
{
    m_child = m_plan;
    m_routes.writeTraced(m_child);
    return m_campaign.allows(m_child);
}

} // namespace rigroute::drilling
