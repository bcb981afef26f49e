#pragma once

#include "Findings.h"

#include <QJsonObject>

namespace rigroute {

QJsonObject findingsToJson(const Findings& findings);

/// Throws InputError for findings that do not hang together.
Findings findingsFromJson(const QJsonObject& json);

} // namespace rigroute
