#pragma once

#include "earthworks/designer/Draft.h"

namespace rigroute::designer {

/// A draft with the price of each of its roads, and then of each of its pads.
struct PricedDraft {
    Draft draft;
    std::vector<double> prices;
};

/// The cheaper parts of two drafts for the same sites, by partition crossover: wherever both join the same
/// group of pads in different ways, the group takes the cheaper way. Both must be trees from the depot, with
/// no existing roads. The result needs refining, since a pad and its roads may come from different drafts.
Draft recombine(const PricedDraft& first, const PricedDraft& second);

} // namespace rigroute::designer
