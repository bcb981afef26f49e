#include "earthworks/DesignedNetwork.h"
#include "earthworks/designer/Designer.h"
#include "earthworks/designer/Takeoff.h"

#include <ranges>

namespace rigroute::designer {
namespace {

constexpr double samePlace = 0.01;

/// A rig that stays on a pad starts from the collar, which may have moved.
const DesignedSite* siteFor(const SiteToServe& wanted, const Design& design)
{
    const auto found = std::ranges::find_if(design.sites, [&](const DesignedSite& site) {
        return wanted.isCollar ? site.isCollar && distance(site.planned, wanted.at) < samePlace
                               : std::min(distance(site.planned, wanted.at),
                                          distance(site.point.at, wanted.at)) < samePlace;
    });
    return found == design.sites.end() ? nullptr : &*found;
}

/// Makes the roads that were driven existing ones, and marks their pads as built.
void takeAsBuilt(Design& design, const std::vector<Road>& driven)
{
    std::vector<RoadPoint> points;
    for (const Road& road : driven) {
        points.insert(points.end(), road.points.begin(), road.points.end());
    }
    const PointIndex index(points);
    for (Pad& pad : design.pads) {
        index.forEachNear(pad.square.centre, 1.5 * pad.square.half, [&](const RoadPoint& point) {
            pad.isBuilt = pad.isBuilt || (!point.existing && pad.square.gapTo(point.at).metres < 0);
        });
    }
    std::erase_if(design.roads, [&](const DesignedRoad& road) {
        Road line = road.alignment.centreLine();
        if (!std::ranges::all_of(line.points, [&](const RoadPoint& point) {
                return index.nearest(point.at, samePlace) != nullptr;
            })) {
            return false;
        }
        design.pads[road.fromPad].joins.push_back(line.points.front().at);
        design.pads[road.toPad].joins.push_back(line.points.back().at);
        for (RoadPoint& point : line.points | std::views::drop(1)) {
            point.existing = true;
        }
        design.existingRoads.push_back(std::move(line));
        return true;
    });
}

/// Drops the branches that lead to no site.
void prune(Design& design)
{
    std::vector<bool> isNeeded(design.pads.size());
    for (const DesignedSite& site : design.sites) {
        if (site.pad != DesignedSite::noPad) {
            isNeeded[site.pad] = true;
        }
    }
    std::vector<DesignedRoad> roads;
    for (const DesignedRoad& road : design.roads | std::views::reverse) {
        if (isNeeded[road.toPad] || !design.pads[road.toPad].joins.empty()) {
            isNeeded[road.fromPad] = isNeeded[road.toPad] = true;
            roads.push_back(road);
            roads.back().work = {};
        }
    }
    std::ranges::reverse(roads);

    std::vector<Pad> pads;
    std::vector<int> numbers;
    for (Pad pad : design.pads) {
        const bool stays = isNeeded[numbers.size()] || pad.isBuilt;
        numbers.push_back(static_cast<int>(pads.size()));
        if (stays) {
            pad.work = {};
            pads.push_back(std::move(pad));
        }
    }
    for (DesignedRoad& road : roads) {
        road.fromPad = numbers[road.fromPad];
        road.toPad = numbers[road.toPad];
    }
    for (DesignedSite& site : design.sites) {
        site.pad = site.pad == DesignedSite::noPad ? site.pad : numbers[site.pad];
    }
    design.roads = std::move(roads);
    design.pads = std::move(pads);
}

} // namespace

std::optional<Design> remainderOf(const Design& earlier, const Brief& brief, const Job& job)
{
    Design left{.rules = earlier.rules,
                .roads = earlier.roads,
                .pads = earlier.pads,
                .existingRoads = earlier.existingRoads};
    for (const SiteToServe& wanted : brief.sites) {
        const DesignedSite* site = siteFor(wanted, earlier);
        if (!site) {
            return std::nullopt;
        }
        left.sites.push_back({wanted.at, site->point, site->pad, wanted.isCollar});
    }
    takeAsBuilt(left, brief.builtRoads);
    for (std::size_t site = 1; site < left.sites.size(); ++site) {
        // A rig stands on it, though its way there may not be known.
        if (const DesignedSite& own = left.sites[site];
            brief.sites[site].isSetUp && own.pad != DesignedSite::noPad) {
            left.pads[own.pad].isBuilt = true;
        }
    }
    prune(left);
    if (!DesignedNetwork(left).joinsAllSites()) {
        return std::nullopt;
    }
    takeOff(left, Landscape(brief), job);
    return left;
}

} // namespace rigroute::designer
