#include "scene/Flight.h"

#include <QtMath>

namespace rigroute {

Flight::Flight(const std::vector<Line>& legs)
{
    for (const Line& leg : legs) {
        for (const Point place : leg) {
            if (m_line.empty()) {
                m_line.push_back(place);
            } else if (const double step = distance(m_line.back(), place); step > 0.001) {
                m_chainages.push_back(m_chainages.back() + step);
                m_line.push_back(place);
            }
        }
    }
}

Point Flight::placeAt(double along) const
{
    const auto next = std::ranges::upper_bound(m_chainages, std::max(0.0, along));
    if (next == m_chainages.end()) {
        return m_line.empty() ? noPlace : m_line.back();
    }
    const auto end = next - m_chainages.begin();
    return between(m_line[end - 1], m_line[end], (std::max(0.0, along) - next[-1]) / (*next - next[-1]));
}

double Flight::bearingAhead(double range) const
{
    const Point chord = placeAt(m_along + range / 2) - placeAt(m_along - range / 4);
    return chord.length() > 1 ? qRadiansToDegrees(std::atan2(chord.x, chord.y)) : m_heading;
}

void Flight::aim(Camera& camera, const Relief& relief) const
{
    // At the mean of the road nearby, so that the picture does not shake in each bend.
    constexpr int looks = 4;
    Point offset;
    double rise = 0;
    for (int look = -looks; look <= looks; ++look) {
        const RoadPoint point = relief.onGround(placeAt(m_along + camera.range / 6 * look / looks));
        offset = offset + (point.at - place()) * (1.0 / (2 * looks + 1));
        rise += std::isnan(point.z) ? 0 : (point.z - camera.target.z) / (2 * looks + 1);
    }
    camera.target = {place() + offset, camera.target.z + rise};
}

void Flight::begin(Camera& camera, const Relief& relief)
{
    camera.range = 300;
    camera.plunge = 32;
    camera.bearing = m_heading = bearingAhead(camera.range);
    aim(camera, relief);
}

void Flight::advance(double seconds, Camera& camera, const Relief& relief)
{
    constexpr double rangesPerSecond = 0.25;
    constexpr double mostTurn = 35; // Degrees a second, as is the next.
    constexpr double mostLift = 20;
    m_along += seconds * rangesPerSecond * camera.range;
    aim(camera, relief);

    const double wanted = std::remainder(bearingAhead(camera.range) - m_heading, 360);
    const double turn = std::clamp(wanted, -mostTurn, mostTurn) * std::min(seconds, 1.0);
    m_heading += turn;
    camera.bearing = std::remainder(camera.bearing + turn, 360);

    const auto isBlockedAt = [&](double lower) {
        Camera low = camera;
        low.plunge -= lower;
        const auto isUnderground = [&](float share) {
            const RoadPoint point = low.fromSpace(low.eye() * share);
            return point.z < relief.heightAt(point.at);
        };
        return camera.plunge > 0 &&
               std::ranges::any_of(std::array{0.2F, 0.4F, 0.6F, 0.8F, 1.0F}, isUnderground);
    };
    // Between the two margins it stays as it is, or it would nod.
    double lift = 0;
    if (isBlockedAt(5)) {
        lift = std::min(mostLift * seconds, 90 - camera.plunge);
    } else if (!isBlockedAt(12)) {
        lift = -std::min(mostLift * seconds / 2, m_lift);
    }
    m_lift += lift;
    camera.plunge += lift;
}

} // namespace rigroute
