#include "earthworks/DeepestPlaces.h"

#include "earthworks/FinishedGround.h"

#include <set>

namespace rigroute {
namespace {

using Place = DeepestPlaces::Place;

/// Points about a metre apart on a bed's edge, each with the direction in which its batter runs.
void forEachEdge(const Bed& bed, double roadWidth, const auto& visit)
{
    if (!bed.square) {
        const Point run = bed.to.at - bed.from.at;
        for (const double share : {0.0, 0.5}) {
            for (const double side : {-1, 1}) {
                const Point outward = leftOf(run) * (side / run.length());
                visit(bed.from.at + run * share + outward * (roadWidth / 2),
                      std::lerp(bed.from.z, bed.to.z, share), outward);
            }
        }
        return;
    }
    const int steps = static_cast<int>(std::ceil(bed.square->half));
    for (const Point side : {Point{1, 0}, Point{0, 1}, Point{-1, 0}, Point{0, -1}}) {
        for (int step = -steps; step < steps; ++step) {
            visit(bed.square->toMap((side + leftOf(side) * (1.0 * step / steps)) * bed.square->half),
                  bed.from.z, bed.square->turned(side));
        }
        constexpr int fan = 12;
        for (int step = 0; step < fan; ++step) {
            const Point turn = directionOf(std::numbers::pi / 2 * step / fan);
            visit(bed.square->toMap((side + leftOf(side)) * bed.square->half), bed.from.z,
                  bed.square->turned(side * turn.x + leftOf(side) * turn.y));
        }
    }
}

/// Places on a bed and its batters, with the depths that it would have there by itself. `sign` is 1 for fill
/// and -1 for cut.
void addProbes(const Sections& sections, const Bed& bed, double sign, std::vector<Place>& probes)
{
    const Formation& formation = sections.design().rules.formation;
    const double batter = sign > 0 ? formation.fillBatter : formation.cutBatter;
    const int halfWidth = static_cast<int>(bed.square ? bed.square->half : formation.roadWidth / 2);
    forEachEdge(bed, formation.roadWidth, [&](Point edge, double level, Point outward) {
        for (int away = -halfWidth; away <= batterReach; ++away) {
            const Point at = edge + outward * away;
            const double depth = sign * (level - sections.ground().heightAt(at)) - std::max(0, away) / batter;
            if (depth > 0) {
                probes.push_back({bed.piece, at, depth});
            } else if (away > 0) {
                break;
            }
        }
    });
}

std::optional<Place> deepest(const Sections& sections, double sign)
{
    // A piece knows its own deepest cell. Its deepest of the other kind is shallower, and must be looked for.
    const Design& design = sections.design();
    constexpr double least = 0.05;
    Place best{0, noPlace, least};
    for (int piece = 0; piece < design.pieceCount(); ++piece) {
        if (const Earthwork& work = design.workOf(piece); sign * work.deepest > best.depth) {
            best = {piece, work.deepestAt, sign * work.deepest};
        }
    }
    std::vector<Place> probes;
    for (const Bed& bed : sections.beds()) {
        if (std::abs(design.workOf(bed.piece).deepest) > best.depth) {
            addProbes(sections, bed, sign, probes);
        }
    }

    // A cell may be this much deeper than the probe beside it.
    constexpr double doubt = 0.5;
    std::erase_if(probes, [&](const Place& probe) { return probe.depth + doubt < best.depth; });
    std::ranges::stable_sort(probes, std::greater(), &Place::depth);
    std::set<FinishedGround::Corner> tried;
    for (auto probe = probes.begin(); probe != probes.end() && probe->depth + doubt >= best.depth; ++probe) {
        const auto [x, y] = FinishedGround::cornerOf(probe->at);
        for (int i = 0; i < 9; ++i) {
            const auto [corner, isNew] = tried.emplace(x + i % 3 - 1, y + i / 3 - 1);
            const Point at = FinishedGround::centreOf(*corner);
            if (const Shaping cell = isNew ? sections.shapingAt(at) : Shaping();
                sign * cell.change > best.depth) {
                best = {cell.bed->piece, at, sign * cell.change};
            }
        }
    }
    return best.at.isFinite() ? std::optional(best) : std::nullopt;
}

} // namespace

DeepestPlaces DeepestPlaces::of(const Sections& sections)
{
    return {deepest(sections, -1), deepest(sections, 1)};
}

} // namespace rigroute
