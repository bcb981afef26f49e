#include "planners/drilling/search/local/CampaignMoves.h"

#include "planners/drilling/model/RigMatching.h"
#include "planners/drilling/search/local/RuinAndRecreate.h"

namespace rigroute::drilling {
namespace {

constexpr std::size_t reach = 12; // Neighbours tried for each hole, which bounds the work of a scan.

/// How many holes a move takes along, and how many it displaces. None taken stands for a join.
struct Shape {
    int taken;
    int displaced;
};

const std::array<std::vector<Shape>, CampaignMoves::kindCount> shapes{{
    {{1, 0}},
    {{0, 0}},
    {{1, 1}},
    {{2, 0}, {3, 0}, {4, 0}, {5, 0}},
    {{2, 1}, {1, 2}, {2, 2}, {3, 2}, {2, 3}, {3, 3}},
}};

/// Each shape can face either way from each of its two holes.
int variantCount(int kind)
{
    return 4 * static_cast<int>(shapes[kind].size());
}

/// The holes of a route between two of its longest legs.
struct Run {
    int first;
    int last;
    int count;
};

std::vector<Run> runsOf(const Routes& plan, const Campaign& campaign, int cuts)
{
    const DistanceMatrix& distances = campaign.distances;
    std::vector<Millimetres> legs;
    forEachLeg(plan, campaign.ends, [&](int from, int to) { legs.push_back(distances(from, to)); });
    const auto shortestCut = legs.begin() + std::min<std::ptrdiff_t>(cuts, std::ssize(legs) - 1);
    std::ranges::nth_element(legs, shortestCut, std::greater<>());
    std::vector<Run> runs;
    for (const Route& route : plan) {
        for (const int hole : route) {
            if (hole == route.front() || distances(runs.back().last, hole) >= *shortestCut) {
                runs.push_back({hole, hole, 0});
            }
            runs.back().last = hole;
            ++runs.back().count;
        }
    }
    return runs;
}

} // namespace

CampaignMoves::CampaignMoves(const SearchContext& context)
    : m_context(context),
      m_campaign(context.campaign()),
      m_routes(m_campaign.distances, m_campaign.depths, m_campaign.ends, m_campaign.pads),
      m_loads(m_campaign)
{
}

Routes CampaignMoves::construct(Random& random) const
{
    const double share = random.unit(); // Cubed, so that most ceilings are tight.
    RuinAndRecreate builder(m_context, random);
    builder.construct(m_campaign.balance == Balance::Finish
                          ? firstFinishConstraint(m_campaign, share)
                          : EpsilonConstraint{2000 * m_campaign.meanMetres() * share * share * share, 1});
    return builder.plan();
}

void CampaignMoves::shake(Routes& plan, int kind, Random& random)
{
    assign(plan);
    constexpr int attempts = 20; // A drawn move may not fit the plan, or may break a rule.
    for (int attempt = 0; attempt < attempts; ++attempt) {
        if (const auto move = draw(random.inRange(1, m_campaign.holeCount()), kind, random);
            move && allows(*move)) {
            plan = m_routes.routesAfter(*move);
            return;
        }
    }
}

bool CampaignMoves::explore(const Routes& plan, int kind, PlanFront& front)
{
    assign(plan);
    // The scan sees the front grow, but builds only those neighbours that are still on it at the end.
    Archive<RouteMove, 2> moves;
    for (int hole = 1; hole <= m_campaign.holeCount(); ++hole) {
        for (const int neighbour : m_context.neighbours(hole, reach)) {
            for (int variant = 0; variant < variantCount(kind); ++variant) {
                if (const auto move = propose(hole, neighbour, kind, variant)) {
                    const Score score = m_loads.score(m_routes.lengthAfter(*move), balanceAfter(*move, 0));
                    if (front.wouldAccept(score) && allows(*move)) {
                        moves.offer(score, *move);
                    }
                }
            }
        }
    }
    bool found = front.offer(m_campaign.score(plan), plan);
    for (const auto& entry : moves.entries()) {
        Routes next = m_routes.routesAfter(entry.solution);
        const Score score = m_campaign.score(next);
        found = front.offer(score, std::move(next)) || found;
    }
    return found;
}

void CampaignMoves::assign(const Routes& plan)
{
    m_routes.assign(plan);
    m_loads.assign(plan);
}

std::optional<RouteMove> CampaignMoves::propose(int hole, int neighbour, int kind, int variant) const
{
    const Heading from{hole, variant % 2 == 0};
    const Heading to{neighbour, variant / 2 % 2 == 0};
    const auto [taken, displaced] = shapes[kind][variant / 4];
    return taken == 0 ? m_routes.join(from, to) : m_routes.exchange(from, taken, to, displaced);
}

std::optional<RouteMove> CampaignMoves::draw(int hole, int kind, Random& random) const
{
    const std::span<const int> nearby = m_context.neighbours(hole, reach);
    if (nearby.empty()) {
        return std::nullopt;
    }
    const int neighbour = random.pick(nearby);
    return propose(hole, neighbour, kind, random.below(variantCount(kind)));
}

void CampaignMoves::perturb(Routes& plan, const EpsilonConstraint& constraint, Random& random)
{
    constexpr double tradeChance = 0.3; // Only a trade changes which rig has which area.
    if (!m_campaign.hasLikeRigs() && random.chance(tradeChance)) {
        tradeRoutes(plan, random);
        return;
    }
    constexpr int draws = 70; // Most random moves between long legs are bad, so the best of many is taken.
    constexpr int extraCuts = 35; // Drawn up to this, so that clusters of any size are moved.
    const std::vector<Run> runs = runsOf(plan, m_campaign, 2 * m_campaign.rigs + random.below(extraCuts));
    assign(plan);
    std::optional<RouteMove> best;
    double least = infinity;
    for (int draw = 0; draw < draws; ++draw) {
        // Each heading points out of its run, along a long leg.
        const int index = random.below(std::ssize(runs));
        const Run& own = runs[index];
        const int otherIndex = random.below(std::ssize(runs));
        const Heading from = random.chance(0.5) ? Heading{own.last, true} : Heading{own.first, false};
        const Heading to = random.chance(0.5) ? Heading{runs[otherIndex].last, true}
                                              : Heading{runs[otherIndex].first, false};
        const int beyond =
            std::clamp<int>(otherIndex + (to.forward ? 1 : -1), 0, static_cast<int>(runs.size()) - 1);
        const int kind = random.below(3);
        const std::optional<RouteMove> move = kind == 0
                                                  ? m_routes.join(from, to)
                                                  : m_routes.exchange({from.site, !from.forward}, own.count,
                                                                      to, kind == 1 ? 0 : runs[beyond].count);
        if (move && m_routes.lengthAfter(*move) != m_routes.length()) {
            if (const double cost =
                    constraint.cost(m_routes.lengthAfter(*move), balanceAfter(*move, constraint.ceiling));
                cost < least && allows(*move)) {
                least = cost;
                best = move;
            }
        }
    }
    if (best) {
        plan = m_routes.routesAfter(*best);
    }
}

/// Swaps the whole routes of two rigs, which a series of small moves is unlikely to do.
void CampaignMoves::tradeRoutes(Routes& plan, Random& random) const
{
    Route& one = plan[random.below(std::ssize(plan))];
    Route& other = plan[random.below(std::ssize(plan))];
    one.swap(other);
    if (random.chance(0.5)) {
        std::ranges::reverse(one);
    }
    repair(plan, m_campaign, m_context.ownHoles());
}

/// For each rewritten route. Where only loads count, they are all that is worked out.
std::array<Work, 2> CampaignMoves::changesOf(const RouteMove& move) const
{
    if (m_loads.isTimed()) {
        return {m_routes.workAdded(move.rewrites[0]),
                move.rewriteCount == 2 ? m_routes.workAdded(move.rewrites[1]) : Work()};
    }
    const Work moved{.load = move.rewriteCount == 2 ? m_routes.loadMoved(move) : 0};
    return {moved, -moved};
}

BalanceMeasure CampaignMoves::balanceAfter(const RouteMove& move, double ceiling) const
{
    const auto [first, second] = changesOf(move);
    return move.rewriteCount == 1
               ? m_loads.measureWith(ceiling, move.rewrites[0].route, first)
               : m_loads.measureWith(ceiling, move.rewrites[0].route, first, move.rewrites[1].route, second);
}

bool CampaignMoves::allows(const RouteMove& move)
{
    const DrillRules& rules = m_campaign.rules;
    return !rules.constrainRoutes() ||
           std::all_of(move.rewrites.begin(), move.rewrites.begin() + move.rewriteCount,
                       [&](const RouteMove::Rewrite& rewrite) {
                           m_routes.write(rewrite, m_trial);
                           return rules.allows(m_trial, rewrite.route);
                       });
}

void CampaignMoves::apply(const RouteMove& move)
{
    const std::array<Work, 2> changes = changesOf(move);
    for (int i = 0; i < move.rewriteCount; ++i) {
        m_loads.add(move.rewrites[i].route, changes[i]);
    }
    m_routes.apply(move);
}

} // namespace rigroute::drilling
