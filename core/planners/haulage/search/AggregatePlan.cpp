#include "planners/haulage/search/AggregatePlan.h"

#include "base/Random.h"

namespace rigroute::haulage {

AggregatePlan::AggregatePlan(const AggregateMine& mine, const Dispatch& dispatch)
    : m_mine(&mine),
      m_shovels(mine.mine().shovels.size()),
      m_loads(m_shovels.size() * mine.classCount()),
      m_uses(mine.classCount()),
      m_blend(mine.mine())
{
    for (Random random(0); Use & use : m_uses) {
        use.key = random.split().next();
    }
    for (int face = 0; face < mine.mine().faceCount(); ++face) {
        const int shovel = dispatch.shovelAt[face];
        for (int kind = 0; shovel != none && kind < classCount(); ++kind) {
            setFace(shovel, face);
            for (const int truck : mine[kind].trucks) {
                add(shovel, kind, dispatch.trips[face][truck]);
            }
        }
    }
    for (int face = 0; face < mine.mine().faceCount(); ++face) {
        if (const int spare = shovelAt(none); spare != none && shovelAt(face) == none) {
            setFace(spare, face);
        }
    }
}

int AggregatePlan::shovelAt(int face) const
{
    const auto found = std::ranges::find(m_shovels, face, &ShovelState::face);
    return found == m_shovels.end() ? none : static_cast<int>(found - m_shovels.begin());
}

void AggregatePlan::setFace(int shovel, int face)
{
    ShovelState& own = m_shovels[shovel];
    if (face == none) {
        own = {own.tonnes};
        return;
    }
    const Shovel& range = m_mine->mine().shovels[shovel];
    const Face& at = m_mine->mine().faces[face];
    own = {own.tonnes, range.least, std::min(range.most, at.most), at.isOre ? 1.0 : 0.0, at.cycle, face};
}

void AggregatePlan::place(int shovel, int face)
{
    const Ticks cycle = face == none ? ShovelState().cycle : m_mine->mine().faces[face].cycle;
    const auto keyOf = [this](int at) { return at == none ? 0 : m_mine->keyOf(at); };
    const std::uint64_t newKey = keyOf(face) - keyOf(faceOf(shovel));
    for (int kind = 0; kind < classCount(); ++kind) {
        const int count = loads(shovel, kind);
        if (cycle > truckOf(kind).time) {
            add(shovel, kind, -count);
        } else {
            m_uses[kind].time += count * (cycle - cycleOf(shovel));
            m_uses[kind].key += count * newKey;
        }
    }
    if (tonnes(shovel) > tolerance) {
        m_blend.add(faceOf(shovel), -tonnes(shovel));
        m_blend.add(face, tonnes(shovel));
    }
    setFace(shovel, face);
}

double AggregatePlan::shovelInfeasibility() const
{
    double sum = 0;
    for (const ShovelState& own : m_shovels) {
        const double excess = std::max(own.least - own.tonnes, own.tonnes - own.most);
        sum += std::min(excess, own.tonnes) > tolerance ? excess : 0;
    }
    return sum;
}

void AggregatePlan::listBatches(int kind, std::vector<Batch>& batches) const
{
    // They are gathered in the second half, and then each is put in its place by counting those before it.
    // For so few, that is quicker than a sort whose jumps a processor cannot foresee.
    batches.resize(2 * m_shovels.size());
    std::span unsorted = std::span(batches).subspan(m_shovels.size());
    std::size_t count = 0;
    for (int shovel = 0; shovel < std::ssize(m_shovels); ++shovel) {
        unsorted[count] = {cycleOf(shovel), loads(shovel, kind), faceOf(shovel)};
        count += loads(shovel, kind) > 0 ? 1 : 0;
    }
    unsorted = unsorted.first(count);
    const auto keyOf = [](const Batch& batch) { return (batch.cycle << 31U) + batch.face; };
    for (const Batch& batch : unsorted) {
        std::size_t place = 0;
        for (const Batch& other : unsorted) {
            place += keyOf(other) < keyOf(batch) ? 1 : 0;
        }
        batches[place] = batch;
    }
    batches.resize(count);
}

AggregatePlan::Need AggregatePlan::needOf(int kind, std::vector<Batch>& scratch) const
{
    listBatches(kind, scratch);
    const int trucks = fewestTrucks(scratch, truckOf(kind).time);
    const auto lacking = trucks - std::ssize(truckOf(kind).trucks);
    const Ticks trips = lacking > 0 ? lacking * (truckOf(kind).time / scratch.front().cycle) : 0;
    return {trucks, static_cast<double>(trips) * truckOf(kind).payload};
}

AggregatePlan::Need AggregatePlan::need(KnownNeeds& known) const
{
    Need found;
    for (int kind = 0; const Use& use : m_uses) {
        KnownNeeds::Entry& entry = known.m_entries[use.key >> (64 - KnownNeeds::bits)];
        if (entry.key != use.key) {
            entry = {use.key, needOf(kind, known.m_batches)};
        }
        found.trucks += entry.need.trucks;
        found.infeasibility += entry.need.infeasibility;
        ++kind;
    }
    return found;
}

Dispatch AggregatePlan::dispatch() const
{
    Dispatch made = Dispatch::idle(m_mine->mine());
    std::vector<Batch> batches;
    for (int kind = 0; kind < classCount(); ++kind) {
        listBatches(kind, batches);
        const std::vector<int>& members = truckOf(kind).trucks;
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
