#include "planners/drilling/CollarMoves.h"

namespace rigroute::drilling {

Aim aimAtToe(const Aim& planned, Point move, double rise)
{
    constexpr double radians = std::numbers::pi / 180;
    const double dip = std::abs(planned.dip) * radians;
    const Point across =
        directionOf((90 - planned.azimuth) * radians) * (planned.depth * std::cos(dip)) - move;
    const double down = planned.depth * std::sin(dip) + rise;
    return {std::atan2(down, across.length()) / radians * (planned.dip < 0 ? -1 : 1),
            std::fmod(std::atan2(across.x, across.y) / radians + 360, 360),
            std::hypot(across.length(), down)};
}

std::vector<CollarMove> collarMoves(const Result& result)
{
    std::vector<CollarMove> moves;
    const Design* design = result.design();
    for (int index = 0; design && index < std::ssize(result.sites); ++index) {
        const DesignedSite& designed = design->sites[index];
        if (designed.moved() == 0) {
            continue;
        }
        CollarMove& move = moves.emplace_back(CollarMove{index, designed.point.at - designed.planned});
        if (const Site& site = result.sites[index]; site.dip && (site.azimuth || std::abs(*site.dip) == 90)) {
            move.aim = aimAtToe({*site.dip, site.azimuth.value_or(0), toMetres(site.depth)}, move.step,
                                designed.point.z - design->ground.heightAt(designed.planned));
        }
    }
    return moves;
}

} // namespace rigroute::drilling
