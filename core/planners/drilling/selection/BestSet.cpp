#include "planners/drilling/selection/BestSet.h"

#include <set>

namespace rigroute::drilling {
namespace {

class SetChooser {
public:
    SetChooser(const SelectionProblem& problem, const MeasuredSet& whole, const SetSettings& settings,
               const Measure& measure, const Job& job)
        : m_problem(problem),
          m_settings(settings),
          m_measure(measure),
          m_job(job),
          m_best(whole),
          m_guide(whole),
          m_tried{whole.estimate.holes}
    {
    }

    MeasuredSet run()
    {
        if (!m_settings.firstGuess.empty()) {
            measure(estimateOf(m_problem, m_settings.firstGuess, m_settings.limit));
        }
        for (int count = 0; !fits(m_best) || count < m_settings.measurements; ++count) {
            // Until one fits, each failure has the next aim further under the limit.
            const double aim = fits(m_best) ? 1 : std::pow(0.97, std::max(0, count - 1) * count / 2.0);
            const std::optional<Estimate> next = nextSet(aim, count);
            if (!next) {
                break;
            }
            measure(*next);
        }
        for (const std::vector<int>& order : m_settings.baselines) {
            GrowingSet set(m_problem, m_settings.limit);
            for (auto hole = order.begin(); hole != order.end() && fits(m_best); ++hole) {
                set.add(*hole);
                if (const Estimate part = set.estimate(); isWorthMore(part) && !measure(part)) {
                    break;
                }
            }
        }
        return m_best;
    }

private:
    double shareOf(const MeasuredSet& set) const { return set.usage.shareOf(m_settings.limit); }
    bool fits(const MeasuredSet& set) const { return shareOf(set) <= 1; }
    bool isWorthMore(const Estimate& set) const
    {
        return !fits(m_best) || set.value > m_best.estimate.value * (1 + 1e-12);
    }

    /// Returns whether it fits.
    bool measure(const Estimate& set)
    {
        const double done =
            std::min(1.0, static_cast<double>(m_tried.size()) / (m_settings.measurements + 3));
        m_job.report(done);
        const std::optional<Usage> usage =
            m_tried.insert(set.holes).second ? m_measure(set.holes, m_job.quiet()) : std::nullopt;
        m_job.throwIfStopped();
        if (!usage) {
            return false;
        }
        const MeasuredSet measured{set, *usage};
        if (std::abs(std::log(shareOf(measured))) < std::abs(std::log(shareOf(m_guide)))) {
            m_guide = measured;
        }
        if (fits(measured) || (!fits(m_best) && shareOf(measured) < shareOf(m_best))) {
            m_best = measured;
        }
        if (!fits(measured)) {
            m_failures.push_back(set.holes);
        }
        return fits(measured);
    }

    bool isOpen(const Estimate& set) const
    {
        return isWorthMore(set) && !m_tried.contains(set.holes) &&
               std::ranges::none_of(m_failures, [&](const HoleSet& failed) {
                   return std::ranges::includes(set.holes, failed);
               });
    }

    /// The most valuable set that should fit, else the one that should come nearest, if that is near.
    std::optional<Estimate> nextSet(double aim, int count)
    {
        const Usage correction = m_guide.correction();
        const Usage limit = m_settings.limit * Usage{aim / correction.cost, aim / correction.hectares};
        const bool isSmall = m_problem.holeCount() <= mostHolesEnumerated;
        if (count == 0 || (!isSmall && std::abs(std::log(limit.shareOf(m_searched))) > 0.015)) {
            std::ranges::move(promisingSets(m_problem, limit, m_settings.seed, m_job.quiet()),
                              std::back_inserter(m_pool));
            m_searched = limit;
        }
        for (int hole = 1; count == 0 && !isSmall && hole <= m_problem.holeCount(); ++hole) {
            m_pool.push_back(estimateOf(m_problem, {hole}, limit));
        }
        const auto rank = [&](const Estimate& set) {
            const double share = set.usage.shareOf(limit);
            return std::pair(share <= 1 ? -set.value : infinity, share);
        };
        std::erase_if(m_pool, [this](const Estimate& set) { return !isOpen(set); });
        const auto next = std::ranges::min_element(m_pool, {}, rank);
        // The model is roughest for a few holes, where a single road matters.
        const double doubt = next == m_pool.end() ? 0 : 1.1 + 2.0 / static_cast<double>(next->holes.size());
        constexpr int mostVainTries = 40;
        if (next == m_pool.end() || count > m_settings.measurements + mostVainTries ||
            (count > 0 && next->usage.shareOf(limit) * aim > doubt &&
             (fits(m_best) || m_best.estimate.holes.size() == 1))) {
            return std::nullopt;
        }
        return *next;
    }

    const SelectionProblem& m_problem;
    const SetSettings& m_settings;
    const Measure& m_measure;
    const Job& m_job;
    MeasuredSet m_best;
    MeasuredSet m_guide; ///< The set that was measured nearest to the limit.
    std::set<HoleSet> m_tried;
    std::vector<HoleSet> m_failures;
    std::vector<Estimate> m_pool;
    Usage m_searched; ///< The limit that the pool was last filled for.
};

} // namespace

Usage MeasuredSet::correction() const
{
    const auto ratio = [](double measured, double estimated) {
        return measured > 0 && estimated > 0 ? measured / estimated : 1;
    };
    return {ratio(usage.cost, estimate.usage.cost), ratio(usage.hectares, estimate.usage.hectares)};
}

MeasuredSet bestSet(const SelectionProblem& problem, const MeasuredSet& whole, const SetSettings& settings,
                    const Measure& measure, const Job& job)
{
    return whole.usage.shareOf(settings.limit) <= 1
               ? whole
               : SetChooser(problem, whole, settings, measure, job).run();
}

} // namespace rigroute::drilling
