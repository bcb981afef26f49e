#pragma once

#include <cmath>
#include <compare>
#include <numbers>

namespace rigroute {

/// A steepness. It is a type so that degrees and percent cannot mix.
class Grade {
public:
    Grade() = default;

    static Grade fromRatio(double risePerRun) { return Grade(risePerRun); }
    static Grade fromPercent(double percent) { return Grade(percent / 100); }
    static Grade fromDegrees(double degrees) { return Grade(std::tan(degrees * std::numbers::pi / 180)); }

    double ratio() const { return m_ratio; }
    double percent() const { return m_ratio * 100; }
    double degrees() const { return std::atan(m_ratio) * 180 / std::numbers::pi; }

    auto operator<=>(const Grade&) const = default;

private:
    explicit Grade(double ratio) : m_ratio(ratio) {}

    double m_ratio = 0;
};

} // namespace rigroute
