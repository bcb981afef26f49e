#pragma once
#include "collars/CollarSource.h"

namespace rigroute {

// What users write in the columns of status and priority. Each gives nothing for a word that it does not
// know.

/// A blank is a planned hole.
std::optional<Status> parseStatus(QStringView text);

constexpr int noPriority = 1'000'000;

/// 1 is drilled first. A blank, 0 and "no" are noPriority.
std::optional<int> parsePriority(QStringView text);

} // namespace rigroute
