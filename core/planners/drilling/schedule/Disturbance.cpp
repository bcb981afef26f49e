#include "planners/drilling/schedule/Disturbance.h"

namespace rigroute::drilling {
namespace {

std::size_t classOf(int slope)
{
    return std::ranges::lower_bound(Disturbance::classLimits, slope) - Disturbance::classLimits.begin();
}

Disturbance::Item itemOn(int slope, double amount, const Quantities& quantities)
{
    return {amount, quantities, quantities.area * std::hypot(1, slope / 100.0)};
}

/// Shares a designed road's true quantities among the classes, as its estimate does.
void scaleTo(Disturbance::ByClass& items, const Quantities& actual)
{
    const Disturbance::Item all = Disturbance::sum(items);
    for (Disturbance::Item& item : items) {
        const double ofArea = item.quantities.area / all.quantities.area;
        const double ofEarth =
            all.quantities.earth() > 0 ? item.quantities.earth() / all.quantities.earth() : ofArea;
        item.areaOnSlope *= actual.area / all.quantities.area;
        item.quantities = {actual.cut * ofEarth, actual.fill * ofEarth, actual.area * ofArea};
    }
}

} // namespace

Disturbance::Item& Disturbance::Item::operator+=(const Item& other)
{
    amount += other.amount;
    quantities += other.quantities;
    areaOnSlope += other.areaOnSlope;
    return *this;
}

Disturbance::Item Disturbance::sum(const ByClass& items)
{
    Item all;
    std::ranges::for_each(items, [&](const Item& item) { all += item; });
    return all;
}

Disturbance::Item Disturbance::total() const
{
    return sum({sum(roads), sum(pads), turningPlaces});
}

Disturbance Disturbance::of(PlanEvaluator& evaluator, const Routes& plan)
{
    const Terrain unknown;
    const Terrain& terrain = evaluator.terrain() ? *evaluator.terrain() : unknown;
    const Design* design = evaluator.result().design();
    Disturbance found;
    if (!evaluator.terrain()) {
        const RoadWorks works = evaluator.figures(plan).works;
        found.roads[0] = itemOn(0, works.newLength,
                                evaluator.roadSection(0) * std::reduce(works.lengthBySideSlope.begin(),
                                                                       works.lengthBySideSlope.end()));
    }
    for (const RoadOrder& order :
         evaluator.terrain() ? evaluator.roadOrders(evaluator.schedule(plan)) : std::vector<RoadOrder>()) {
        ByClass own;
        for (std::size_t i = 1; i < order.road.points.size(); ++i) {
            const RoadPoint& a = order.road.points[i - 1];
            const RoadPoint& b = order.road.points[i];
            const int slope = sideSlopePercent(terrain, a.at, b.at);
            own[classOf(slope)] +=
                itemOn(slope, pieceLength(a, b), evaluator.roadSection(slope) * distance(a.at, b.at));
        }
        if (design) {
            scaleTo(own, design->workOf(order.piece).quantities);
        }
        for (std::size_t i = 0; i < own.size(); ++i) {
            found.roads[i] += own[i];
        }
    }
    if (!design) {
        for (const Point place : evaluator.newPads()) {
            const int slope = slopePercent(terrain, place);
            found.pads[classOf(slope)] +=
                itemOn(slope, 1, cheapestPadSection(evaluator.formation(), slope / 100.0));
        }
        return found;
    }
    for (const Pad& pad : design->pads) {
        if (const int slope = slopePercent(terrain, pad.square.centre); !pad.isBuilt) {
            (pad.isDrillPad ? found.pads[classOf(slope)] : found.turningPlaces) +=
                itemOn(slope, 1, pad.work.quantities);
        }
    }
    return found;
}

} // namespace rigroute::drilling
