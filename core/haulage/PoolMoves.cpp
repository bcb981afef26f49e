#include "PoolMoves.h"

#include "Refill.h"

#include <cmath>

namespace rigroute::haulage {
namespace {

class Mover {
public:
    Mover(Pool& pool, const Mine& mine, Random& random) : m_pool(pool), m_mine(mine), m_random(random) {}

    bool move()
    {
        // The more the trucks differ, the more of the search is about which of them do the work.
        if (m_random.chance(0.15 * (1 - 1.0 / m_pool.classCount()))) {
            return refill(m_pool, m_mine, m_random);
        }
        const int shovel = anyShovel();
        const int draw = m_random.below(100);
        if (draw < 8) {
            return m_pool.add(shovel, classFor(shovel), m_random.chance(0.5) ? 1 : -1);
        }
        if (draw < 50) {
            const int other = anyShovel();
            const bool trades = m_pool.classCount() > 1 && m_random.chance(0.6);
            return transfer(shovel, other) &&
                   (draw < 36 || (trades ? transfer(other, shovel) : transfer(anyShovel(), anyShovel())));
        }
        if (draw < 80) {
            return relocate(shovel) &&
                   (draw < 68 || transfer(shovel, anyShovel()) || transfer(anyShovel(), shovel));
        }
        if (draw < 88) {
            return exchange(shovel, anyShovel());
        }
        if (draw < 94) {
            return convert(shovel, anyShovel());
        }
        return m_pool.tonnes(shovel) > tolerance ? close(shovel) : open(shovel);
    }

private:
    int anyShovel() { return m_random.below(m_mine.shovelCount()); }

    /// One that the shovel can load, if a few draws find one.
    int classFor(int shovel)
    {
        int kind = m_random.below(m_pool.classCount());
        for (int draw = 0; draw < 4 && !m_pool.canLoad(shovel, kind); ++draw) {
            kind = m_random.below(m_pool.classCount());
        }
        return kind;
    }

    bool transfer(int from, int to)
    {
        const int kind = classAt(from, m_pool, m_random);
        const int count =
            m_random.chance(0.6) ? 1 : std::min(m_pool.loads(from, kind), m_random.inRange(2, 5));
        return from != to && m_pool.canLoad(to, kind) && m_pool.add(from, kind, -count) &&
               m_pool.add(to, kind, count);
    }

    /// A shovel that stood at the new face takes the old one.
    bool relocate(int shovel)
    {
        const int face = m_random.below(m_mine.faceCount());
        const int other = m_pool.shovelAt(face);
        if (other != none) {
            m_pool.place(other, m_pool.faceOf(shovel));
        }
        m_pool.place(shovel, face);
        return other != shovel;
    }

    /// Two shovels change places, and the loads stay at their faces.
    bool exchange(int a, int b)
    {
        const int face = m_pool.faceOf(a);
        m_pool.place(a, m_pool.faceOf(b));
        m_pool.place(b, face);
        for (int kind = 0; kind < m_pool.classCount(); ++kind) {
            const int more = m_pool.loads(b, kind) - m_pool.loads(a, kind);
            if (more != 0 && !(m_pool.add(a, kind, more) && m_pool.add(b, kind, -more))) {
                return false;
            }
        }
        return a != b;
    }

    /// Some loads go, and about as many tonnes come by another class of truck.
    bool convert(int from, int to)
    {
        const int old = classAt(from, m_pool, m_random);
        const int kind = classFor(to);
        const int count = m_random.inRange(1, 8);
        const double tonnes = count * m_pool.truckOf(old).payload;
        return m_pool.add(from, old, -count) &&
               m_pool.add(
                   to, kind,
                   static_cast<int>(std::floor(tonnes / m_pool.truckOf(kind).payload + m_random.unit())));
    }

    /// A working shovel of the same material that can gain or lose a load, and stay in its range.
    int partnerOf(int shovel, int kind, int count)
    {
        for (int draw = 0; draw < 2 * m_mine.shovelCount(); ++draw) {
            const int other = anyShovel();
            const int face = m_pool.faceOf(other);
            if (other != shovel && m_pool.tonnes(other) > tolerance &&
                m_mine.faces[face].isOre == m_mine.faces[m_pool.faceOf(shovel)].isOre &&
                m_mine.tonnesAmiss(face, other,
                                   m_pool.tonnes(other) + count * m_pool.truckOf(kind).payload) == 0) {
                return other;
            }
        }
        return none;
    }

    bool close(int shovel)
    {
        for (int kind = 0; kind < m_pool.classCount(); ++kind) {
            for (bool hasTaker = true; hasTaker && m_pool.add(shovel, kind, -1);) {
                const int other = partnerOf(shovel, kind, 1);
                hasTaker = other != none && m_pool.add(other, kind, 1);
            }
            m_pool.add(shovel, kind, -m_pool.loads(shovel, kind));
        }
        return true;
    }

    bool open(int shovel)
    {
        relocate(shovel);
        const int kind = classFor(shovel);
        const bool takesOver = m_random.chance(0.8);
        do {
            if (!m_pool.add(shovel, kind, 1)) {
                return false;
            }
            if (const int other = takesOver ? partnerOf(shovel, kind, -1) : none; other != none) {
                m_pool.add(other, kind, -1);
            }
        } while (m_pool.tonnes(shovel) < m_mine.shovels[shovel].least);
        return true;
    }

    Pool& m_pool;
    const Mine& m_mine;
    Random& m_random;
};

} // namespace

bool moveAtRandom(Pool& pool, const Mine& mine, Random& random)
{
    return Mover(pool, mine, random).move();
}

} // namespace rigroute::haulage
