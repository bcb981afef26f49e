#pragma once

#include "planners/drilling/Result.h"

#include <QJsonValue>

namespace rigroute::drilling {

/// The sites, the front, the line of every road that a plan uses, and the road cache.
QJsonValue resultToJson(const Result& result);

/// Throws InputError unless every plan drills each hole once, over roads that are there.
Result resultFromJson(const QJsonValue& json);

} // namespace rigroute::drilling
