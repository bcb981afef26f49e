#include "earthworks/Beds.h"

namespace rigroute {
namespace {

/// The height of one bed's batter.
struct Limit {
    double height;
    const Bed* bed = nullptr;

    /// A tie goes by the piece, so that the order of the beds does not matter.
    bool isBelow(const Limit& other) const
    {
        return height < other.height || (height == other.height && bed->piece < other.bed->piece);
    }
};

} // namespace

std::vector<Bed> bedsOf(const Design& design)
{
    constexpr double longest = 2.5;
    std::vector<Bed> beds;
    for (int piece = 0; const DesignedRoad& road : design.roads) {
        const std::vector<RoadPoint> points = road.alignment.centreLine().points;
        double station = 0;
        for (std::size_t i = 1; i < points.size(); ++i) {
            const RoadPoint& a = points[i - 1];
            const RoadPoint& b = points[i];
            const auto at = [&](double share) {
                return RoadPoint{between(a.at, b.at, share), std::lerp(a.z, b.z, share)};
            };
            const double run = distance(a.at, b.at);
            const double parts = std::ceil(run / longest);
            for (int part = 0; part < parts; ++part) {
                beds.push_back({at((part + 0.5) / parts).at, (longest + design.rules.formation.roadWidth) / 2,
                                piece, at(part / parts), at((part + 1) / parts), nullptr,
                                station + run * (part + 0.5) / parts});
            }
            station += run;
        }
        ++piece;
    }
    for (int index = 0; index < std::ssize(design.pads); ++index) {
        if (const Pad& pad = design.pads[index]; !pad.isBuilt) {
            const RoadPoint centre{pad.square.centre, pad.level};
            beds.push_back({centre.at, pad.square.half * std::numbers::sqrt2, design.pieceOfPad(index),
                            centre, centre, &pad.square, 0});
        }
    }
    return beds;
}

Shaping Shaping::at(Point place, double before, std::span<const Bed* const> beds, const DesignRules& rules)
{
    const Formation& formation = rules.formation;
    // Beyond its ends, a length of road leaves this much height a metre for the grade of the next.
    const double overrun = std::max(0.3, 1.7 * rules.maxGrade.ratio());
    Limit highest{infinity};
    Limit lowest{-infinity};
    const Bed* onBed = nullptr;
    double nearest = infinity;
    for (const Bed* bed : beds) {
        double level = bed->from.z;
        double away = 0;
        double slack = 0;
        if (bed->square) {
            away = bed->square->gapTo(place).metres;
        } else {
            const Point run = bed->to.at - bed->from.at;
            const double along = dot(place - bed->from.at, run) / dot(run, run);
            const double share = std::clamp(along, 0.0, 1.0);
            level += share * (bed->to.z - level);
            away = distance(place, bed->from.at + run * share) - formation.roadWidth / 2;
            slack = overrun * std::abs(along - share) * run.length();
        }
        nearest = std::min(nearest, away);
        if (away <= 0) {
            // A pad comes before the road that enters it.
            onBed = onBed && onBed->piece >= bed->piece ? onBed : bed;
            away = 0;
        }
        if (away > batterReach) {
            continue;
        }
        if (const Limit cut{level + slack + away / formation.cutBatter, bed}; cut.isBelow(highest)) {
            highest = cut;
        }
        if (const Limit fill{level - slack - away / formation.fillBatter, bed}; lowest.isBelow(fill)) {
            lowest = fill;
        }
    }
    const double change = std::min(std::max(before, lowest.height), highest.height) - before;
    const Bed* batter = change < 0 ? highest.bed : lowest.bed;
    return {change, onBed ? std::max(0.0, lowest.height - highest.height) : 0, onBed ? onBed : batter,
            onBed != nullptr, nearest > batterReach - 1.5};
}

} // namespace rigroute
