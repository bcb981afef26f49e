#include "roads/MoveShape.h"

#include "roads/Processor.h"

#include <algorithm>
#include <cassert>

namespace rigroute {
namespace {

constexpr float unlimited = std::numeric_limits<float>::infinity();
constexpr float forbidden = std::numeric_limits<float>::quiet_NaN();

using Heights = std::array<float, MoveShape::batch>;

MoveShape::Sample sampleAt(Point at, int stride)
{
    constexpr double negligible = 1e-3;
    const double column = std::floor(at.x);
    const double row = std::floor(at.y);
    const auto snapped = [](double share) {
        return std::min(share, 1 - share) < negligible ? std::round(share) : share;
    };
    const double east = snapped(at.x - column);
    const double north = snapped(at.y - row);
    const int corner = static_cast<int>(row) * stride + static_cast<int>(column);
    const auto weight = [](double a, double b) { return static_cast<float>(a * b); };
    MoveShape::Sample sample{
        {corner, corner + 1, corner + stride, corner + stride + 1},
        {weight(1 - east, 1 - north), weight(east, 1 - north), weight(1 - east, north), weight(east, north)}};
    const int heaviest = sample.offsets[std::ranges::max_element(sample.weights) - sample.weights.begin()];
    for (int i = 0; i < 4; ++i) {
        if (!(sample.weights[i] > 0)) {
            sample.offsets[i] = heaviest;
        }
    }
    return sample;
}

/// Heights are taken relative to the cell priced, which keeps a float's precision for the differences.
RIGROUTE_INLINE void read(const MoveShape::Sample& sample, const float* heights, int count, Heights& out)
{
    const auto [a, b, c, d] = sample.offsets;
    const auto [wa, wb, wc, wd] = sample.weights;
    for (int i = 0; i < count; ++i) {
        const float base = heights[i];
        out[i] = wa * (heights[i + a] - base) + wb * (heights[i + b] - base) + wc * (heights[i + c] - base) +
                 wd * (heights[i + d] - base);
    }
}

RIGROUTE_INLINE void priceBatch(const MoveShape::Profile& profile, const float* heights,
                                std::span<float> costs)
{
    const auto roomFor = [&](float fall) {
        return 1 - std::min(fall * profile.sideBatter, RoadRules::steepestShare);
    };

    const int count = static_cast<int>(costs.size());
    Heights before;
    Heights after;
    Heights sum;
    Heights rises;
    read(profile.start, heights, count, before);
    std::fill_n(sum.begin(), count, 0.0F);
    for (const MoveShape::Piece& piece : profile.pieces) {
        const float run = piece.run;
        read(piece.end, heights, count, after);
        for (int i = 0; i < count; ++i) {
            const float rise = std::abs(after[i] - before[i]);
            const float excess = std::max(0.0F, rise - run * profile.limit);
            const float cost = std::sqrt(run * run + rise * rise) + profile.excessCost * excess;
            sum[i] += rise > run * profile.cap ? forbidden : cost;
            before[i] = after[i];
            rises[i] = rise;
        }
        if (profile.sideCost > 0 || profile.sideCap < unlimited) {
            Heights left;
            Heights right;
            read(piece.left, heights, count, left);
            read(piece.right, heights, count, right);
            for (int i = 0; i < count; ++i) {
                // With zero first, std::max turns the NaN of a void beside the road into a level side.
                const float fall = std::max(0.0F, std::abs(left[i] - right[i]));
                sum[i] += fall > profile.sideCap ? forbidden : run * fall * profile.sideCost / roomFor(fall);
            }
            for (int i = 0; i < count && profile.sideBatter > 0; ++i) {
                // Height beyond the limit must be won by more road, on ground as steep as this is.
                constexpr float detour = 3; // With the switchbacks that such a road needs.
                const float across = std::max(0.0F, std::abs(left[i] - right[i]));
                const float along = rises[i] * profile.cellSize / std::max(run, 1e-3F);
                const float fall = std::sqrt(across * across + along * along);
                const float lacking = std::max(0.0F, rises[i] / profile.limit - run);
                sum[i] += detour * lacking * fall * profile.sideCost / roomFor(fall);
            }
        }
    }
    std::copy_n(sum.begin(), count, costs.begin());
}

RIGROUTE_AVX2 void priceBatchWide(const MoveShape::Profile& profile, const float* heights,
                                  std::span<float> costs)
{
    priceBatch(profile, heights, costs);
}

} // namespace

std::vector<double> cutShares(Point from, Point to)
{
    constexpr double shortestPiece = 0.1; // Cells. The grade of a sliver would be mostly rounding.
    constexpr double longestPiece = 1.25; // Cells: more than a cell's side, less than its diagonal.
    const double length = distance(from, to);
    std::vector<double> crossings{1};
    for (const auto& [a, b] : {std::pair{from.x, to.x}, std::pair{from.y, to.y}}) {
        for (int line = static_cast<int>(std::floor(std::min(a, b))) + 1; line < std::max(a, b); ++line) {
            crossings.push_back((line - a) / (b - a));
        }
    }
    std::ranges::sort(crossings);
    std::vector<double> shares{0};
    for (const double share : crossings) {
        const double piece = (share - shares.back()) * length;
        if (share < 1 && std::min(piece, (1 - share) * length) < shortestPiece) {
            continue;
        }
        if (piece > longestPiece) {
            shares.push_back((shares.back() + share) / 2);
        }
        shares.push_back(share);
    }
    return shares;
}

MoveShape::MoveShape(Point from, Point to, int stride, double cellSize, const RoadRules& rules)
    : m_profile{.start = sampleAt(from, stride),
                .limit = static_cast<float>(rules.maxGrade.ratio()),
                .excessCost = static_cast<float>(rules.excessCost),
                .cap = rules.gradeCap ? static_cast<float>(rules.gradeCap->ratio()) : unlimited,
                .sideCost = static_cast<float>(rules.sideSlopeCost / cellSize),
                .sideCap = rules.maxSideSlope ? static_cast<float>(rules.maxSideSlope->ratio() * cellSize)
                                              : unlimited,
                .sideBatter = static_cast<float>(rules.batter / cellSize),
                .cellSize = static_cast<float>(cellSize)}
{
    const double length = distance(from, to);
    const Point aside = length > 0 ? Point{from.y - to.y, to.x - from.x} * (0.5 / length) : Point{};
    const std::vector<double> shares = cutShares(from, to);
    for (std::size_t i = 1; i < shares.size(); ++i) {
        const Point middle = between(from, to, (shares[i - 1] + shares[i]) / 2);
        m_profile.pieces.push_back({static_cast<float>((shares[i] - shares[i - 1]) * length * cellSize),
                                    sampleAt(between(from, to, shares[i]), stride),
                                    sampleAt(middle + aside, stride), sampleAt(middle - aside, stride)});
    }
}

void MoveShape::price(const float* heights, std::span<float> costs) const
{
    assert(costs.size() <= batch);
    if (processorHasAvx2()) {
        priceBatchWide(m_profile, heights, costs);
    } else {
        priceBatch(m_profile, heights, costs);
    }
}

} // namespace rigroute
