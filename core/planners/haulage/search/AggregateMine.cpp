#include "planners/haulage/search/AggregateMine.h"

#include "base/Random.h"

namespace rigroute::haulage {
namespace {

std::vector<AggregateMine::TruckClass> classesOf(const Mine& mine)
{
    std::vector<AggregateMine::TruckClass> classes;
    for (int index = 0; const Truck& truck : mine.trucks) {
        auto own = std::ranges::find_if(
            classes, [&](const auto& known) { return mine.trucks[known.trucks.front()] == truck; });
        if (own == classes.end()) {
            own = classes.insert(own, {truck.payload, truck.time});
        }
        own->trucks.push_back(index++);
    }
    return classes;
}

} // namespace

AggregateMine::AggregateMine(const Mine& mine)
    : m_mine(mine), m_classes(classesOf(mine)), m_classCount(static_cast<int>(m_classes.size()))
{
    for (const Face& face : mine.faces) {
        m_keys.push_back(Random(face.cycle).next());
    }
    for (int shovel = 0; shovel < mine.shovelCount(); ++shovel) {
        for (const TruckClass& own : m_classes) {
            m_longestCycles.push_back(mine.trucks[own.trucks.front()].fits[shovel] ? own.time : -1);
        }
    }
}

} // namespace rigroute::haulage
