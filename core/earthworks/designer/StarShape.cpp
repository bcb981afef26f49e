#include "earthworks/designer/StarShape.h"

namespace rigroute::designer {

Snapshot::Snapshot(Draft now, std::vector<bool> moving)
    : draft(std::move(now)), isMoving(std::move(moving)), roadsAt(draft.pads.size())
{
    std::vector<Entry> entries;
    for (int index = 0; const DraftRoad& road : draft.roads) {
        roadsAt[road.fromPad].push_back(index);
        roadsAt[road.toPad].push_back(index);
        for (int node = 0; node < std::ssize(road.nodes); ++node) {
            entries.push_back({road.nodes[node].at, index, node});
        }
        ++index;
    }
    nodes = PointIndex(entries);
    entries.clear();
    for (const DraftPad& pad : draft.pads) {
        entries.push_back({pad.square.centre, static_cast<int>(entries.size())});
    }
    pads = PointIndex(entries);
}

StarShape::StarShape(const Snapshot& snapshot, int index) : padIndex(index), pad(snapshot.draft.pads[index])
{
    for (const int road : snapshot.roadsAt[index]) {
        if (snapshot.draft.roads[road].isHeld) {
            continue;
        }
        const std::vector<RoadPoint>& own = snapshot.draft.roads[road].nodes;
        spans.push_back({road, static_cast<int>(nodes.size()), static_cast<int>(own.size())});
        nodes.insert(nodes.end(), own.begin(), own.end());
    }
}

void StarShape::storeIn(Draft& draft) const
{
    draft.pads[padIndex] = pad;
    for (const auto& [road, first, count] : spans) {
        std::copy_n(nodes.begin() + first, count, draft.roads[road].nodes.begin());
    }
}

void StarShape::move(const std::vector<double>& change)
{
    const double* next = change.data();
    for (RoadPoint& node : nodes) {
        node.at = node.at + Point{next[0], next[1]};
        node.z += next[2];
        next += 3;
    }
    if (pad.isHeld) {
        return;
    }
    pad.square.centre = pad.square.centre + Point{next[0], next[1]};
    if (!pad.isTurnHeld) {
        pad.square.axis = pad.square.turned(directionOf(next[2] / pad.square.half));
    }
    pad.level += next[3];
}

} // namespace rigroute::designer
