#include "Result.h"

namespace rigroute {

QStringList Result::idsOf(const Route& route) const
{
    QStringList ids;
    for (const int hole : route) {
        ids.append(sites[hole].id);
    }
    return ids;
}

Millimetres Result::drilled(const Route& route) const
{
    Millimetres sum = 0;
    for (const int hole : route) {
        sum += sites[hole].depth;
    }
    return sum;
}

CostTable Result::costs() const
{
    CostTable table;
    for (const Plan& each : front.entries()) {
        table.emplace_back(each.objectives.begin(), each.objectives.end());
    }
    return table;
}

std::vector<std::pair<int, int>> legsOf(const PlanFront& front)
{
    // A site is left for few others, so its own short list is quicker to search than a set of all legs.
    std::vector<std::vector<int>> onward;
    std::vector<std::pair<int, int>> legs;
    for (const Plan& plan : front.entries()) {
        for (const Route& route : plan.solution) {
            forEachLeg(route, [&](int from, int to) {
                onward.resize(std::max<std::size_t>(onward.size(), from + 1));
                if (std::ranges::find(onward[from], to) == onward[from].end()) {
                    onward[from].push_back(to);
                    legs.emplace_back(from, to);
                }
            });
        }
    }
    std::ranges::sort(legs);
    return legs;
}

Verdict Verdict::of(const Result& result, const Choice& choice)
{
    Verdict verdict{topsis(result.costs(), choice.preference)};
    if (choice.picked && *choice.picked >= 0 && *choice.picked < result.front.size()) {
        verdict.chosen = choice.picked;
    } else if (!verdict.ranking.order.empty()) {
        verdict.chosen = verdict.ranking.order.front();
    }
    return verdict;
}

} // namespace rigroute
