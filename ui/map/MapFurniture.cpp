#include "gis/shapes/ClosureDates.h"
#include "map/MapPainter.h"
#include "map/SteeringPainter.h"
#include "widgets/Appearance.h"

#include <QPainter>

namespace rigroute {
namespace {

constexpr double margin = 10;
const QColor ink(30, 30, 30);

struct LegendEntry {
    QString text;
    std::function<void(QPainter&, const QRectF&)> paintSymbol;
};

LegendEntry lineEntry(const QString& text, const QPen& pen)
{
    return {text, [pen](QPainter& painter, const QRectF& box) {
                painter.setPen(pen);
                painter.drawLine(QLineF(box.left() + 2, box.center().y(), box.right() - 2, box.center().y()));
            }};
}

LegendEntry areaEntry(const QString& text, const QPen& edge, const QBrush& fill)
{
    return {text, [edge, fill](QPainter& painter, const QRectF& box) {
                painter.setPen(edge);
                painter.setBrush(fill);
                painter.drawRect(box);
            }};
}

void addPlanEntries(const MapScene& scene, std::vector<LegendEntry>& entries)
{
    constexpr int mostRoutes = 12;
    const bool showsRoads = scene.layers.has(MapLayer::Roads) && !scene.legs.empty();
    for (int route = 0; scene.layers.has(MapLayer::RouteColours) &&
                        route < std::min<qsizetype>(mostRoutes, scene.routeNames.size());
         ++route) {
        entries.push_back(lineEntry(scene.routeNames[route].left(24), symbols::route(route)));
    }
    if (showsRoads && !scene.layers.has(MapLayer::RouteColours)) {
        entries.push_back(lineEntry(tr("Road"), symbols::newRoad()));
    }
    if (showsRoads && scene.hasStretches(&DrawnRoad::steep)) {
        entries.push_back(lineEntry(tr("Too steep"), symbols::steep()));
    }
    if (showsRoads && scene.hasStretches(&DrawnRoad::verySteep)) {
        entries.push_back(lineEntry(tr("by 1° or more"), symbols::verySteep()));
    }
    if (std::ranges::count(scene.holes, Status::Done, &MapScene::Hole::status) > 0) {
        entries.push_back({tr("Done"), [](QPainter& painter, const QRectF& box) {
                               symbols::drawDone(painter, box.center() + QPointF(4, 0), 6.5);
                           }});
    }
    if (std::ranges::any_of(scene.holes, &MapScene::Hole::isLeftOut)) {
        entries.push_back({tr("Left out"), [](QPainter& painter, const QRectF& box) {
                               symbols::drawLeftOut(painter, box.center() + QPointF(4, 0), 4);
                           }});
    }
    if (!scene.built.empty()) {
        entries.push_back(lineEntry(tr("Built"), symbols::builtRoad()));
    }
    if (scene.layers.has(MapLayer::HoleRoads) && !scene.holeRoads.empty()) {
        entries.push_back(lineEntry(tr("Roads from this hole"), symbols::holeRoad()));
    }
}

void addDesignEntries(const MapScene& scene, std::vector<LegendEntry>& entries)
{
    if (!scene.design || !scene.layers.has(MapLayer::Earthworks)) {
        return;
    }
    entries.push_back(areaEntry(tr("Cut"), Qt::NoPen, symbols::cut()));
    entries.push_back(areaEntry(tr("Fill"), Qt::NoPen, symbols::fill()));
    const auto addMark = [&](bool isShown, const QString& text, void (*draw)(QPainter&, QPointF)) {
        if (isShown) {
            entries.push_back({text, [draw](QPainter& painter, const QRectF& box) {
                                   draw(painter, box.center() + QPointF(4, 0));
                               }});
        }
    };
    addMark(!scene.design->crossings.empty(), tr("Crossing"), symbols::drawCrossing);
    addMark(!scene.deepPlaces.empty(), tr("Deep"), symbols::drawDeep);
    addMark(!scene.design->breaches.empty(), tr("Rule not met"), symbols::drawUnmet);
    addMark(!scene.steering.waypoints.empty(), tr("Waypoint"), symbols::drawWaypoint);
}

void addGroundEntries(const MapScene& scene, std::vector<LegendEntry>& entries)
{
    const Constraints none;
    const Constraints& constraints =
        scene.ground && scene.layers.has(MapLayer::Constraints) ? scene.ground->constraints : none;
    if (!constraints.existingRoads.empty()) {
        entries.push_back(lineEntry(tr("Existing road"), symbols::existingRoad()));
    }
    if (!constraints.watercourses.empty()) {
        entries.push_back(lineEntry(tr("Watercourse"), symbols::watercourse()));
    }
    if (!constraints.noGo.empty()) {
        entries.push_back(areaEntry(tr("No-go area"), symbols::noGoEdge(), symbols::noGo()));
    }
    if (!scene.closures.empty() && scene.layers.has(MapLayer::Constraints)) {
        const QString dates = datesText(scene.closures.front());
        const bool areAlike = std::ranges::all_of(
            scene.closures, [&](const Closure& closure) { return datesText(closure) == dates; });
        entries.push_back(areaEntry(areAlike ? fill(tr("Closed %1"), dates) : tr("Closed for a season"),
                                    symbols::closedEdge(), symbols::closed()));
    }
    if (!constraints.lease.empty()) {
        entries.push_back(lineEntry(tr("Lease"), symbols::lease()));
    }
    if (scene.overlays && !scene.overlays->contours.empty()) {
        entries.push_back(
            lineEntry(fill(tr("Contours every %1"), scene.units.depth(scene.overlays->interval)),
                      {symbols::contour().color(), 1.5}));
    }
    const QPen edge(QColor(0, 0, 0, 70));
    if (scene.overlays && !scene.overlays->slope.isNull()) {
        for (std::size_t i = 1; i < Overlays::slopeClasses.size(); ++i) {
            entries.push_back(areaEntry(
                fill(i == 1 ? tr("Slope over %1°") : tr("%1°"), Overlays::slopeClasses[i - 1].degrees), edge,
                QColor::fromRgba(Overlays::slopeClasses[i].colour)));
        }
    } else if (scene.basemap && !scene.basemap->image.isNull() && scene.layers.has(MapLayer::Hillshade) &&
               !(scene.overlays && !scene.overlays->photo.isNull())) {
        QLinearGradient ramp(0, 0, 1, 0);
        ramp.setCoordinateMode(QGradient::ObjectMode);
        for (const double share : {0.0, 0.25, 0.5, 0.75, 1.0}) {
            ramp.setColorAt(share, Basemap::tint(share));
        }
        entries.push_back(areaEntry(fill(tr("%1 to %2"), figure(scene.units.inShort(scene.basemap->lowest)),
                                         scene.units.depth(scene.basemap->highest)),
                                    edge, ramp));
    }
}

/// In a strip along the bottom, where it hides the least, right of `left`.
void paintLegend(QPainter& painter, const MapScene& scene, const Viewport& view, double left)
{
    constexpr double rowHeight = 18;
    constexpr double symbolWidth = 22;
    std::vector<LegendEntry> entries;
    addPlanEntries(scene, entries);
    addDesignEntries(scene, entries);
    addGroundEntries(scene, entries);
    const double room = view.size.width() - left - 2 * margin - 12;
    std::vector<QRectF> boxes;
    QRectF all;
    for (QPointF next; const LegendEntry& entry : entries) {
        const double width = symbolWidth + 14 + painter.fontMetrics().horizontalAdvance(entry.text);
        if (next.x() > 0 && next.x() + width > room) {
            next = QPointF(0, next.y() + rowHeight);
        }
        all |= boxes.emplace_back(next, QSizeF(width, rowHeight));
        next.rx() += width;
    }
    if (entries.empty()) {
        return;
    }
    const QPointF origin = view.rect().bottomRight() - all.bottomRight() - QPointF(margin, margin + 5);
    paintCard(painter, all.translated(origin).adjusted(-8, -5, 0, 5));
    for (std::size_t i = 0; i < entries.size(); ++i) {
        const QRectF box = boxes[i].translated(origin);
        entries[i].paintSymbol(painter, {box.left(), box.top() + 4, symbolWidth, rowHeight - 8});
        painter.setPen(ink);
        painter.drawText(box.adjusted(symbolWidth + 5, 0, 0, 0), Qt::AlignVCenter, entries[i].text);
    }
}

/// Returns its right edge.
double paintScaleBar(QPainter& painter, const Viewport& view, Units units)
{
    const double most = 120 * view.metresPerPixel;
    const bool isLong = units.inLong(most) >= 1;
    const double step = roundStep(isLong ? units.inLong(most) : units.inShort(most));
    const double metres = step * (isLong ? units.metresPerLong() : units.metresPerShort());
    const QRectF card(margin, view.size.height() - margin - 28, metres / view.metresPerPixel + 16, 28);
    paintCard(painter, card);
    const QRectF bar = card.adjusted(8, 16, -8, -6);
    painter.setPen(QPen(ink, 1.5));
    painter.drawPolyline(QPolygonF({bar.topLeft(), bar.bottomLeft(), bar.bottomRight(), bar.topRight()}));
    painter.drawText(card.adjusted(0, 0, 0, -7), Qt::AlignCenter,
                     figure(step) + ' ' + (isLong ? units.longName() : units.shortName()));
    return card.right();
}

void paintNorthArrow(QPainter& painter)
{
    const QRectF card(margin, margin, 26, 42);
    paintCard(painter, card);
    painter.setPen(ink);
    painter.drawText(card.adjusted(0, 2, 0, 0), Qt::AlignHCenter, tr("N"));
    painter.setBrush(ink);
    painter.drawPolygon(
        QPolygonF({{0, -5}, {5, 14}, {0, 10}, {-5, 14}}).translated(card.center() + QPointF(0, 2)));
}

} // namespace

void paintCard(QPainter& painter, const QRectF& rect)
{
    painter.setPen(QColor(0, 0, 0, 40));
    painter.setBrush(QColor(255, 255, 255, 225));
    painter.drawRoundedRect(rect, 4, 4);
}

void paintLegend(QPainter& painter, const MapScene& scene, QSizeF size)
{
    paintLegend(painter, scene, {.size = size}, 0);
}

void paintMapFurniture(QPainter& painter, const MapScene& scene, const Viewport& view)
{
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    QFont font = painter.font();
    font.setPixelSize(11);
    font.setBold(false);
    painter.setFont(font);
    paintNorthArrow(painter);
    paintLegend(painter, scene, view, paintScaleBar(painter, view, scene.units));
    painter.restore();
}

} // namespace rigroute
