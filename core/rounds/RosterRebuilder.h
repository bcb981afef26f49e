#pragma once

#include "Random.h"
#include "Roster.h"

namespace rigroute::rounds {

/// A problem with what its search looks up about it. It never changes, so threads share it.
struct Briefing {
    explicit Briefing(const Problem& given);

    const Problem& problem;
    /// As near to the true needs as the period allows: no more visits than days, and gaps that fit.
    std::vector<Need> needs;
    int visitCount = 0;
    std::vector<std::vector<int>> nearSites;
    std::vector<std::vector<int>> nearCrews;
    double reach; ///< The mean way from a base to a site, in millimetres.
};

/// Ruin and recreate on a roster. Every visit is always made and every gap kept; long days and crews outside
/// their limits are allowed, at a price.
class RosterRebuilder {
public:
    RosterRebuilder(const Briefing& briefing, Random random);

    const Roster& roster() const { return m_roster; }
    /// In days' work, as an Assessment has it.
    double harm() const;
    double penalised() const { return static_cast<double>(m_roster.cost()) + m_price * harm(); }
    /// The millimetres that a day of harm is worth.
    double price() const { return m_price; }
    void setPrice(double price) { m_price = price; }

    /// Makes a roster from nothing, for the crews that are ticked, as if all were employed.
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

    const Briefing& m_briefing;
    const Problem& m_problem;
    Random m_random;
    Roster m_roster;
    double m_price;
    std::vector<int> m_taken;   ///< The sites that lack a visit.
    std::vector<char> m_isOpen; ///< By day, for the visit being placed.
    std::vector<int> m_days;
    std::vector<bool> m_isBarred; ///< By crew.
    std::vector<bool> m_isHired;  ///< By crew: it counts as employed even without a visit.
    std::vector<int> m_lastSeen;  ///< By tour.
    int m_looks = 0;
};

} // namespace rigroute::rounds
