#include "settings/Choice.h"

#include "base/Messages.h"

#include <numeric>

namespace rigroute {

Preference Choice::fullPreference() const
{
    Preference full = preference;
    const double sum = std::reduce(full.weights.begin(), full.weights.end());
    for (double& weight : full.weights) {
        weight /= criteria.empty() || sum == 0 ? 1 : sum;
    }
    for (const auto& [name, weight] : criteria) {
        full.weights.push_back(weight);
    }
    return full;
}

void Choice::validate(std::size_t objectives, const QString& remedy) const
{
    if (preference.weights.size() != objectives || preference.limits.size() != objectives) {
        throw InputError(remedy);
    }
    for (const double weight : preference.weights) {
        requireWithin(tr("A weight"), weight, 0, 1e9);
    }
    for (const auto& [name, weight] : criteria) {
        requireWithin(tr("A weight"), weight, 0, 1e9);
    }
    for (const std::optional<double>& limit : preference.limits) {
        requireWithin(tr("A limit on the plans"), limit, 0, 1e12);
    }
}

RankedFront RankedFront::of(const CostTable& costs, int plans, const Choice& choice)
{
    RankedFront ranked{topsis(costs, choice.fullPreference())};
    ranked.ranking.closeness.resize(plans);
    if (choice.picked && *choice.picked >= 0 && *choice.picked < plans) {
        ranked.chosen = choice.picked;
    } else if (!ranked.ranking.order.empty()) {
        ranked.chosen = ranked.ranking.order.front();
    }
    return ranked;
}

} // namespace rigroute
