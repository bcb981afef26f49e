#pragma once

#include "planners/haulage/search/Blend.h"
#include "planners/haulage/search/TripPacking.h"

#include <optional>

namespace rigroute::haulage {

/// The trucks of a mine, in classes of identical ones.
std::vector<std::vector<int>> classesOf(const Mine& mine);

/// A plan that says only how many loads each class of truck takes from each shovel. It stands for the
/// very many dispatches that differ in which truck makes which trip.
class AggregatePlan {
public:
    /// Shovels that the dispatch does not place are put at free faces, idle.
    AggregatePlan(const Mine& mine, const std::vector<std::vector<int>>& classes, const Dispatch& dispatch);

    const Blend& blend() const { return m_blend; }
    int classCount() const { return static_cast<int>(m_classes->size()); }
    const Truck& truckOf(int kind) const { return m_mine->trucks[(*m_classes)[kind].front()]; }
    int faceOf(int shovel) const { return m_faces[shovel]; }
    int shovelAt(int face) const;
    int loads(int shovel, int kind) const { return m_loads[shovel * classCount() + kind]; }
    double tonnes(int shovel) const { return m_tonnes[shovel]; }
    bool canLoad(int shovel, int kind) const;
    /// The time that a class's loads take, and how much its trucks have in all.
    Ticks timeUsed(int kind) const { return m_uses[kind].time; }
    Ticks timeOf(int kind) const { return std::ssize((*m_classes)[kind]) * truckOf(kind).time; }

    /// Does nothing, and returns false, if the shovel cannot load that class or has too few loads to lose.
    bool add(int shovel, int kind, int count);
    /// The shovel takes its loads along, as far as their trucks can reach the face.
    void place(int shovel, int face);

    /// By how much the shovels are outside their ranges.
    double shovelInfeasibility() const;

    struct Need {
        int trucks = 0;
        double infeasibility = 0; ///< About the tonnes for which there is no truck.
    };
    /// A lower bound. Only the classes that have changed are counted again. `scratch` saves an allocation.
    Need need(std::vector<Batch>& scratch) const;
    /// With its trips packed into trucks. A class that has too few trucks exceeds their time.
    Dispatch dispatch() const;

private:
    struct Use {
        Ticks time = 0;
        mutable std::optional<Need> need;
    };

    void listBatches(int kind, std::vector<Batch>& batches) const;
    Need needOf(int kind, std::vector<Batch>& scratch) const;
    void addTime(int kind, Ticks time) { m_uses[kind] = {m_uses[kind].time + time}; }

    const Mine* m_mine;
    const std::vector<std::vector<int>>* m_classes;
    std::vector<int> m_faces;
    std::vector<int> m_loads;
    std::vector<double> m_tonnes;
    std::vector<Use> m_uses; ///< By class.
    Blend m_blend;
};

} // namespace rigroute::haulage
