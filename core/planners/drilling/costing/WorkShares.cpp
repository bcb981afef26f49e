#include "planners/drilling/costing/WorkShares.h"

namespace rigroute::drilling {

WorkShares::WorkShares(const CostProblem& problem, const Routes& plan)
    : m_problem(problem), m_cheapestFirst(indexList(problem.campaign.rigs))
{
    Work whole;
    for (int rig = 0; const Route& route : plan) {
        whole = whole + problem.campaign.work(route, rig++);
    }
    for (int rig = 0; rig < problem.campaign.rigs; ++rig) {
        m_hours.push_back(std::max(1e-6, problem.hoursOf(whole, rig)));
        m_prices.push_back(problem.priceOf(whole, rig));
    }
    std::ranges::stable_sort(m_cheapestFirst, {}, [this](int rig) { return m_prices[rig]; });
}

double WorkShares::shareBy(double time, int rig) const
{
    return std::max(0.0, time - m_problem.timed.paces[rig].ready) / m_hours[rig];
}

double WorkShares::earliestFinish(const RigSet& rigs) const
{
    // Each pass leaves out the rigs that come after the finish of the pass before.
    double finish = infinity;
    for (double before = 0; finish != before;) {
        before = finish;
        double rate = 0;
        double missed = 0;
        for (int rig = 0; rig < std::ssize(rigs); ++rig) {
            if (const double ready = m_problem.timed.paces[rig].ready; rigs[rig] && ready <= before) {
                rate += 1 / m_hours[rig];
                missed += ready / m_hours[rig];
            }
        }
        finish = rate > 0 ? std::min(before, (1 + missed) / rate) : before;
    }
    return finish;
}

std::vector<double> WorkShares::sharesOf(const RigSet& rigs, double deadline) const
{
    const double finish = std::max(deadline, earliestFinish(rigs));
    std::vector<double> shares(rigs.size());
    for (double left = 1; const int rig : m_cheapestFirst) {
        shares[rig] = rigs[rig] ? std::min(left, shareBy(finish, rig)) : 0;
        left -= shares[rig];
    }
    return shares;
}

std::pair<double, double> WorkShares::meritOf(const RigSet& rigs, double deadline) const
{
    double cost = 0;
    for (int rig = 0; const double share : sharesOf(rigs, deadline)) {
        cost += rigs[rig] ? share * m_prices[rig] + m_problem.rates.rigs[rig].mobilisation : 0;
        ++rig;
    }
    return {std::max(deadline, earliestFinish(rigs)), cost};
}

RigSet WorkShares::completed(RigSet rigs, Random& random) const
{
    std::vector<int> order = indexList(m_problem.campaign.rigs);
    random.shuffle(order);
    for (int hole = 1; hole <= m_problem.timed.holes; ++hole) {
        const auto mayDrill = [&](int rig) { return m_problem.allowsBundle(hole, rig); };
        if (std::ranges::none_of(order, [&](int rig) { return rigs[rig] && mayDrill(rig); })) {
            rigs[*std::ranges::find_if(order, mayDrill)] = true;
        }
    }
    return rigs;
}

RigSet WorkShares::varied(const RigSet& rigs, double deadline, int tries, Random& random) const
{
    RigSet best = rigs;
    std::pair least{infinity, infinity};
    for (int done = 0; done < tries; ++done) {
        RigSet tried = done < tries / 2 ? rigs : best;
        for (int flips = random.inRange(1, 2); flips > 0; --flips) {
            tried[random.below(std::ssize(tried))].flip();
        }
        if (tried == rigs || std::ranges::count(tried, true) == 0) {
            continue;
        }
        if (const std::pair merit = meritOf(tried, deadline); merit < least) {
            least = merit;
            best = tried;
        }
    }
    return completed(best, random);
}

RigSet WorkShares::cheapestBy(double deadline, Random& random) const
{
    const RigSet all(m_hours.size(), true);
    const RigSet fewer = varied(all, deadline, 30 * m_problem.campaign.rigs, random);
    return meritOf(fewer, deadline) < meritOf(all, deadline) ? fewer : all;
}

Routes WorkShares::divided(const Routes& plan, const RigSet& rigs, double deadline, Random& random) const
{
    Route ring;
    for (const Route& route : plan) {
        ring.insert(ring.end(), route.begin(), route.end());
    }
    const auto startsBundle = [&](std::size_t index) {
        return index == 0 ||
               m_problem.bundles[ring[index]].front() != m_problem.bundles[ring[index - 1]].front();
    };
    std::size_t first = random.chance(0.7) ? 0 : random.below(std::ssize(ring));
    while (!startsBundle(first)) {
        --first;
    }
    std::ranges::rotate(ring, ring.begin() + static_cast<std::ptrdiff_t>(first));

    const std::vector<double> shares = sharesOf(rigs, deadline);
    std::vector<int> order = indexList(m_problem.campaign.rigs);
    std::erase_if(order, [&](int rig) { return shares[rig] <= 0; });
    random.shuffle(order);
    Routes divided(plan.size());
    auto rig = order.begin();
    double left = shares[*rig];
    for (std::size_t index = 0; index < ring.size(); ++index) {
        const int hole = ring[index];
        const int before = ring[index > 0 ? index - 1 : ring.size() - 1];
        const Work work{m_problem.campaign.distances(before, hole), m_problem.campaign.depths[hole],
                        m_problem.campaign.pads.setUps(before, hole)};
        const auto share = [&] { return m_problem.hoursOf(work, *rig) / m_hours[*rig]; };
        while (left < share() / 2 && rig + 1 != order.end() && startsBundle(index)) {
            left += shares[*++rig];
        }
        left -= share();
        divided[*rig].push_back(hole);
    }
    return divided;
}

} // namespace rigroute::drilling
