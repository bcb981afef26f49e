#pragma once

#include "base/Random.h"
#include "planners/rounds/search/Roster.h"

namespace rigroute::rounds {

/// A problem with the tables that its search precomputes. It never changes, so threads share it.
struct SearchContext {
    explicit SearchContext(const Problem& given);

    const Problem& problem;
    /// As near to the true needs as the period allows: no more visits than days, and gaps that fit.
    std::vector<Need> needs;
    int visitCount = 0;
    std::vector<std::vector<int>> nearSites;
    std::vector<std::vector<int>> nearCrews;
    double reach; ///< The mean distance from a base to a site, in millimetres.
};

/// Ruin and recreate on a roster. Every visit is always made and every gap kept; long days and crews outside
/// their limits are allowed, with a penalty.
class RuinAndRecreate {
public:
    RuinAndRecreate(const SearchContext& context, Random random);

    const Roster& roster() const { return m_roster; }
    /// In days' work, as an Evaluation has it.
    double infeasibility() const;
    double penalised() const
    {
        return static_cast<double>(m_roster.cost()) + m_penaltyWeight * infeasibility();
    }
    /// The millimetres charged for a day of infeasibility.
    double penaltyWeight() const { return m_penaltyWeight; }
    void setPenaltyWeight(double penaltyWeight) { m_penaltyWeight = penaltyWeight; }

    /// Makes a roster from nothing, for the crews that are true in `crews`, as if all were employed.
    void construct(const std::vector<bool>& crews);
    /// One ruin and recreation. It is taken back if it adds more than `tolerance` to the penalised cost.
    void step(double tolerance);

private:
    struct Place {
        double cost;
        int tour;
        int place;
    };

    void takeVisit(int site, int tour);
    void takeSite(int site);
    void takeStrings(int seed);
    void takeNearSites(int seed, int count);
    void changeCrews();
    void trySwappingDays();
    bool recreate(double bound);
    void markOpenDays(int site);
    void consider(int site, int tour, Place& best);
    void considerFreeDay(int site, int crew, Place& best);
    Place bestPlace(int site);

    const SearchContext& m_context;
    const Problem& m_problem;
    Random m_random;
    Roster m_roster;
    double m_penaltyWeight;
    std::vector<int> m_taken;   ///< The sites that lack a visit.
    std::vector<char> m_isOpen; ///< By day, for the visit being placed.
    std::vector<int> m_days;
    std::vector<bool> m_isBarred; ///< By crew.
    std::vector<bool> m_isHired;  ///< By crew: it counts as employed even without a visit.
    std::vector<int> m_lastSeen;  ///< By tour.
    int m_scan = 0;
};

} // namespace rigroute::rounds
