#pragma once

#include "base/Names.h"
#include "pareto/Topsis.h"

#include <map>

namespace rigroute {

template <>
inline const QStringList namesOf<Normalisation>{"vector", "min-max"};

/// How the user chooses a plan from a front.
struct Choice {
    Preference preference;
    std::optional<int> picked; ///< A plan of the front that was chosen by hand, over the weights.
    /// What is weighed beside the objectives, by name. Each weight is against the sum of theirs.
    std::map<QString, double> criteria;

    bool operator==(const Choice&) const = default;

    /// With a weight for each further criterion too.
    Preference fullPreference() const;
    /// Throws InputError. `remedy` says how many weights are wanted.
    void validate(std::size_t objectives, const QString& remedy) const;
};

/// A front as a choice ranks it.
struct RankedFront {
    Ranking ranking;
    std::optional<int> chosen; ///< None if every plan is over a limit.

    /// `costs` has a column for each objective and each further criterion. Any of the `plans` may be picked
    /// by hand, but only the first have a row of `costs` and are ranked.
    static RankedFront of(const CostTable& costs, int plans, const Choice& choice);
};

template <class Front>
CostTable costsOf(const Front& front)
{
    CostTable table;
    for (const auto& entry : front.entries()) {
        table.emplace_back(entry.objectives.begin(), entry.objectives.end());
    }
    return table;
}

} // namespace rigroute
