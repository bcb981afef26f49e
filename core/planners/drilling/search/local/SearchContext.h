#pragma once

#include "planners/drilling/model/Campaign.h"

#include <optional>

namespace rigroute::drilling {

/// A campaign with the tables that the local searches precompute. It never changes, so threads share it.
class SearchContext {
public:
    explicit SearchContext(const Campaign& campaign);

    const Campaign& campaign() const { return m_campaign; }
    /// The distances, transposed.
    const DistanceMatrix& reverse() const { return m_reverse ? *m_reverse : m_campaign.distances; }
    /// The holes near a site, nearest first.
    std::span<const int> neighbours(int site) const { return m_neighbours[site]; }
    std::span<const int> neighbours(int site, std::size_t most) const
    {
        return neighbours(site).first(std::min(most, neighbours(site).size()));
    }
    /// The `count` holes nearest to `hole`, itself among them.
    std::vector<int> region(int hole, int count) const;

    /// The usual length of a leg between these holes, in millimetres. Never 0.
    double spacing(std::span<const int> holes) const;
    /// The same, for all holes.
    double spacing() const { return m_spacing; }
    /// For each rig, a hole that it may drill and no other rig has.
    std::span<const int> ownHoles() const { return m_ownHoles; }

private:
    const Campaign& m_campaign;
    std::optional<DistanceMatrix> m_reverse;
    std::vector<std::vector<int>> m_neighbours;
    std::vector<int> m_ownHoles;
    double m_spacing;
};

} // namespace rigroute::drilling
