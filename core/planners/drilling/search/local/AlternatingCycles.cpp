#include "planners/drilling/search/local/AlternatingCycles.h"

namespace rigroute::drilling {

int AlternatingCycles::UnusedLegs::count(int site) const
{
    return site == depot ? static_cast<int>(m_atDepot.size()) : m_atHole[site].count;
}

void AlternatingCycles::UnusedLegs::add(int site, int leg)
{
    if (site == depot) {
        m_atDepot.push_back(leg);
    } else {
        m_atHole[site].legs[m_atHole[site].count++] = leg;
    }
}

int AlternatingCycles::UnusedLegs::takeAny(int site, Random& random)
{
    const int leg =
        (site == depot ? m_atDepot.data() : m_atHole[site].legs.data())[random.below(count(site))];
    take(site, leg);
    return leg;
}

void AlternatingCycles::UnusedLegs::take(int site, int leg)
{
    if (site == depot) {
        *std::ranges::find(m_atDepot, leg) = m_atDepot.back();
        m_atDepot.pop_back();
    } else {
        auto& [legs, count] = m_atHole[site];
        legs[0] = legs[0] == leg ? legs[1] : legs[0];
        --count;
    }
}

AlternatingCycles::AlternatingCycles(int siteCount)
    : m_own(siteCount), m_donor(siteCount), m_stepsFrom(siteCount, {-1, -1})
{
}

void AlternatingCycles::find(const RewiredRoutes& own, const Routes& donor, Random& random)
{
    m_legEnds.clear();
    m_cycleEnds.clear();
    listDifferences(own, donor);
    for (const int hole : m_differing) {
        while (m_own.count(hole) > 0) {
            walkFrom(hole, own, random);
        }
    }
    // Legs are left over only if the plans differ in the number of idle rigs.
    for (const int hole : m_differing) {
        while (m_donor.count(hole) > 0) {
            m_donor.takeAny(hole, random);
        }
    }
}

void AlternatingCycles::listDifferences(const RewiredRoutes& own, const Routes& donor)
{
    m_own.clear();
    m_donor.clear();
    m_differing.clear();
    for (const Route& route : donor) {
        for (std::size_t i = 0; i < route.size(); ++i) {
            compareAt(route[i], own, i == 0 ? depot : route[i - 1],
                      i + 1 == route.size() ? depot : route[i + 1]);
        }
    }
}

/// `one` and `other` are the sites beside the hole in the donor.
inline void AlternatingCycles::compareAt(int hole, const RewiredRoutes& own, int one, int other)
{
    const int position = own.positionOf(hole);
    const int before = own.siteAt(position - 1);
    const int after = own.siteAt(position + 1);
    if (before + after == one + other && (before == one || before == other)) {
        return;
    }
    m_differing.push_back(hole);
    if (before == other || after == one) {
        std::swap(one, other);
    }
    const auto addIfDifferent = [&](int legEnd, int ownSide, int donorSide) {
        if (ownSide == donorSide) {
            return;
        }
        m_own.add(hole, legEnd);
        m_donor.add(hole, donorSide);
        if (ownSide == depot) {
            m_own.add(depot, legEnd ^ 1);
        }
        if (donorSide == depot) {
            m_donor.add(depot, hole);
        }
    };
    addIfDifferent(2 * position - 1, before, one);
    addIfDifferent(2 * position, after, other);
}

/// Takes own legs and the donor's in turn. Each time that the walk could repeat a step, a cycle is split off.
void AlternatingCycles::walkFrom(int site, const RewiredRoutes& own, Random& random)
{
    const auto shortenTo = [this](std::size_t steps) {
        for (; m_walk.size() > steps; m_walk.pop_back()) {
            m_stepsFrom[m_walk.back().site][(m_walk.size() - 1) % 2] = -1;
        }
    };
    do {
        const std::size_t parity = m_walk.size() % 2;
        UnusedLegs& unused = parity == 0 ? m_own : m_donor;
        if (unused.count(site) == 0) {
            break;
        }
        const int leg = unused.takeAny(site, random);
        const int next = parity == 0 ? own.siteAt(RewiredRoutes::positionAt(leg ^ 1)) : leg;
        unused.take(next, parity == 0 ? leg ^ 1 : site);
        m_stepsFrom[site][parity] = static_cast<int>(m_walk.size());
        m_walk.push_back({site, leg});
        site = next;
        if (const int first = m_stepsFrom[site][1 - parity]; first >= 0) {
            for (std::size_t step = first + first % 2; step < m_walk.size(); step += 2) {
                m_legEnds.push_back(m_walk[step].legEnd);
            }
            m_cycleEnds.push_back(static_cast<int>(m_legEnds.size()));
            shortenTo(first);
        }
    } while (!m_walk.empty());
    shortenTo(0);
}

} // namespace rigroute::drilling
