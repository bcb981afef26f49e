#include "Refill.h"

#include <cmath>

namespace rigroute::haulage {
namespace {

class Refill {
public:
    Refill(Pool& pool, const Mine& mine, Random& random)
        : m_pool(pool),
          m_mine(mine),
          m_random(random),
          m_aims(random.chance(0.5) ? std::array{mine.waste.goal, mine.ore.goal}
                                    : std::array{pool.blend().tonnes(false), pool.blend().tonnes(true)}),
          m_fresh(random.chance(0.5) ? random.below(pool.classCount()) : none)
    {
    }

    bool run()
    {
        m_random.chance(0.25) ? takeTruck() : takeLoads();
        // Twice round the gaps, since a smaller truck needs more loads for the same tonnes.
        for (int turn = 0; turn < 2 * m_gapCount; ++turn) {
            addBestLoad(m_gaps[turn % m_gapCount]);
        }
        return m_gapCount > 0;
    }

private:
    void take(int shovel, int kind)
    {
        if (m_gapCount < std::ssize(m_gaps) && m_pool.add(shovel, kind, -1)) {
            m_gaps[m_gapCount++] = shovel;
        }
    }

    void takeLoads()
    {
        for (int count = m_random.inRange(1, 4); count > 0; --count) {
            const int shovel = m_random.below(m_mine.shovelCount());
            take(shovel, classAt(shovel, m_pool, m_random));
        }
    }

    /// Until a class can do with one truck fewer.
    void takeTruck()
    {
        const int first = m_random.below(m_mine.shovelCount());
        const int kind = classAt(first, m_pool, m_random);
        const Ticks left = timeBooked(kind) - m_pool.truckOf(kind).time;
        for (int step = 0; step < m_mine.shovelCount(); ++step) {
            const int shovel = (first + step) % m_mine.shovelCount();
            for (int count = m_pool.loads(shovel, kind); count > 0 && m_pool.timeUsed(kind) > left; --count) {
                take(shovel, kind);
            }
        }
    }

    /// That of the whole trucks that a class has at work.
    Ticks timeBooked(int kind) const
    {
        const Ticks each = std::max<Ticks>(1, m_pool.truckOf(kind).time);
        return (m_pool.timeUsed(kind) + each - 1) / each * each;
    }

    bool hasRoom(int shovel, int kind) const
    {
        const Ticks after = m_pool.timeUsed(kind) + m_mine.faces[m_pool.faceOf(shovel)].cycle;
        return after <= m_pool.timeOf(kind) && (kind == m_fresh || after <= timeBooked(kind)) &&
               m_pool.canLoad(shovel, kind);
    }

    /// Any load while there is room for two, and then the one that comes nearest the aim, if that is a gain.
    void addBestLoad(int shovel)
    {
        const bool isOre = m_mine.faces[m_pool.faceOf(shovel)].isOre;
        const double lack = m_aims[isOre ? 1 : 0] - m_pool.blend().tonnes(isOre);
        int best = none;
        double least = lack;
        const int first = m_random.below(m_pool.classCount());
        for (int step = 0; step < m_pool.classCount() && least > 0; ++step) {
            const int kind = (first + step) % m_pool.classCount();
            const double payload = m_pool.truckOf(kind).payload;
            const double miss = lack > 1.7 * payload ? 0 : std::abs(lack - payload);
            if (miss < least && hasRoom(shovel, kind)) {
                best = kind;
                least = miss;
            }
        }
        if (best != none) {
            m_pool.add(shovel, best, 1);
        }
    }

    Pool& m_pool;
    const Mine& m_mine;
    Random& m_random;
    std::array<double, 2> m_aims; ///< The tonnes of waste and of ore.
    int m_fresh;                  ///< The class that may put another truck to work.
    std::array<int, 16> m_gaps{}; ///< The shovel of each load that was taken out.
    int m_gapCount = 0;
};

} // namespace

int classAt(int shovel, const Pool& pool, Random& random)
{
    const int first = random.below(pool.classCount());
    for (int step = 0; step < pool.classCount(); ++step) {
        if (const int kind = (first + step) % pool.classCount(); pool.loads(shovel, kind) > 0) {
            return kind;
        }
    }
    return first;
}

bool refill(Pool& pool, const Mine& mine, Random& random)
{
    return Refill(pool, mine, random).run();
}

} // namespace rigroute::haulage
