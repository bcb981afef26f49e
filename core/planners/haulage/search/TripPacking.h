#pragma once

#include "planners/haulage/search/Mine.h"

#include <span>

namespace rigroute::haulage {

/// A number of trips to one face.
struct Batch {
    Ticks cycle;
    int count;
    int face = none;
};

/// A lower bound on the identical trucks needed. Trips are sorted shortest first, and each fits in `time`.
int fewestTrucks(std::span<const Batch> batches, Ticks time);

/// Shares the same trips among few trucks: for each truck, its count of each batch. They are the fewest there
/// can be, unless the search for that runs long.
std::vector<std::vector<int>> packTrips(std::span<const Batch> batches, Ticks time);

} // namespace rigroute::haulage
