#include "planners/haulage/search/AggregatePlan.h"

namespace rigroute::haulage {

std::vector<std::vector<int>> classesOf(const Mine& mine)
{
    std::vector<std::vector<int>> classes;
    for (int truck = 0; truck < mine.truckCount(); ++truck) {
        const auto own = std::ranges::find_if(classes, [&](const std::vector<int>& members) {
            return mine.trucks[members.front()] == mine.trucks[truck];
        });
        (own == classes.end() ? classes.emplace_back() : *own).push_back(truck);
    }
    return classes;
}

AggregatePlan::AggregatePlan(const Mine& mine, const std::vector<std::vector<int>>& classes,
                             const Dispatch& dispatch)
    : m_mine(&mine),
      m_classes(&classes),
      m_faces(mine.shovels.size(), none),
      m_loads(mine.shovels.size() * classes.size()),
      m_tonnes(mine.shovels.size()),
      m_uses(classes.size()),
      m_blend(mine)
{
    for (int face = 0; face < mine.faceCount(); ++face) {
        const int shovel = dispatch.shovelAt[face];
        for (int kind = 0; shovel != none && kind < classCount(); ++kind) {
            m_faces[shovel] = face;
            for (const int truck : classes[kind]) {
                add(shovel, kind, dispatch.trips[face][truck]);
            }
        }
    }
    for (int face = 0; face < mine.faceCount(); ++face) {
        if (const int spare = shovelAt(none); spare != none && shovelAt(face) == none) {
            m_faces[spare] = face;
        }
    }
}

int AggregatePlan::shovelAt(int face) const
{
    const auto found = std::ranges::find(m_faces, face);
    return found == m_faces.end() ? none : static_cast<int>(found - m_faces.begin());
}

bool AggregatePlan::canLoad(int shovel, int kind) const
{
    return m_faces[shovel] != none && truckOf(kind).fits[shovel] &&
           m_mine->faces[m_faces[shovel]].cycle <= truckOf(kind).time;
}

bool AggregatePlan::add(int shovel, int kind, int count)
{
    if (count > 0 ? !canLoad(shovel, kind) : count == 0 || loads(shovel, kind) < -count) {
        return false;
    }
    m_loads[shovel * classCount() + kind] += count;
    m_tonnes[shovel] += count * truckOf(kind).payload;
    m_blend.add(m_faces[shovel], count * truckOf(kind).payload);
    addTime(kind, count * m_mine->faces[m_faces[shovel]].cycle);
    return true;
}

void AggregatePlan::place(int shovel, int face)
{
    for (int kind = 0; kind < classCount(); ++kind) {
        if (face == none || m_mine->faces[face].cycle > truckOf(kind).time) {
            add(shovel, kind, -loads(shovel, kind));
        } else if (loads(shovel, kind) > 0) {
            addTime(kind,
                    loads(shovel, kind) * (m_mine->faces[face].cycle - m_mine->faces[m_faces[shovel]].cycle));
        }
    }
    if (m_tonnes[shovel] > tolerance) {
        m_blend.add(m_faces[shovel], -m_tonnes[shovel]);
        m_blend.add(face, m_tonnes[shovel]);
    }
    m_faces[shovel] = face;
}

double AggregatePlan::shovelInfeasibility() const
{
    double sum = 0;
    for (int shovel = 0; shovel < m_mine->shovelCount(); ++shovel) {
        sum += m_mine->tonnesOutsideLimits(m_faces[shovel], shovel, m_tonnes[shovel]);
    }
    return sum;
}

void AggregatePlan::listBatches(int kind, std::vector<Batch>& batches) const
{
    batches.clear();
    for (int shovel = 0; shovel < m_mine->shovelCount(); ++shovel) {
        if (loads(shovel, kind) > 0) {
            batches.push_back({m_mine->faces[m_faces[shovel]].cycle, loads(shovel, kind), m_faces[shovel]});
        }
    }
    std::ranges::sort(batches, {}, [](const Batch& batch) { return std::pair(batch.cycle, batch.face); });
}

AggregatePlan::Need AggregatePlan::needOf(int kind, std::vector<Batch>& scratch) const
{
    listBatches(kind, scratch);
    const int trucks = fewestTrucks(scratch, truckOf(kind).time);
    const auto lacking = trucks - std::ssize((*m_classes)[kind]);
    const Ticks trips = lacking > 0 ? lacking * (truckOf(kind).time / scratch.front().cycle) : 0;
    return {trucks, static_cast<double>(trips) * truckOf(kind).payload};
}

AggregatePlan::Need AggregatePlan::need(std::vector<Batch>& scratch) const
{
    Need found;
    for (int kind = 0; kind < classCount(); ++kind) {
        std::optional<Need>& own = m_uses[kind].need;
        if (!own) {
            own = needOf(kind, scratch);
        }
        found.trucks += own->trucks;
        found.infeasibility += own->infeasibility;
    }
    return found;
}

Dispatch AggregatePlan::dispatch() const
{
    Dispatch made = Dispatch::idle(*m_mine);
    std::vector<Batch> batches;
    for (int kind = 0; kind < classCount(); ++kind) {
        listBatches(kind, batches);
        const std::vector<int>& members = (*m_classes)[kind];
        for (std::size_t turn = 0; const std::vector<int>& counts : packTrips(batches, truckOf(kind).time)) {
            const int truck = members[turn++ % members.size()];
            for (std::size_t batch = 0; batch < batches.size(); ++batch) {
                made.trips[batches[batch].face][truck] += counts[batch];
                made.shovelAt[batches[batch].face] = shovelAt(batches[batch].face);
            }
        }
    }
    return made;
}

} // namespace rigroute::haulage
