#include "CampaignMoves.h"

#include "GoalLadder.h"
#include "Rebuilder.h"
#include "Staffing.h"

namespace rigroute {
namespace {

constexpr std::size_t reach = 12;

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

CampaignMoves::CampaignMoves(const Surroundings& surroundings)
    : m_surroundings(surroundings),
      m_routes(surroundings.campaign().distances, surroundings.campaign().depths,
               surroundings.campaign().ends, surroundings.campaign().pads),
      m_loads(surroundings.campaign())
{
}

Routes CampaignMoves::construct(Random& random) const
{
    const double share = random.unit();
    Rebuilder builder(m_surroundings, random);
    const Campaign& campaign = m_surroundings.campaign();
    builder.construct(campaign.balance == Balance::Finish
                          ? firstFinishGoal(campaign, share)
                          : Goal{2000 * campaign.meanMetres() * share * share * share, 1});
    return builder.plan();
}

void CampaignMoves::shake(Routes& plan, int kind, Random& random)
{
    assign(plan);
    constexpr int attempts = 20;
    for (int attempt = 0; attempt < attempts; ++attempt) {
        if (const auto move = draw(random.inRange(1, m_surroundings.campaign().holeCount()), kind, random);
            move && allows(*move)) {
            plan = m_routes.routesAfter(*move);
            return;
        }
    }
}

bool CampaignMoves::explore(const Routes& plan, int kind, PlanFront& front)
{
    const Campaign& campaign = m_surroundings.campaign();
    assign(plan);
    // The scan sees the front grow, but builds only those neighbours that are still on it at the end.
    Archive<RouteMove, 2> moves;
    for (int hole = 1; hole <= campaign.holeCount(); ++hole) {
        for (const int neighbour : m_surroundings.neighbours(hole, reach)) {
            for (int variant = 0; variant < variantCount(kind); ++variant) {
                if (const auto move = propose(hole, neighbour, kind, variant)) {
                    const Score score = m_loads.score(m_routes.lengthAfter(*move), strainAfter(*move, 0));
                    if (front.wouldAccept(score) && allows(*move)) {
                        moves.offer(score, *move);
                    }
                }
            }
        }
    }
    bool found = front.offer(campaign.score(plan), plan);
    for (const auto& entry : moves.entries()) {
        Routes next = m_routes.routesAfter(entry.solution);
        const Score score = campaign.score(next);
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
    const std::span<const int> near = m_surroundings.neighbours(hole, reach);
    if (near.empty()) {
        return std::nullopt;
    }
    const int neighbour = random.pick(near);
    return propose(hole, neighbour, kind, random.below(variantCount(kind)));
}

void CampaignMoves::jolt(Routes& plan, const Goal& goal, Random& random)
{
    const Campaign& campaign = m_surroundings.campaign();
    if (!campaign.hasLikeRigs() && random.chance(0.3)) {
        tradeRoutes(plan, random);
        return;
    }
    constexpr int draws = 70;
    const std::vector<Run> runs = runsOf(plan, campaign, 2 * campaign.rigs + random.below(35));
    assign(plan);
    std::optional<RouteMove> best;
    double least = Box::far;
    for (int draw = 0; draw < draws; ++draw) {
        // Each heading looks out of its run, over a long leg.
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
            if (const double cost = goal.cost(m_routes.lengthAfter(*move), strainAfter(*move, goal.ceiling));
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

/// Which of two unlike rigs takes which part of the ground is more than any run of small moves can change.
void CampaignMoves::tradeRoutes(Routes& plan, Random& random) const
{
    Route& one = plan[random.below(std::ssize(plan))];
    Route& other = plan[random.below(std::ssize(plan))];
    one.swap(other);
    if (random.chance(0.5)) {
        std::ranges::reverse(one);
    }
    mend(plan, m_surroundings.campaign(), m_surroundings.ownHoles());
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

Strain CampaignMoves::strainAfter(const RouteMove& move, double ceiling) const
{
    const auto [first, second] = changesOf(move);
    return move.rewriteCount == 1
               ? m_loads.strainWith(ceiling, move.rewrites[0].route, first)
               : m_loads.strainWith(ceiling, move.rewrites[0].route, first, move.rewrites[1].route, second);
}

bool CampaignMoves::allows(const RouteMove& move)
{
    const DrillRules& rules = m_surroundings.campaign().rules;
    return !rules.bindRoutes() ||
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

} // namespace rigroute
