#include "planners/drilling/search/ExactFront.h"

#include "planners/drilling/search/ExactFleetFront.h"
#include "planners/drilling/search/local/RuinAndRecreate.h"

#include <bit>
#include <cassert>

namespace rigroute::drilling {
namespace {

/// Hole h is bit h - 1.
using HoleSet = unsigned;

constexpr Millimetres impossible = std::numeric_limits<Millimetres>::max() / 4;
constexpr int stepsPerClockCheck = 64; // Reading the clock at every step would slow the search.

/// Calls `visit(part)` for each subset that has the set's first hole. Rigs are alike, so that hole may as
/// well go to the next rig, and each way to split the set is met once.
template <class Visit>
void forEachLeadingPart(HoleSet set, Visit visit) // NOLINT(misc-no-recursion): as deep as there are rigs
{
    const HoleSet rest = set & (set - 1);
    for (HoleSet left = rest;; left = (left - 1) & rest) {
        visit(set ^ left);
        if (left == 0) {
            return;
        }
    }
}

class Solver {
public:
    Solver(const Campaign& campaign, PlanFront& front, const SearchClock& clock)
        : m_campaign(campaign),
          m_front(front),
          m_clock(clock),
          m_holes(campaign.holeCount()),
          m_all((1U << m_holes) - 1),
          m_paths((m_all + 1) * m_holes, impossible),
          m_depths(m_all + 1),
          m_shortest(campaign.rigs + 1, std::vector(m_all + 1, impossible))
    {
    }

    bool solve()
    {
        findTours();
        for (int rigs = 2; rigs < m_campaign.rigs; ++rigs) {
            findShortestSplits(rigs);
        }
        split(m_all, m_campaign.rigs, 0, 0);
        return !m_stopped;
    }

private:
    Millimetres& path(HoleSet set, int last) { return m_paths[set * m_holes + last - 1]; }

    /// The shortest path through `set` from the depot and on to `next`, with its last hole (Held and Karp,
    /// 1962).
    std::pair<Millimetres, int> bestPath(HoleSet set, int next)
    {
        std::pair best{set == 0 ? m_campaign.distances(depot, next) : impossible, depot};
        for (HoleSet left = set; left != 0; left &= left - 1) {
            const int last = std::countr_zero(left) + 1;
            best = std::min(best, {path(set, last) + m_campaign.distances(last, next), last});
        }
        return best;
    }

    void findTours()
    {
        for (HoleSet set = 1; set <= m_all; ++set) {
            for (HoleSet left = set; left != 0; left &= left - 1) {
                const int last = std::countr_zero(left) + 1;
                path(set, last) = bestPath(set ^ (1U << (last - 1)), last).first;
            }
            m_shortest[1][set] = bestPath(set, depot).first;
            m_depths[set] = m_depths[set & (set - 1)] + m_campaign.depths[std::countr_zero(set) + 1];
        }
    }

    void findShortestSplits(int rigs)
    {
        // The first hole goes to the first rig, so only the sets without it are ever looked up.
        for (HoleSet set = 2; set <= m_all; set += 2) {
            Millimetres least = impossible;
            forEachLeadingPart(set, [&](HoleSet part) {
                least = std::min(least, m_shortest[1][part] + m_shortest[rigs - 1][set ^ part]);
            });
            m_shortest[rigs][set] = least;
        }
    }

    Route tourOf(HoleSet set)
    {
        Route route;
        for (int next = depot; set != 0; set ^= 1U << (next - 1)) {
            next = bestPath(set, next).second;
            route.insert(route.begin(), next);
        }
        return route;
    }

    /// Shares `set` among `rigs` in every way that could still improve the front. `squares` is the sum of
    /// the squared deviations of the rigs so far.
    void split(HoleSet set, int rigs, Millimetres distance, double squares) // NOLINT(misc-no-recursion)
    {
        if (rigs == 1) {
            Routes plan{tourOf(set)};
            std::ranges::transform(m_parts, std::back_inserter(plan),
                                   [this](HoleSet part) { return tourOf(part); });
            const Score score = m_campaign.score(plan);
            m_front.offer(score, std::move(plan));
            return;
        }
        const double mean = static_cast<double>(m_depths[m_all]) / m_campaign.rigs;
        forEachLeadingPart(set, [&](HoleSet part) { // NOLINT(misc-no-recursion)
            const Millimetres rest = m_shortest[rigs - 1][set ^ part];
            if (rest >= impossible || m_stopped) {
                return;
            }
            const double own = std::pow(static_cast<double>(m_depths[part]) - mean, 2);
            const double evenRest =
                std::pow(static_cast<double>(m_depths[set ^ part]) / (rigs - 1) - mean, 2);
            // The bound is lowered slightly, so that rounding cannot prune a plan that is on the front.
            const double bound =
                std::sqrt((squares + own + evenRest * (rigs - 1)) / (m_campaign.rigs - 1)) - 1e-4;
            if (m_front.wouldAccept(scoreOf(distance + m_shortest[1][part] + rest, bound))) {
                m_parts.push_back(part);
                split(set ^ part, rigs - 1, distance + m_shortest[1][part], squares + own);
                m_parts.pop_back();
                m_stopped = m_stopped || (++m_steps % stepsPerClockCheck == 0 && m_clock.isOver());
            }
        });
    }

    const Campaign& m_campaign;
    PlanFront& m_front;
    const SearchClock& m_clock;
    int m_holes;
    HoleSet m_all;
    std::vector<Millimetres> m_paths;
    std::vector<Millimetres> m_depths;
    std::vector<std::vector<Millimetres>> m_shortest; ///< By the number of rigs, then by set.
    std::vector<HoleSet> m_parts;
    std::uint64_t m_steps = 0;
    bool m_stopped = false;
};

} // namespace

bool isBasicModel(const Campaign& campaign)
{
    return campaign.balance == Balance::Metres && campaign.hasLikeRigs() &&
           !campaign.rules.constrainRoutes() && !campaign.rules.allowsIdleRigs;
}

bool addExactFront(const Campaign& campaign, PlanFront& front, const SearchClock& clock)
{
    assert(campaign.holeCount() <= mostExactHoles);
    if (isBasicModel(campaign)) {
        return Solver(campaign, front, clock).solve();
    }
    if (addExactFleetFront(campaign, front, clock)) {
        return true;
    }
    const SearchContext context(campaign);
    Random random(1);
    RuinAndRecreate builder(context, random);
    builder.construct({});
    front.offer(campaign.score(builder.plan()), builder.plan());
    return false;
}

} // namespace rigroute::drilling
