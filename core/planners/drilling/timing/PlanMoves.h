#pragma once

#include "base/Random.h"
#include "planners/drilling/model/Campaign.h"

namespace rigroute::drilling {

/// Random changes to one or two routes of a plan, the last of which can be taken back. Unlike those of the
/// search for short plans, they also change what comes early and late, since that decides the waiting.
class PlanMoves {
public:
    /// `neighbours` has the nearest holes of each site.
    PlanMoves(const Campaign& campaign, const std::vector<std::vector<int>>& neighbours, Routes& plan,
              Random& random);

    /// False if nothing was changed, or if a rig would be idle or drill a hole that it may not.
    bool change();
    /// From now on, no whole route is put in another order. That is slow, and serves only to cut waiting.
    void omitReordering() { m_reorders = false; }
    void undo();
    /// The routes of the last change, which may be the same.
    std::array<int, 2> changed() const { return m_changed; }

private:
    struct Position {
        int rig;
        int index;
    };

    Position find(int hole) const;
    Position anyHole();
    Position partnerOf(Position hole);
    /// The place before a hole, or before its pad if that is kept together; or the place after.
    int edgeOf(Position hole, bool isAfter) const;
    void save(int rig, int other);
    void relocate();
    void swap();
    void reverse();
    void exchangeTails();
    void reorder();

    const Campaign& m_campaign;
    const std::vector<std::vector<int>>& m_neighbours;
    Routes& m_plan;
    Random& m_random;
    std::array<int, 2> m_changed{};
    std::array<Route, 2> m_saved;
    Route m_string;
    bool m_reorders = true;
};

} // namespace rigroute::drilling
