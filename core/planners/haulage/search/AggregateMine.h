#pragma once

#include "planners/haulage/search/Mine.h"

namespace rigroute::haulage {

/// A mine whose identical trucks are taken together, as classes.
class AggregateMine {
public:
    struct TruckClass {
        double payload;
        Ticks time; ///< Of each truck.
        std::vector<int> trucks;
    };

    /// The mine must outlive this object.
    explicit AggregateMine(const Mine& mine);

    const Mine& mine() const { return m_mine; }
    int classCount() const { return m_classCount; }
    const TruckClass& operator[](int kind) const { return m_classes[kind]; }
    /// The longest cycle on which a class can serve a shovel. It is negative if the two do not fit.
    Ticks longestCycle(int shovel, int kind) const { return m_longestCycles[shovel * m_classCount + kind]; }
    /// A random number for a face's cycle. Their sum over some trips tells those from any others.
    std::uint64_t keyOf(int face) const { return m_keys[face]; }

private:
    const Mine& m_mine;
    std::vector<TruckClass> m_classes;
    int m_classCount;
    std::vector<Ticks> m_longestCycles;
    std::vector<std::uint64_t> m_keys;
};

} // namespace rigroute::haulage
