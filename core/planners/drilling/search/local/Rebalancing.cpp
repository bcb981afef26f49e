#include "planners/drilling/search/local/Rebalancing.h"

#include "base/Random.h"
#include "planners/drilling/search/local/Transfers.h"

namespace rigroute::drilling {
namespace {

constexpr int beamWidth = 12;
constexpr int mostTransfers = 40; // In one set.
constexpr int patience = 2;       // Transfers in a row that may bring no gain.

/// The plan after a set of transfers.
struct State {
    std::vector<int> transfers;
    std::uint64_t key; ///< The same for any order of them.
    Millimetres length;
    Workloads loads;
};

/// A state with one more transfer.
struct Step {
    double cost;
    std::uint64_t key;
    int state;
    int transfer;
};

class BeamSearch {
public:
    BeamSearch(const SearchContext& context, const Routes& plan, const EpsilonConstraint& constraint,
               LocalArchive& archive)
        : m_campaign(context.campaign()),
          m_plan(plan),
          m_constraint(constraint),
          m_archive(archive),
          m_routes(m_campaign.distances, m_campaign.depths, m_campaign.ends, m_campaign.pads)
    {
        m_routes.assign(plan);
        // Enough to choose from along every border, yet quick to try.
        m_transfers =
            cheapestTransfers(context, m_routes, std::clamp(m_campaign.holeCount() * 3 / 2, 100, 800));
        m_beam.push_back({{}, 0, m_routes.length(), Workloads(m_campaign)});
        m_beam.front().loads.assign(m_routes.works());
    }

    void run()
    {
        double least = infinity;
        for (int idle = 0, depth = 0; idle < patience && depth < mostTransfers; ++depth) {
            m_steps.clear();
            m_mostCost = infinity;
            for (int state = 0; state < std::ssize(m_beam); ++state) {
                expand(state);
            }
            keepBestSteps();
            if (m_steps.empty()) {
                return;
            }
            idle = m_steps.front().cost < least ? 0 : idle + 1;
            least = std::min(least, m_steps.front().cost);
            m_beam = collect(m_steps, [this](const Step& step) { return after(step); });
        }
    }

private:
    void expand(int index)
    {
        const State& state = m_beam[index];
        const Workloads::Excess excesses(state.loads, m_constraint.ceiling);
        double leastExcess = infinity;
        for (int next = 0; next < std::ssize(m_transfers); ++next) {
            const Transfer& transfer = m_transfers[next];
            const auto& [one, other] = transfer.sides;
            const Millimetres length = state.length + transfer.added;
            const double excess = excesses.with(one.rig, one.change, other.rig, other.change);
            const double cost = m_constraint.cost(length, {.excess = excess});
            if ((cost >= m_mostCost && excess >= leastExcess) ||
                std::ranges::any_of(state.transfers,
                                    [&](int made) { return transfer.overlaps(m_transfers[made]); })) {
                continue;
            }
            // The transfers come in order of length, so only one that is better balanced can be
            // non-dominated.
            if (excess < leastExcess) {
                leastExcess = excess;
                offer(state, transfer);
            }
            if (cost < m_mostCost) {
                m_steps.push_back({cost, state.key ^ Random(next).next(), index, next});
            }
        }
        if (std::ssize(m_steps) > 3 * beamWidth) {
            keepBestSteps();
        }
    }

    void keepBestSteps()
    {
        std::ranges::sort(m_steps, {}, [](const Step& step) {
            return std::tuple(step.cost, step.key, step.state, step.transfer);
        });
        m_steps.erase(std::ranges::unique(m_steps, {}, &Step::key).begin(), m_steps.end());
        if (std::ssize(m_steps) >= beamWidth) {
            m_steps.resize(beamWidth);
            m_mostCost = m_steps.back().cost;
        }
    }

    State after(const Step& step) const
    {
        State state = m_beam[step.state];
        state.transfers.push_back(step.transfer);
        state.key = step.key;
        state.length += m_transfers[step.transfer].added;
        for (const Transfer::Side& side : m_transfers[step.transfer].sides) {
            state.loads.add(side.rig, side.change);
        }
        return state;
    }

    void offer(const State& state, const Transfer& last)
    {
        const auto& [one, other] = last.sides;
        const Score score =
            state.loads.score(state.length + last.added,
                              state.loads.measureWith(0, one.rig, one.change, other.rig, other.change));
        if (!m_archive.wouldAccept(score)) {
            return;
        }
        for (const int made : state.transfers) {
            m_transfers[made].make(m_routes);
        }
        last.make(m_routes);
        m_routes.trace();
        Routes plan = m_plan;
        m_routes.writeTraced(plan);
        m_routes.restore();
        if (m_campaign.allows(plan)) {
            m_archive.add(score, std::move(plan));
        }
    }

    const Campaign& m_campaign;
    const Routes& m_plan;
    EpsilonConstraint m_constraint;
    LocalArchive& m_archive;
    RewiredRoutes m_routes;
    std::vector<Transfer> m_transfers;
    std::vector<State> m_beam;
    std::vector<Step> m_steps;
    double m_mostCost = infinity; ///< Of a step that may still enter the next beam.
};

} // namespace

void rebalance(const SearchContext& context, const Routes& plan, const EpsilonConstraint& constraint,
               LocalArchive& archive)
{
    BeamSearch(context, plan, constraint, archive).run();
}

} // namespace rigroute::drilling
