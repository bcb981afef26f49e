#include "PoolAnnealing.h"

#include "Ledger.h"
#include "PoolMoves.h"

#include <cmath>
#include <set>

namespace rigroute::haulage {
namespace {

double between(double low, double high, double share)
{
    return low * std::pow(high / low, share);
}

} // namespace

class PoolAnnealing::Run {
public:
    Run(const PoolAnnealing& owner, const Front& known, bool aimsAtSum, Random random)
        : m_owner(owner),
          m_known(known),
          m_random(random),
          m_pool(owner.m_mine, owner.m_classes, Dispatch::idle(owner.m_mine)),
          m_trial(m_pool)
    {
        if (!aimsAtSum) {
            // From a load that matters less than the blend it spoils, up to one that outweighs everything.
            m_weights[byProduction] =
                between(0.01, 30, m_random.unit()) * owner.m_qualityPrice / owner.m_tonnePrice;
            m_weights[byTrucks] = between(0.02, 50, m_random.unit()) * owner.m_qualityPrice * owner.m_payload;
        }
        m_tonneWeight = 2 * m_weights[byProduction] * owner.m_tonnePrice + 4 * owner.m_qualityPrice +
                        m_weights[byTrucks] / owner.m_payload;
    }

    Front anneal() &&
    {
        const double loadQuality = m_owner.m_qualityPrice * m_owner.m_payload;
        if (m_known.isEmpty() || m_random.chance(0.4)) {
            cool(m_tonneWeight * m_owner.m_payload, loadQuality, 30);
        } else {
            const auto weighed = [this](const Front::Entry& entry) { return weigh(entry.objectives); };
            const Front::Entry& start = m_random.chance(0.7)
                                            ? *std::ranges::min_element(m_known.entries(), {}, weighed)
                                            : m_random.pick(m_known.entries());
            m_pool = Pool(m_owner.m_mine, m_owner.m_classes, start.solution);
        }
        cool(loadQuality * between(0.3, 3, m_random.unit()), loadQuality / 25, 100);
        freeze(loadQuality / 25);
        return std::move(m_found);
    }

private:
    double weigh(const Score& score) const
    {
        return m_weights[0] * score[0] + m_weights[1] * score[1] + m_weights[2] * score[2];
    }

    struct Reading {
        Score score;
        double amiss;
        double energy;
    };

    /// Nothing if the energy is over `ceiling`.
    std::optional<Reading> read(const Pool& pool, double ceiling)
    {
        const Blend& blend = pool.blend();
        Reading found{
            {blend.productionCost(), blend.qualityCost(), 0}, blend.tonnesAmiss() + pool.shovelsAmiss(), 0};
        found.energy = weigh(found.score) + m_tonneWeight * found.amiss;
        if (found.energy + m_weights[byTrucks] * m_fewestTrucks > ceiling) {
            return std::nullopt;
        }
        const double grades = blend.gradesAmiss(m_owner.m_spreads);
        const Pool::Need need = pool.need(m_batches);
        found.score[byTrucks] = need.trucks;
        found.amiss += grades + need.amiss;
        found.energy +=
            m_weights[byTrucks] * need.trucks + m_gradeWeight * grades + m_tonneWeight * need.amiss;
        return found.energy > ceiling ? std::nullopt : std::optional(found);
    }

    /// The limits on the grades start soft, so that the walk can cross from one feasible island to the next.
    void cool(double hottest, double coldest, int stages)
    {

        const double softest = m_owner.m_qualityPrice / std::max(1, m_owner.m_mine.gradeCount());
        const double hardest = m_random.chance(0.7) ? 30 * softest : 4 * m_tonneWeight;
        for (int stage = 0; stage < stages && (stage == 0 || !m_owner.m_clock.isOver()); ++stage) {
            const double share = stage / (stages - 1.0);
            m_gradeWeight = between(softest, hardest, share);
            wander(between(hottest, coldest, share));
        }
    }

    /// Where payloads differ, a plan can still change by far less than a load. This cools on until it does
    /// not.
    void freeze(double heat)
    {
        for (int stage = 0, still = 0; stage < 100 && still < 2 && !m_owner.m_clock.isOver(); ++stage) {
            heat *= 0.94;
            still = wander(heat) ? 0 : still + 1;
        }
    }

    /// One stage, at one heat. Returns whether it ever went uphill.
    bool wander(double heat)
    {
        const int moves = 250 * std::min(m_owner.m_mine.shovelCount(), 24);
        bool hasRisen = false;
        Reading now = read(m_pool, std::numeric_limits<double>::infinity()).value_or(Reading());
        offer(now);
        for (int move = 0; move < moves; ++move) {
            m_trial = m_pool;
            if (!moveAtRandom(m_trial, m_owner.m_mine, m_random)) {
                continue;
            }
            // A move seldom saves more than two trucks, and counting them is the dear part.
            m_fewestTrucks = now.score[byTrucks] - 2;
            if (const std::optional<Reading> next =
                    read(m_trial, now.energy - heat * std::log(1 - m_random.unit()))) {
                std::swap(m_pool, m_trial);
                hasRisen = hasRisen || next->energy > now.energy + 1e-6;
                now = *next;
                offer(now);
            }
        }
        return hasRisen;
    }

    /// The count of trucks is only a bound until the trips are packed, and that is done only for a plan that
    /// may reach the front.
    void offer(const Reading& reading)
    {
        const Score hoped = penalised(reading.score, reading.amiss);
        if (covers(m_rival, hoped)) {
            return;
        }
        for (const Front* front : {static_cast<const Front*>(&m_found), &m_known}) {
            const auto rival = std::ranges::find_if(
                front->entries(), [&](const Front::Entry& entry) { return covers(entry.objectives, hoped); });
            if (rival != front->entries().end()) {
                m_rival = rival->objectives;
                return;
            }
        }
        if (m_packed.insert(hoped).second) {
            const Ledger ledger(m_owner.m_mine, m_pool.dispatch());
            m_found.offer(ledger.penalisedScore(), ledger.dispatch());
        }
    }

    const PoolAnnealing& m_owner;
    const Front& m_known;
    Random m_random;
    Score m_weights{1, 1, 1};
    double m_tonneWeight; ///< Of a tonne outside a limit.
    double m_gradeWeight = 0;
    double m_fewestTrucks = 0;
    Pool m_pool;
    Pool m_trial;
    std::vector<Batch> m_batches;
    Front m_found;
    Score m_rival{std::numeric_limits<double>::infinity()}; ///< The last plan to beat an offer, which likely
                                                            ///< beats the next.
    std::set<Score> m_packed;
};

PoolAnnealing::PoolAnnealing(const Mine& mine, const SearchClock& clock)
    : m_mine(mine),
      m_clock(clock),
      m_classes(classesOf(mine)),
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
    // Where the blend costs nothing, a truck sets the scale.
    m_qualityPrice = m_qualityPrice > 1e-6 ? m_qualityPrice : 0.3 / m_payload;
}

Front PoolAnnealing::run(const Front& known, bool aimsAtSum, Random random) const
{
    return Run(*this, known, aimsAtSum, random).anneal();
}

} // namespace rigroute::haulage
