#include "earthworks/Alignment.h"

#include <algorithm>

namespace rigroute {

Point Alignment::Element::at(double along) const
{
    if (curvature == 0) {
        return start + heading * along;
    }
    const double halfTurn = along * curvature / 2;
    const Point chord = heading * std::cos(halfTurn) + leftOf(heading) * std::sin(halfTurn);
    return start + chord * (2 * std::sin(halfTurn) / curvature);
}

std::vector<Alignment::Element> Alignment::elements() const
{
    constexpr double shortest = 1e-4;
    const auto headingTo = [this](std::size_t corner) {
        const Point step = corners[corner].at - corners[corner - 1].at;
        return step * (1 / std::max(step.length(), 1e-9));
    };
    std::vector<Element> all;
    Point here = corners.front().at;
    for (std::size_t i = 1; i < corners.size(); ++i) {
        const auto& [at, tangent] = corners[i];
        const Point heading = headingTo(i);
        if (const Point end = at - heading * tangent; dot(end - here, heading) > shortest) {
            all.push_back({here, end, heading, distance(here, end)});
            here = end;
        }
        if (i + 1 == corners.size()) {
            break;
        }
        const Point onward = headingTo(i + 1);
        if (const double turn = turnBetween(heading, onward); tangent > shortest && std::abs(turn) > 1e-9) {
            const double curvature = std::tan(turn / 2) / tangent;
            all.push_back({here, at + onward * tangent, heading, turn / curvature, curvature});
            here = all.back().end;
        }
    }
    return all;
}

double Alignment::planLength() const
{
    double sum = 0;
    for (const Element& element : elements()) {
        sum += element.length;
    }
    return sum;
}

double Alignment::heightAt(double station) const
{
    const auto after =
        std::ranges::upper_bound(profile.begin() + 1, profile.end() - 1, station, {}, &Point::x);
    const Point before = *(after - 1);
    return between(before, *after,
                   std::clamp((station - before.x) / std::max(after->x - before.x, 1e-9), 0.0, 1.0))
        .y;
}

Road Alignment::centreLine() const
{
    constexpr double onArcs = 1.4;
    constexpr double onStraights = 10;
    constexpr double shortest = 0.5; // Rounding would decide the grade of a shorter piece.
    Road road;
    const auto add = [&](Point at, double station) {
        road.points.push_back(
            {{roundToMillimetre(at.x), roundToMillimetre(at.y)}, roundToMillimetre(heightAt(station))});
    };
    add(corners.front().at, 0);
    double start = 0;
    double last = 0;
    const double length = planLength();
    for (const Element& element : elements()) {
        std::vector<double> stops;
        const double pieces = std::ceil(element.length / (element.curvature == 0 ? onStraights : onArcs));
        for (int piece = 1; piece <= pieces; ++piece) {
            stops.push_back(element.length * piece / pieces);
        }
        for (auto point = std::ranges::upper_bound(profile, start, {}, &Point::x);
             point != profile.end() && point->x < start + element.length; ++point) {
            stops.push_back(point->x - start);
        }
        std::ranges::sort(stops);
        for (const double along : stops) {
            if (start + along - last >= shortest && length - start - along >= shortest) {
                last = start + along;
                add(element.at(along), last);
            }
        }
        start += element.length;
    }
    add(corners.back().at, length);
    return road;
}

} // namespace rigroute
