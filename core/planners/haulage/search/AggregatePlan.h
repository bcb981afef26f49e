#pragma once

#include "planners/haulage/search/AggregateMine.h"
#include "planners/haulage/search/Blend.h"
#include "planners/haulage/search/TripPacking.h"

#include <cmath>
#include <limits>

namespace rigroute::haulage {

/// A plan that says only how many loads each class of truck takes from each shovel. It stands for the
/// very many dispatches that differ in which truck makes which trip.
class AggregatePlan {
public:
    /// Shovels that the dispatch does not place are put at free faces, idle.
    AggregatePlan(const AggregateMine& mine, const Dispatch& dispatch);

    const Blend& blend() const { return m_blend; }
    int classCount() const { return m_mine->classCount(); }
    const AggregateMine::TruckClass& truckOf(int kind) const { return (*m_mine)[kind]; }
    int faceOf(int shovel) const { return m_shovels[shovel].face; }
    bool digsOre(int shovel) const { return m_shovels[shovel].ore > 0; }
    Ticks cycleOf(int shovel) const { return m_shovels[shovel].cycle; }
    int shovelAt(int face) const;
    int loads(int shovel, int kind) const { return m_loads[shovel * classCount() + kind]; }
    double tonnes(int shovel) const { return m_shovels[shovel].tonnes; }
    bool canLoad(int shovel, int kind) const { return cycleOf(shovel) <= m_mine->longestCycle(shovel, kind); }
    /// The time that a class's loads take, and how much its trucks have in all.
    Ticks timeUsed(int kind) const { return m_uses[kind].time; }
    Ticks timeOf(int kind) const { return std::ssize(truckOf(kind).trucks) * truckOf(kind).time; }
    /// The time that it uses in trucks, rounded up.
    Ticks wholeTrucks(int kind) const
    {
        const Ticks each = std::max<Ticks>(1, truckOf(kind).time);
        return (timeUsed(kind) + each - 1) / each;
    }

    /// Whether a shovel works on the same material as another, and would stay in its range or stop with
    /// `change` more tonnes.
    bool canTake(int shovel, int from, double change) const
    {
        const ShovelState& own = m_shovels[shovel];
        const ShovelState& like = m_shovels[from];
        const double after = own.tonnes + change;
        // One comparison, since a processor cannot foresee the answers to separate ones.
        const double outOfRange = std::min(std::abs(after), std::max(own.least - after, after - own.most));
        const double unfit = std::max(2 * tolerance - own.tonnes, std::abs(own.ore - like.ore));
        return std::max(outOfRange, unfit) <= tolerance;
    }

    /// Does nothing, and returns false, if the shovel cannot load that class or has too few loads to lose.
    bool add(int shovel, int kind, int count)
    {
        // Any load that a shovel has is one that it can load.
        if (count == 0 || loads(shovel, kind) + count < 0 || !canLoad(shovel, kind)) {
            return false;
        }
        const double tonnes = count * truckOf(kind).payload;
        m_loads[shovel * classCount() + kind] += count;
        m_shovels[shovel].tonnes += tonnes;
        m_blend.add(faceOf(shovel), tonnes);
        m_uses[kind].time += count * cycleOf(shovel);
        m_uses[kind].key += count * m_mine->keyOf(faceOf(shovel));
        return true;
    }
    /// The shovel takes its loads along, as far as their trucks can reach the face.
    void place(int shovel, int face);

    /// By how much the shovels are outside their ranges.
    double shovelInfeasibility() const;

    struct Need {
        int trucks = 0;
        double infeasibility = 0; ///< About the tonnes for which there is no truck.
    };
    /// What classes needed for the trips that were last asked about. A search meets the same again and again.
    class KnownNeeds {
        friend AggregatePlan;
        struct Entry {
            std::uint64_t key = 0;
            Need need;
        };
        static constexpr unsigned bits = 11;

        std::vector<Entry> m_entries = std::vector<Entry>(1U << bits);
        std::vector<Batch> m_batches;
    };
    /// A lower bound. `known` must only ever serve one mine.
    Need need(KnownNeeds& known) const;
    /// With its trips packed into trucks. A class that has too few trucks exceeds their time.
    Dispatch dispatch() const;

private:
    /// With the figures of its face. One without a face has no range, and a cycle that no truck can make.
    struct ShovelState {
        double tonnes = 0;
        double least = 0;
        double most = 0;
        double ore = 0; ///< 1 at a face of ore.
        Ticks cycle = std::numeric_limits<int>::max();
        int face = none;
    };
    /// A class's trips.
    struct Use {
        Ticks time = 0;
        std::uint64_t key = 0; ///< The sum of their faces' keys, and one for the class.
    };

    void setFace(int shovel, int face);
    void listBatches(int kind, std::vector<Batch>& batches) const;
    Need needOf(int kind, std::vector<Batch>& scratch) const;

    const AggregateMine* m_mine;
    std::vector<ShovelState> m_shovels;
    std::vector<int> m_loads;
    std::vector<Use> m_uses; ///< By class.
    Blend m_blend;
};

} // namespace rigroute::haulage
