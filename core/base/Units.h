#pragma once

#include "base/Names.h"

#include <array>

namespace rigroute {

enum class LengthUnit { Metre, Foot, SurveyFoot };
template <>
inline const QStringList namesOf<LengthUnit>{"m", "ft", "us-ft"};

constexpr double metresIn(LengthUnit unit)
{
    return std::array{1.0, 0.3048, 1200.0 / 3937}[static_cast<int>(unit)];
}

constexpr double hectaresPerAcre = 0.40468564224;
constexpr double cubicMetresPerYard = 0.764554857984;

enum class GradeUnit { Degrees, Percent };
template <>
inline const QStringList namesOf<GradeUnit>{"degrees", "percent"};

/// What the window and the report show lengths in. Files and flags are always metric.
enum class UnitSystem { Metric, Imperial };
template <>
inline const QStringList namesOf<UnitSystem>{"metric", "imperial"};

} // namespace rigroute
