#pragma once

#include "planners/drilling/schedule/PlanEvaluator.h"

namespace rigroute::drilling {

/// How a plan turns out if drilling takes more or less time than planned. Each machine keeps its order of
/// work.
struct Forecast {
    struct Outcome {
        double finish = 0; ///< Working hours.
        QDateTime end;
        double cost = 0;
    };

    /// For each percent from 0 to 100, the finish and the cost that so many of the runs do not pass.
    std::vector<Outcome> percentiles;
    int runs = 0;

    /// The same plan and spread give the same forecast. A large campaign has fewer runs, so that it takes
    /// about a tenth of a second.
    static Forecast of(PlanEvaluator& evaluator, const Routes& plan, Spread spread);

    const Outcome& p50() const { return percentiles[50]; }
    const Outcome& p90() const { return percentiles[90]; }
};

/// A sentence that states the spread.
QString spreadText(Spread spread);

} // namespace rigroute::drilling
