#include "Surroundings.h"

#include "Staffing.h"

#include <numeric>

namespace rigroute {
namespace {

constexpr int neighbourCount = 40;

} // namespace

Surroundings::Surroundings(const Campaign& campaign)
    : m_campaign(campaign),
      m_neighbours(campaign.distances.neighbours(neighbourCount, campaign.yards)),
      m_ownHoles(oneHoleEach(campaign))
{
    if (!campaign.distances.isSymmetric()) {
        m_reverse = campaign.distances.transposed();
    }
}

std::vector<int> Surroundings::region(int hole, int count) const
{
    std::vector<int> holes(m_campaign.holeCount());
    std::iota(holes.begin(), holes.end(), 1);
    if (count < std::ssize(holes)) {
        std::ranges::partial_sort(holes, holes.begin() + count, {}, [&](int other) {
            return std::pair(m_campaign.distances(hole, other), other);
        });
        holes.resize(count);
    }
    return holes;
}

double Surroundings::spacing(std::span<const int> holes) const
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

} // namespace rigroute
