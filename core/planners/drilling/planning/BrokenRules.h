#pragma once

#include "planners/drilling/CampaignSites.h"
#include "planners/drilling/schedule/Schedule.h"

namespace rigroute::drilling {

/// A line for each rule on rigs, priorities and pads that a plan breaks.
QStringList rulesBrokenBy(const Routes& plan, const CampaignSites& sites);

/// A line for each hole that starts before one that it must follow has ended.
QStringList orderBrokenBy(const Schedule& schedule, const CampaignSites& sites);

} // namespace rigroute::drilling
