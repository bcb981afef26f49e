#include "planners/haulage/search/AggregateMoves.h"

#include <cmath>

namespace rigroute::haulage {
namespace {

constexpr double ruinChance = 0.15;       // Approached as classes are added: it chooses among them.
constexpr double wholeTruckChance = 0.25; // Of ruins: only removing a truck's loads lowers the count.
constexpr int mostRuinedLoads = 4;        // Otherwise. A small ruin is more often accepted.
constexpr double roomForTwo = 1.7;        // Payloads lacking, past which another load will follow.
constexpr double swapChance = 0.6;        // Of double transfers: a swap of classes shifts less than a load.
constexpr double singleLoadChance = 0.6;  // Of transfers: small ones are more often accepted.
constexpr int mostTransferred = 5;        // Loads in the other transfers.
constexpr int mostConverted = 8;          // Loads: enough for two payloads to give nearly equal tonnes.
constexpr double takeOverChance = 0.8;    // A new shovel mostly takes loads from others, keeping the tonnes.

/// A draw below 100 picks the first move whose bound is above it. Moves that keep the tonnes get the most.
enum MoveBound {
    AddOne = 8,
    Transfer = 36,
    TransferTwice = 50,
    Relocate = 68,
    RelocateAndTransfer = 80,
    Exchange = 88,
    Convert = 94
};

/// The remainder of an index below twice `count`, without a division.
int wrapped(int index, int count)
{
    return index < count ? index : index - count;
}

/// One of the classes that take loads from a shovel, at random. Any class if none does.
int classAt(int shovel, const AggregatePlan& plan, Random& random)
{
    const int first = random.below(plan.classCount());
    for (int step = 0; step < plan.classCount(); ++step) {
        if (const int kind = wrapped(first + step, plan.classCount()); plan.loads(shovel, kind) > 0) {
            return kind;
        }
    }
    return first;
}

/// Removes a few loads, or a whole truck's, and makes their tonnes up with trucks that have time to spare,
/// and at most one more. The last load is chosen to land on the goal, which chance alone seldom does where
/// payloads differ.
class RuinAndRecreate {
public:
    RuinAndRecreate(AggregatePlan& plan, const Mine& mine, Random& random)
        : m_plan(plan),
          m_mine(mine),
          m_random(random),
          m_targets(random.chance(0.5) ? std::array{mine.waste.goal, mine.ore.goal}
                                       : std::array{plan.blend().tonnes(false), plan.blend().tonnes(true)}),
          m_growingClass(random.chance(0.5) ? random.below(plan.classCount()) : none)
    {
    }

    bool run()
    {
        if (m_random.chance(wholeTruckChance)) {
            takeTruck();
        } else {
            takeLoads();
        }
        // Twice round the gaps, since a smaller truck needs more loads for the same tonnes.
        for (int turn = 0; turn < 2 * m_gapCount; ++turn) {
            addBestLoad(m_gaps[wrapped(turn, m_gapCount)]);
        }
        return m_gapCount > 0;
    }

private:
    void take(int shovel, int kind)
    {
        if (m_gapCount < std::ssize(m_gaps) && m_plan.add(shovel, kind, -1)) {
            m_gaps[m_gapCount++] = shovel;
        }
    }

    void takeLoads()
    {
        for (int count = m_random.inRange(1, mostRuinedLoads); count > 0; --count) {
            const int shovel = m_random.below(m_mine.shovelCount());
            take(shovel, classAt(shovel, m_plan, m_random));
        }
    }

    /// Removes loads until a class needs one truck fewer.
    void takeTruck()
    {
        const int first = m_random.below(m_mine.shovelCount());
        const int kind = classAt(first, m_plan, m_random);
        const Ticks left = wholeTruckTime(kind) - m_plan.truckOf(kind).time;
        for (int step = 0; step < m_mine.shovelCount(); ++step) {
            const int shovel = wrapped(first + step, m_mine.shovelCount());
            for (int count = m_plan.loads(shovel, kind); count > 0 && m_plan.timeUsed(kind) > left; --count) {
                take(shovel, kind);
            }
        }
    }

    Ticks wholeTruckTime(int kind) const { return m_plan.wholeTrucks(kind) * m_plan.truckOf(kind).time; }

    bool hasRoom(int shovel, int kind) const
    {
        const Ticks after = m_plan.timeUsed(kind) + m_plan.cycleOf(shovel);
        const Ticks all = m_plan.timeOf(kind);
        return after <= std::min(all, kind == m_growingClass ? all : wholeTruckTime(kind)) &&
               m_plan.canLoad(shovel, kind);
    }

    /// Adds any load while there is room for two, and then the one that best nears the target, if any.
    void addBestLoad(int shovel)
    {
        const bool isOre = m_plan.digsOre(shovel);
        const double lack = m_targets[isOre ? 1 : 0] - m_plan.blend().tonnes(isOre);
        int best = none;
        double least = lack;
        const int first = m_random.below(m_plan.classCount());
        for (int step = 0; step < m_plan.classCount() && least > 0; ++step) {
            const int kind = wrapped(first + step, m_plan.classCount());
            const double payload = m_plan.truckOf(kind).payload;
            const double miss = lack > roomForTwo * payload ? 0 : std::abs(lack - payload);
            if (miss < least && hasRoom(shovel, kind)) {
                best = kind;
                least = miss;
            }
        }
        if (best != none) {
            m_plan.add(shovel, best, 1);
        }
    }

    AggregatePlan& m_plan;
    const Mine& m_mine;
    Random& m_random;
    std::array<double, 2> m_targets; ///< The tonnes of waste and of ore.
    int m_growingClass;              ///< The class that may put another truck to work.
    std::array<int, 16> m_gaps{};    ///< The shovel of each load that was taken out.
    int m_gapCount = 0;
};

class RandomMove {
public:
    RandomMove(AggregatePlan& plan, const Mine& mine, Random& random)
        : m_plan(plan), m_mine(mine), m_random(random)
    {
    }

    bool move()
    {
        if (m_random.chance(ruinChance * (1 - 1.0 / m_plan.classCount()))) {
            return RuinAndRecreate(m_plan, m_mine, m_random).run();
        }
        const int shovel = anyShovel();
        const int draw = m_random.below(100);
        if (draw < AddOne) {
            return m_plan.add(shovel, classFor(shovel), m_random.chance(0.5) ? 1 : -1);
        }
        if (draw < TransferTwice) {
            const int other = anyShovel();
            const bool trades = m_plan.classCount() > 1 && m_random.chance(swapChance);
            return transfer(shovel, other) &&
                   (draw < Transfer ||
                    (trades ? transfer(other, shovel) : transfer(anyShovel(), anyShovel())));
        }
        if (draw < RelocateAndTransfer) {
            return relocate(shovel) &&
                   (draw < Relocate || transfer(shovel, anyShovel()) || transfer(anyShovel(), shovel));
        }
        if (draw < Exchange) {
            return exchange(shovel, anyShovel());
        }
        if (draw < Convert) {
            return convert(shovel, anyShovel());
        }
        return m_plan.tonnes(shovel) > tolerance ? close(shovel) : open(shovel);
    }

private:
    int anyShovel() { return m_random.below(m_mine.shovelCount()); }

    /// A class that the shovel can load, if a few draws find one.
    int classFor(int shovel)
    {
        int kind = m_random.below(m_plan.classCount());
        for (int draw = 0; draw < 4 && !m_plan.canLoad(shovel, kind); ++draw) {
            kind = m_random.below(m_plan.classCount());
        }
        return kind;
    }

    bool transfer(int from, int to)
    {
        const int kind = classAt(from, m_plan, m_random);
        const int count = m_random.chance(singleLoadChance)
                              ? 1
                              : std::min(m_plan.loads(from, kind), m_random.inRange(2, mostTransferred));
        return from != to && m_plan.canLoad(to, kind) && m_plan.add(from, kind, -count) &&
               m_plan.add(to, kind, count);
    }

    /// A shovel that stood at the new face takes the old one.
    bool relocate(int shovel)
    {
        const int face = m_random.below(m_mine.faceCount());
        const int other = m_plan.shovelAt(face);
        if (other != none) {
            m_plan.place(other, m_plan.faceOf(shovel));
        }
        m_plan.place(shovel, face);
        return other != shovel;
    }

    /// Two shovels change places, and the loads stay at their faces.
    bool exchange(int a, int b)
    {
        const int face = m_plan.faceOf(a);
        m_plan.place(a, m_plan.faceOf(b));
        m_plan.place(b, face);
        for (int kind = 0; kind < m_plan.classCount(); ++kind) {
            const int more = m_plan.loads(b, kind) - m_plan.loads(a, kind);
            if (more != 0 && !(m_plan.add(a, kind, more) && m_plan.add(b, kind, -more))) {
                return false;
            }
        }
        return a != b;
    }

    /// Replaces some loads by about as many tonnes on another class of truck.
    bool convert(int from, int to)
    {
        const int old = classAt(from, m_plan, m_random);
        const int kind = classFor(to);
        const int count = m_random.inRange(1, mostConverted);
        const double tonnes = count * m_plan.truckOf(old).payload;
        return m_plan.add(from, old, -count) &&
               m_plan.add(
                   to, kind,
                   static_cast<int>(std::floor(tonnes / m_plan.truckOf(kind).payload + m_random.unit())));
    }

    /// A working shovel of the same material that can gain or lose a load, and stay in its range.
    int partnerOf(int giver, int kind, int count)
    {
        const double change = count * m_plan.truckOf(kind).payload;
        for (int draws = 2 * m_mine.shovelCount(); draws > 0; --draws) {
            if (const int taker = anyShovel(); m_plan.canTake(taker, giver, change) && taker != giver) {
                return taker;
            }
        }
        return none;
    }

    bool close(int shovel)
    {
        for (int kind = 0; kind < m_plan.classCount(); ++kind) {
            for (bool hasTaker = true; hasTaker && m_plan.add(shovel, kind, -1);) {
                const int other = partnerOf(shovel, kind, 1);
                hasTaker = other != none && m_plan.add(other, kind, 1);
            }
            m_plan.add(shovel, kind, -m_plan.loads(shovel, kind));
        }
        return true;
    }

    bool open(int shovel)
    {
        relocate(shovel);
        const int kind = classFor(shovel);
        const bool takesOver = m_random.chance(takeOverChance);
        do {
            if (!m_plan.add(shovel, kind, 1)) {
                return false;
            }
            if (const int other = takesOver ? partnerOf(shovel, kind, -1) : none; other != none) {
                m_plan.add(other, kind, -1);
            }
        } while (m_plan.tonnes(shovel) < m_mine.shovels[shovel].least);
        return true;
    }

    AggregatePlan& m_plan;
    const Mine& m_mine;
    Random& m_random;
};

} // namespace

bool moveAtRandom(AggregatePlan& plan, const Mine& mine, Random& random)
{
    return RandomMove(plan, mine, random).move();
}

} // namespace rigroute::haulage
