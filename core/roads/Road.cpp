#include "roads/Road.h"

#include <algorithm>
#include <deque>
#include <ranges>

namespace rigroute {
namespace {

/// How much rounding both ends of a piece to the millimetre can add to its rise.
constexpr double roundingError = 0.002;

double certainRise(const RoadPoint& a, const RoadPoint& b)
{
    return std::abs(b.z - a.z) - roundingError;
}

} // namespace

bool isSteep(const RoadPoint& a, const RoadPoint& b, Grade limit)
{
    return !b.existing && certainRise(a, b) > distance(a.at, b.at) * limit.ratio();
}

Line Road::line() const
{
    Line places(points.size());
    std::ranges::transform(points, places.begin(), &RoadPoint::at);
    return places;
}

double Road::length() const
{
    double sum = 0;
    for (std::size_t i = 1; i < points.size(); ++i) {
        sum += pieceLength(points[i - 1], points[i]);
    }
    return sum;
}

Grade Road::maxGrade() const
{
    double steepest = 0;
    for (std::size_t i = 1; i < points.size(); ++i) {
        if (const double run = distance(points[i - 1].at, points[i].at); run > 0) {
            steepest = std::max(steepest, certainRise(points[i - 1], points[i]) / run);
        }
    }
    return Grade::fromRatio(steepest);
}

double Road::steepLength(Grade limit) const
{
    double sum = 0;
    for (std::size_t i = 1; i < points.size(); ++i) {
        if (isSteep(points[i - 1], points[i], limit)) {
            sum += pieceLength(points[i - 1], points[i]);
        }
    }
    return sum;
}

std::vector<int> Road::switchbacks() const
{
    constexpr double leastTurn = 120;
    constexpr double within = 40;
    struct Bend {
        double chainage;
        double degrees;
    };
    std::deque<Bend> recent;
    double chainage = 0;
    std::vector<int> ends;
    for (std::size_t i = 2; i < points.size(); ++i) {
        const Point in = points[i - 1].at - points[i - 2].at;
        chainage += in.length();
        recent.push_back({chainage, turnDegrees(in, points[i].at - points[i - 1].at)});
        while (chainage - recent.front().chainage > within) {
            recent.pop_front();
        }
        double turned = 0;
        const auto completesTurn = [&](const Bend& bend) {
            turned += bend.degrees;
            return std::abs(turned) > leastTurn;
        };
        if (std::ranges::any_of(recent | std::views::reverse, completesTurn)) {
            ends.push_back(static_cast<int>(i));
            recent.clear();
        }
    }
    return ends;
}

Road Road::reversed() const
{
    Road back{{points.rbegin(), points.rend()}};
    for (std::size_t i = back.points.size(); i-- > 0;) {
        back.points[i].existing = i > 0 && back.points[i - 1].existing;
    }
    return back;
}

void Road::append(const Road& next)
{
    const bool joined = !points.empty() && !next.points.empty();
    points.insert(points.end(), next.points.begin() + (joined ? 1 : 0), next.points.end());
}

} // namespace rigroute
