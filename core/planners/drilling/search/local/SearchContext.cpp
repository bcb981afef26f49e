#include "planners/drilling/search/local/SearchContext.h"

#include "planners/drilling/model/RigMatching.h"

namespace rigroute::drilling {

constexpr int neighbourCount = 40; // Enough to leave some in place after a ruin.

SearchContext::SearchContext(const Campaign& campaign)
    : m_campaign(campaign),
      m_neighbours(campaign.distances.neighbours(neighbourCount, campaign.yards)),
      m_ownHoles(oneHoleEach(campaign)),
      m_spacing(spacing(indexList(campaign.holeCount(), 1)))
{
    if (!campaign.distances.isSymmetric()) {
        m_reverse = campaign.distances.transposed();
    }
}

std::vector<int> SearchContext::region(int hole, int count) const
{
    const std::vector<int> holes = indexList(m_campaign.holeCount(), 1);
    const auto gap = [&](int other) { return m_campaign.distances(hole, other); };
    return count < std::ssize(holes) ? nearestFirst(holes, count, gap) : holes;
}

double SearchContext::spacing(std::span<const int> holes) const
{
    Millimetres sum = 0;
    for (const int hole : holes) {
        // The second neighbour that is not on the same pad.
        int found = 0;
        for (const int other : neighbours(hole)) {
            const Millimetres gap = m_campaign.distances(hole, other);
            if (gap > 0 && ++found == 2) {
                sum += gap;
                break;
            }
        }
    }
    return std::max(1.0, static_cast<double>(sum) / static_cast<double>(holes.size()));
}

} // namespace rigroute::drilling
