#pragma once

#include "planners/rounds/search/Rounds.h"

namespace rigroute::rounds {

/// A tour for each crew on each day, to which visits are added and from which they are taken, with running
/// totals and undo. A tour's number is its crew's times the days, plus its day.
class Roster {
public:
    explicit Roster(const Problem& problem);

    int tourOf(int crew, int day) const { return crew * m_problem->days + day; }
    int crewOf(int tour) const { return tour / m_problem->days; }
    int dayOf(int tour) const { return tour % m_problem->days; }
    const Route& sitesOf(int tour) const { return m_tours[tour].sites; }
    const std::vector<int>& toursAt(int site) const { return m_toursAt[site]; }
    int visitsBy(int crew) const { return m_visitsBy[crew]; }

    Millimetres cost() const { return m_cost; }
    Milliseconds overtime() const { return m_overtime; }
    int visitsOutsideLimits() const { return m_visitsOutsideLimits; }

    /// Where in a tour a site adds the least, and what it adds there.
    struct Insertion {
        int place;
        Millimetres detour;
        Milliseconds overtime;
    };
    Insertion bestInsertion(int site, int tour) const;
    /// Whether a crew's visit would be the first of its own to a site that another crew visits.
    bool wouldSplit(int site, int crew) const;

    void add(int site, int tour, int place);
    void remove(int site, int tour);
    /// Lets two tours of one crew change days, which costs nothing. It cannot be taken back.
    void swapDays(int tour, int other);

    void keep() { m_log.clear(); }
    void undo();
    DayTours dayTours() const;

private:
    struct Tour {
        Route sites;
        Millimetres length = 0;
        Milliseconds service = 0;
    };
    struct Change {
        int site;
        int tour;
        int place;
        bool isAdded;
    };

    Milliseconds overtimeOf(Millimetres length, Milliseconds service) const;
    Millimetres detour(int site, int tour, int place) const;
    void apply(const Change& change);

    const Problem* m_problem;
    std::vector<Tour> m_tours;
    std::vector<std::vector<int>> m_toursAt;
    std::vector<int> m_visitsBy;
    Millimetres m_cost = 0;
    Milliseconds m_overtime = 0;
    int m_visitsOutsideLimits = 0;
    std::vector<Change> m_log;
};

} // namespace rigroute::rounds
