#include "planners/drilling/export/DesignLayers.h"

#include "base/Collect.h"
#include "gis/Colours.h"
#include "planners/drilling/CollarMoves.h"
#include "terrain/Surface.h"

namespace rigroute::drilling {
namespace {

using enum Layer::Type;
using enum Layer::Shape;

void addWorkFields(Layer& layer)
{
    layer.fields.insert(
        layer.fields.end(),
        {{"piece", Integer}, {"cut_m3", Real}, {"fill_m3", Real}, {"area_m2", Real}, {"deepest_m", Real}});
}

QVariantList workValues(const Design& design, int piece)
{
    const Earthwork& work = design.workOf(piece);
    return {piece + 1, work.quantities.cut, work.quantities.fill, work.quantities.area, work.deepest};
}

Layer padLayer(const Result& result)
{
    const Design& design = *result.design();
    std::vector<QStringList> holes(design.pads.size());
    for (std::size_t site = 0; site < design.sites.size(); ++site) {
        if (design.sites[site].isCollar) {
            holes[design.sites[site].pad].append(result.sites[site].id);
        }
    }
    Layer layer{.name = "pads", .shape = Areas, .groups = {{"Pads", padRgb}}};
    addWorkFields(layer);
    layer.fields.insert(layer.fields.end(), {{"kind", Text}, {"level_m", Real}, {"holes", Text}});
    for (int index = 0; index < std::ssize(design.pads); ++index) {
        const Pad& pad = design.pads[index];
        if (pad.isBuilt) {
            continue;
        }
        std::vector ring =
            collect(pad.square.corners(), [&](Point corner) { return RoadPoint{corner, pad.level}; });
        ring.push_back(ring.front());
        const int piece = design.pieceOfPad(index);
        constexpr int longestText = 60; // Of any letters, it fits a shapefile's field.
        layer.features.push_back(
            {ring,
             workValues(design, piece) + QVariantList{pad.isDrillPad ? "drill" : "turning", pad.level,
                                                      holes[index].join(' ').left(longestText)},
             fill(tr("Pad %1"), piece + 1)});
    }
    return layer;
}

Layer footprintLayer(const Design& design)
{
    const Surface ground(design.ground);
    const auto draped = [&](const Line& ring) {
        return collect(ring, [&](Point at) { return RoadPoint{at, roundToMillimetre(ground.heightAt(at))}; });
    };
    Layer layer{.name = "footprint",
                .shape = Areas,
                .fields = {{"area_ha", Real}},
                .groups = {{"Footprint", footprintRgb}}};
    for (const Area& area : design.footprint) {
        double size = 0;
        std::ranges::for_each(area.rings, [&](const Line& ring) { size += signedArea(ring); });
        layer.features.push_back({draped(area.rings.front()),
                                  {size / 10'000},
                                  tr("Disturbed ground"),
                                  0,
                                  collect(std::span(area.rings).subspan(1), draped)});
    }
    return layer;
}

Layer crossingLayer(const Design& design)
{
    Layer layer{.name = "crossings",
                .shape = Points,
                .fields = {{"crossing", Integer},
                           {"piece", Integer},
                           {"catch_ha", Real},
                           {"at_least", Integer},
                           {"source", Text}},
                .groups = {{"Crossings", crossingRgb}}};
    for (int number = 1; const auto& [point, piece, catchment, isMapped] : design.crossings) {
        layer.features.push_back(
            {{point},
             {number, piece + 1, catchment.hectares, catchment.isPartial ? 1 : 0, isMapped ? "layer" : "dem"},
             fill(tr("Crossing %1"), number)});
        ++number;
    }
    return layer;
}

void addMoves(Layer& holes, const Result& result)
{
    holes.fields.insert(holes.fields.end(),
                        {{"moved_m", Real}, {"dip", Real}, {"azimuth", Real}, {"to_toe_m", Real}});
    const auto known = [](std::optional<double> value) { return value ? QVariant(*value) : QVariant(); };
    QHash<QString, QVariantList> byId;
    for (const Site& site : result.holes()) {
        byId[site.id] = {0.0, known(site.dip), known(site.azimuth), toMetres(site.depth)};
    }
    for (const auto& [site, step, aim] : collarMoves(result)) {
        byId[result.sites[site].id] =
            QVariantList{step.length()} +
            (aim ? QVariantList{aim->dip, aim->azimuth, aim->depth} : QVariantList(3));
    }
    for (Layer::Feature& hole : holes.features) {
        hole.values += byId[hole.label];
    }
}

} // namespace

void addDesign(PlanLayers& layers, const Result& result, std::span<const RoadOrder> orders)
{
    const Design& design = *result.design();
    addWorkFields(layers.roads);
    for (std::size_t i = 0; i < orders.size(); ++i) {
        layers.roads.features[i].values += workValues(design, orders[i].piece);
    }
    addMoves(layers.holes, result);
    layers.designed = {padLayer(result), footprintLayer(design), crossingLayer(design)};
}

} // namespace rigroute::drilling
