#pragma once

#include "Mine.h"

#include <span>

namespace rigroute::haulage {

/// So many trips to one face.
struct Batch {
    Ticks cycle;
    int count;
    int face = none;
};

/// No fewer like trucks can make these trips, which are sorted with the shortest first and each fit in
/// `time`.
int fewestTrucks(std::span<const Batch> batches, Ticks time);

/// Shares the same trips among few trucks: for each truck, its count of each batch. They are the fewest there
/// can be, unless the search for that runs long.
std::vector<std::vector<int>> packTrips(std::span<const Batch> batches, Ticks time);

} // namespace rigroute::haulage
