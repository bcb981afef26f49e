#pragma once

#include "planners/drilling/DrillProject.h"
#include "planners/drilling/model/RigPrices.h"
#include "planners/drilling/timing/WorkNetwork.h"

namespace rigroute::drilling {

/// The prices that a result's plans are costed by, with the assumed ones in place of any that are not given.
struct PriceList {
    double road = 0;
    double earth = 0; ///< This and a crossing are 0 unless the roads are designed.
    double crossing = 0;
    double pad = 0;
    double move = 0;
    double dozerDay = 0;
    std::vector<RigPrices> rigs;

    static PriceList of(const DrillProject& project, const Result& result, std::span<const Rig> rigs);

    /// Of a road or a pad, with its dozer's hours and its crossings.
    double of(const WorkNetwork::Piece& piece, const TimedCampaign& campaign) const;
};

/// The figures that the user has not given, each with the value that is assumed.
QStringList assumptionsOf(const DrillProject& project, const Result& result, std::span<const Rig> rigs);

} // namespace rigroute::drilling
