#pragma once

#include "base/Random.h"
#include "routing/RewiredRoutes.h"

#include <array>

namespace rigroute::drilling {

/// Splits the legs in which two plans differ into cycles whose legs belong to each plan in turn. If a plan
/// gives up its legs of a cycle for the other's, each hole still has two legs. The ends of all routes count
/// as one site, and a leg has no direction.
class AlternatingCycles {
public:
    explicit AlternatingCycles(int siteCount);

    /// Where there is a choice, the split is random.
    void find(const RewiredRoutes& own, const Routes& donor, Random& random);

    int size() const { return static_cast<int>(m_cycleEnds.size()); }
    /// For each own leg of a cycle, the leg end at which the cycle enters it. The donor has a leg from its
    /// other end to the next in the list.
    std::span<const int> operator[](int cycle) const
    {
        const int begin = cycle == 0 ? 0 : m_cycleEnds[cycle - 1];
        return std::span(m_legEnds).subspan(begin, m_cycleEnds[cycle] - begin);
    }

private:
    /// The legs at each site that one plan has alone, and that no cycle has used yet.
    class UnusedLegs {
    public:
        explicit UnusedLegs(int siteCount) : m_atHole(siteCount) {}

        void clear() { m_atDepot.clear(); }
        int count(int site) const;
        void add(int site, int leg);
        int takeAny(int site, Random& random);
        void take(int site, int leg);

    private:
        struct Pair {
            std::array<int, 2> legs;
            int count;
        };
        std::vector<Pair> m_atHole;
        std::vector<int> m_atDepot;
    };
    struct Step {
        int site;   ///< From which it is taken.
        int legEnd; ///< If it is along an own leg, as every second step is.
    };

    void listDifferences(const RewiredRoutes& own, const Routes& donor);
    void compareAt(int hole, const RewiredRoutes& own, int one, int other);
    void walkFrom(int site, const RewiredRoutes& own, Random& random);

    UnusedLegs m_own;   ///< Each as its leg end at that site.
    UnusedLegs m_donor; ///< Each as the site that it leads to.
    std::vector<int> m_differing;
    std::vector<Step> m_walk;
    std::vector<std::array<int, 2>> m_stepsFrom; ///< By site: the even and odd step that left it, or -1.
    std::vector<int> m_legEnds;
    std::vector<int> m_cycleEnds;
};

} // namespace rigroute::drilling
