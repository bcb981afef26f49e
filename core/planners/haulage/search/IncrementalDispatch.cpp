#include "planners/haulage/search/IncrementalDispatch.h"

namespace rigroute::haulage {
namespace {

bool movesShovels(Step::Kind kind)
{
    return kind == Step::Kind::Load || kind == Step::Kind::SwapShovels;
}

/// The kind of step that takes a trip from one cell to another.
Step::Kind kindBetween(Step::Cell from, Step::Cell to)
{
    if (from.face == to.face) {
        return from.truck == to.truck ? Step::Kind::TripCount : Step::Kind::FaceTrip;
    }
    return from.truck == to.truck ? Step::Kind::TruckTrip : Step::Kind::SwapTrip;
}

} // namespace

IncrementalDispatch::IncrementalDispatch(const Mine& mine, const Dispatch& dispatch)
    : m_mine(&mine),
      m_spreads(spreadsOf(mine)),
      m_dispatch(Dispatch::idle(mine)),
      m_blend(mine),
      m_tonnes(mine.faces.size()),
      m_times(mine.trucks.size())
{
    m_dispatch.shovelAt = dispatch.shovelAt;
    for (int face = 0; face < mine.faceCount(); ++face) {
        for (int truck = 0; truck < mine.truckCount(); ++truck) {
            addTrips(face, truck, dispatch.trips[face][truck]);
        }
    }
}

Score IncrementalDispatch::score() const
{
    return {m_blend.productionCost(), m_blend.qualityCost(), static_cast<double>(m_trucksUsed)};
}

double IncrementalDispatch::infeasibility() const
{
    return outside(m_infeasibility, 0, 0) + m_blend.tonnesOutsideLimits() +
           m_blend.gradeInfeasibility(m_spreads);
}

bool IncrementalDispatch::serves(int face, int truck) const
{
    const int shovel = m_dispatch.shovelAt[face];
    return shovel != none && m_mine->trucks[truck].fits[shovel];
}

bool IncrementalDispatch::hasRoom(int face, int truck) const
{
    const Truck& own = m_mine->trucks[truck];
    return serves(face, truck) && m_times[truck] + m_mine->faces[face].cycle <= own.time &&
           m_tonnes[face] + own.payload <=
               std::min(m_mine->shovels[m_dispatch.shovelAt[face]].most, m_mine->faces[face].most);
}

void IncrementalDispatch::addTrips(int face, int truck, int count)
{
    if (count == 0) {
        return;
    }
    const Truck& own = m_mine->trucks[truck];
    const auto tally = [&](int sign) {
        const auto overtime = static_cast<double>(std::max<Ticks>(0, m_times[truck] - own.time));
        m_infeasibility +=
            sign * (m_mine->tonnesOutsideLimits(face, m_dispatch.shovelAt[face], m_tonnes[face]) +
                    own.payload * overtime / ticksPerHour);
        m_trucksUsed += m_times[truck] > 0 ? sign : 0;
    };
    tally(-1);
    m_dispatch.trips[face][truck] += count;
    m_tonnes[face] += count * own.payload;
    m_times[truck] += count * m_mine->faces[face].cycle;
    m_blend.add(face, count * own.payload);
    tally(1);
}

void IncrementalDispatch::setShovel(int face, int shovel)
{
    m_infeasibility += m_mine->tonnesOutsideLimits(face, shovel, m_tonnes[face]) -
                       m_mine->tonnesOutsideLimits(face, m_dispatch.shovelAt[face], m_tonnes[face]);
    m_dispatch.shovelAt[face] = shovel;
}

std::vector<Step::Cell> IncrementalDispatch::cellsWhere(bool haveTrips) const
{
    std::vector<Step::Cell> cells;
    for (int face = 0; face < m_mine->faceCount(); ++face) {
        for (int truck = 0; m_dispatch.shovelAt[face] != none && truck < m_mine->truckCount(); ++truck) {
            if (haveTrips ? m_dispatch.trips[face][truck] > 0 : serves(face, truck)) {
                cells.push_back({face, truck});
            }
        }
    }
    return cells;
}

std::vector<Step> IncrementalDispatch::steps(int kind) const
{
    const auto wanted = static_cast<Step::Kind>(kind);
    std::vector<Step> found;
    if (movesShovels(wanted)) {
        for (int a = 0; a < m_mine->faceCount(); ++a) {
            for (int b = 0; b < a; ++b) {
                if (m_dispatch.shovelAt[a] != m_dispatch.shovelAt[b]) {
                    found.push_back({wanted, {a}, {b}});
                }
            }
        }
        return found;
    }
    const std::vector<Step::Cell> open = cellsWhere(false);
    const std::vector<Step::Cell> busy = cellsWhere(true);
    if (wanted == Step::Kind::TripCount) {
        std::ranges::transform(open, std::back_inserter(found),
                               [&](Step::Cell to) { return Step{wanted, {}, to}; });
        std::ranges::transform(busy, std::back_inserter(found),
                               [&](Step::Cell from) { return Step{wanted, from, {}}; });
        return found;
    }
    for (const Step::Cell from : busy) {
        for (const Step::Cell to : open) {
            if (kindBetween(from, to) == wanted) {
                found.push_back({wanted, from, to});
            }
        }
    }
    return found;
}

void IncrementalDispatch::change(int face, int truck, int count)
{
    if (face != none && count != 0) {
        addTrips(face, truck, count);
        m_changes.push_back({face, truck, count});
    }
}

void IncrementalDispatch::exchangeShovels(int a, int b)
{
    const int shovel = m_dispatch.shovelAt[a];
    setShovel(a, m_dispatch.shovelAt[b]);
    setShovel(b, shovel);
}

void IncrementalDispatch::take(const Step& step)
{
    m_last = step;
    m_changes.clear();
    const int a = step.from.face;
    const int b = step.to.face;
    if (!movesShovels(step.kind)) {
        change(a, step.from.truck, -1);
        change(b, step.to.truck, 1);
        return;
    }
    exchangeShovels(a, b);
    for (int truck = 0; truck < m_mine->truckCount(); ++truck) {
        const int atA = m_dispatch.trips[a][truck];
        const int atB = m_dispatch.trips[b][truck];
        if (step.kind == Step::Kind::Load) {
            change(a, truck, atB - atA);
            change(b, truck, atA - atB);
        } else {
            change(a, truck, serves(a, truck) ? 0 : -atA);
            change(b, truck, serves(b, truck) ? 0 : -atB);
        }
    }
}

void IncrementalDispatch::undo()
{
    for (const auto& [face, truck, count] : m_changes) {
        addTrips(face, truck, -count);
    }
    if (movesShovels(m_last.kind)) {
        exchangeShovels(m_last.from.face, m_last.to.face);
    }
}

void IncrementalDispatch::takeAny(int kind, Random& random)
{
    if (const std::vector<Step> all = steps(kind); !all.empty()) {
        take(random.pick(all));
    }
}

} // namespace rigroute::haulage
