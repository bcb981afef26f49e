#pragma once

#include <QStringView>

#include <optional>

namespace rigroute {

/// A longitude or latitude in degrees, such as 116°56'56.4"E or S 28 54.35, as signed decimal degrees.
/// A plain number is not taken for one.
std::optional<double> parseAngle(QStringView text);

/// N, S, E or W for an angle that names its hemisphere, in whatever language. Otherwise null.
QChar hemisphereOf(QStringView angle);

} // namespace rigroute
