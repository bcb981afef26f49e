#pragma once

#include "roads/TreeWorker.h"

namespace rigroute {

/// Improves a tree at each of `keyNodes` in turn, and returns the cells that it changed. There is a worker
/// for each of the job's threads, and they all have the same tree before and after.
///
/// The threads make their attempts on the next few nodes side by side. An attempt that saw a cell which an
/// earlier one then changed is made again, so the tree is the one that a single thread would lay.
std::vector<Cell> improveAt(std::span<const Cell> keyNodes, std::span<std::optional<TreeWorker>> workers,
                            TriedParts& tried, const Job& job);

} // namespace rigroute
