#include "planners/haulage/search/AggregateAnnealing.h"

#include "planners/haulage/search/AggregateMoves.h"
#include "planners/haulage/search/IncrementalDispatch.h"

#include <set>

namespace rigroute::haulage {
namespace {

// Weights and temperatures are in units of what one load from the wrong face costs the blend.
constexpr LogRange productionWeights{0.01, 30}; // From mattering less than the blend to outweighing it.
constexpr LogRange truckWeights{0.02, 50};      // Likewise.
constexpr LogRange startTemperatures{0.3, 3};   // Loads still move freely between faces.
constexpr double coolingRatio = 25;             // At the end, a misplaced load is hardly ever accepted.
constexpr double restartChance = 0.4;           // Starting from nothing finds other placings of the shovels.
constexpr double bestStartChance = 0.7;         // Otherwise any known plan is the start, for variety.
constexpr double softLimitsChance = 0.7;        // Other runs make the limits on grades hard by the end.
constexpr double softLimitsGrowth = 30;         // How much their weight grows where they stay soft.
constexpr int warmUpStages = 30;                // These only fill an empty plan, so they are fewer.
constexpr int mainStages = 100;                 // Also the most that quenching may add.
constexpr double quenchRate = 0.94;             // Slow, to settle differences of less than a load.
constexpr int movesPerShovel = 250;             // In a stage: more shovels have more neighbours.
constexpr int mostShovelsCounted = 24;          // Bounds the time of a stage.

} // namespace

class AggregateAnnealing::Run {
public:
    Run(const AggregateAnnealing& owner, const Front& known, bool aimsAtSum, Random random)
        : m_owner(owner),
          m_known(known),
          m_random(random),
          m_plan(owner.m_aggregate, Dispatch::idle(owner.m_mine)),
          m_trial(m_plan)
    {
        if (!aimsAtSum) {
            m_weights[byProduction] =
                m_random.logUniform(productionWeights) * owner.m_qualityPrice / owner.m_tonnePrice;
            m_weights[byTrucks] = m_random.logUniform(truckWeights) * owner.m_qualityPrice * owner.m_payload;
        }
        // More than breaking a limit by a tonne can gain in the three objectives.
        m_tonneWeight = 2 * m_weights[byProduction] * owner.m_tonnePrice + 4 * owner.m_qualityPrice +
                        m_weights[byTrucks] / owner.m_payload;
    }

    Front anneal() &&
    {
        const double loadQuality = m_owner.m_qualityPrice * m_owner.m_payload;
        if (m_known.isEmpty() || m_random.chance(restartChance)) {
            cool(m_tonneWeight * m_owner.m_payload, loadQuality, warmUpStages);
        } else {
            const auto weighed = [this](const Front::Entry& entry) { return weigh(entry.objectives); };
            const Front::Entry& start = m_random.chance(bestStartChance)
                                            ? *std::ranges::min_element(m_known.entries(), {}, weighed)
                                            : m_random.pick(m_known.entries());
            m_plan = AggregatePlan(m_owner.m_aggregate, start.solution);
        }
        cool(loadQuality * m_random.logUniform(startTemperatures), loadQuality / coolingRatio, mainStages);
        quench(loadQuality / coolingRatio);
        return std::move(m_found);
    }

private:
    double weigh(const Score& score) const
    {
        return m_weights[0] * score[0] + m_weights[1] * score[1] + m_weights[2] * score[2];
    }

    struct Evaluated {
        Score score;
        double infeasibility;
        double energy;
    };

    /// Nothing if the energy is over `ceiling`.
    std::optional<Evaluated> evaluate(const AggregatePlan& plan, double ceiling)
    {
        const Blend& blend = plan.blend();
        Evaluated found{{blend.productionCost(), blend.qualityCost(), 0}};
        // The terms come in order of the work that they take, since most moves fail on the first.
        const double forTrucks = m_weights[byTrucks] * m_fewestTrucks;
        if (weigh(found.score) + forTrucks > ceiling) {
            return std::nullopt;
        }
        found.infeasibility = blend.tonnesOutsideLimits() + plan.shovelInfeasibility();
        found.energy = weigh(found.score) + m_tonneWeight * found.infeasibility;
        if (found.energy + forTrucks > ceiling) {
            return std::nullopt;
        }
        const double grades = blend.gradeInfeasibility(m_owner.m_spreads);
        const AggregatePlan::Need need = plan.need(m_needs);
        found.score[byTrucks] = need.trucks;
        found.infeasibility += grades + need.infeasibility;
        found.energy +=
            m_weights[byTrucks] * need.trucks + m_gradeWeight * grades + m_tonneWeight * need.infeasibility;
        return found.energy > ceiling ? std::nullopt : std::optional(found);
    }

    /// The limits on the grades start soft, so that the search can cross between feasible regions.
    void cool(double hottest, double coldest, int stages)
    {

        const double softest = m_owner.m_qualityPrice / std::max(1, m_owner.m_mine.gradeCount());
        const double hardest =
            m_random.chance(softLimitsChance) ? softLimitsGrowth * softest : 4 * m_tonneWeight;
        for (int stage = 0; stage < stages && (stage == 0 || !m_owner.m_clock.isOver()); ++stage) {
            const double share = stage / (stages - 1.0);
            m_gradeWeight = LogRange{softest, hardest}.at(share);
            runStage(LogRange{hottest, coldest}.at(share));
        }
    }

    /// Cools until no worse plan is accepted: unequal payloads allow changes of far less than a load.
    void quench(double temperature)
    {
        for (int stage = 0, still = 0; stage < mainStages && still < 2 && !m_owner.m_clock.isOver();
             ++stage) {
            temperature *= quenchRate;
            still = runStage(temperature) ? 0 : still + 1;
        }
    }

    /// One stage, at one temperature. Returns whether it accepted a worse plan.
    bool runStage(double temperature)
    {
        const int moves = movesPerShovel * std::min(m_owner.m_mine.shovelCount(), mostShovelsCounted);
        bool hasRisen = false;
        Evaluated now = evaluate(m_plan, std::numeric_limits<double>::infinity()).value_or(Evaluated());
        offer(now);
        for (int move = 0; move < moves; ++move) {
            m_trial = m_plan;
            if (!moveAtRandom(m_trial, m_owner.m_mine, m_random)) {
                continue;
            }
            // A move seldom saves more than two trucks, and counting them is the slow part.
            m_fewestTrucks = now.score[byTrucks] - 2;
            if (const std::optional<Evaluated> next =
                    evaluate(m_trial, now.energy + m_random.exponential(temperature))) {
                std::swap(m_plan, m_trial);
                hasRisen = hasRisen || next->energy > now.energy + 1e-6;
                now = *next;
                offer(now);
            }
        }
        return hasRisen;
    }

    /// The count of trucks is only a bound until the trips are packed, and that is done only for a plan that
    /// may reach the front.
    void offer(const Evaluated& current)
    {
        const Score bound = penalised(current.score, current.infeasibility);
        if (covers(m_dominator, bound)) {
            return;
        }
        for (const Front* front : {static_cast<const Front*>(&m_found), &m_known}) {
            const auto dominator = std::ranges::find_if(
                front->entries(), [&](const Front::Entry& entry) { return covers(entry.objectives, bound); });
            if (dominator != front->entries().end()) {
                m_dominator = dominator->objectives;
                return;
            }
        }
        if (m_packed.insert(bound).second) {
            const IncrementalDispatch state(m_owner.m_mine, m_plan.dispatch());
            m_found.offer(state.penalisedScore(), state.dispatch());
        }
    }

    const AggregateAnnealing& m_owner;
    const Front& m_known;
    Random m_random;
    Score m_weights{1, 1, 1};
    double m_tonneWeight; ///< Of a tonne outside a limit.
    double m_gradeWeight = 0;
    double m_fewestTrucks = 0;
    AggregatePlan m_plan;
    AggregatePlan m_trial;
    AggregatePlan::KnownNeeds m_needs;
    Front m_found;
    /// The last score to dominate an offer, which is likely to dominate the next.
    Score m_dominator{std::numeric_limits<double>::infinity()};
    std::set<Score> m_packed;
};

AggregateAnnealing::AggregateAnnealing(const Mine& mine, const SearchClock& clock)
    : m_mine(mine),
      m_clock(clock),
      m_aggregate(mine),
      m_spreads(spreadsOf(mine)),
      m_tonnePrice(std::max(
          {1e-6, mine.ore.priceUnder, mine.ore.priceOver, mine.waste.priceUnder, mine.waste.priceOver}))
{
    for (const Truck& truck : mine.trucks) {
        m_payload += truck.payload / mine.truckCount();
    }
    for (int grade = 0; grade < mine.gradeCount(); ++grade) {
        m_qualityPrice +=
            m_spreads[grade] * (mine.grades[grade].priceUnder + mine.grades[grade].priceOver) / 2;
    }
    constexpr double trucksPerLoad = 0.3; // Where the blend costs nothing, a truck sets the scale.
    if (m_qualityPrice <= 1e-6) {
        m_qualityPrice = trucksPerLoad / m_payload;
    }
}

Front AggregateAnnealing::run(const Front& known, bool aimsAtSum, Random random) const
{
    return Run(*this, known, aimsAtSum, random).anneal();
}

} // namespace rigroute::haulage
