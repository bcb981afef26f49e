#include "Look.h"
#include "MapPainter.h"

#include <QPainter>

namespace rigroute {
namespace {

constexpr double margin = 10;
const QColor ink(30, 30, 30);

void paintCard(QPainter& painter, const QRectF& rect)
{
    painter.setPen(QColor(0, 0, 0, 40));
    painter.setBrush(QColor(255, 255, 255, 225));
    painter.drawRoundedRect(rect, 4, 4);
}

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

std::vector<LegendEntry> entriesOf(const MapScene& scene)
{
    constexpr int mostRigs = 12;
    std::vector<LegendEntry> entries;
    for (int rig = 0; rig < std::min<int>(mostRigs, static_cast<int>(scene.legs.size())); ++rig) {
        entries.push_back(lineEntry(fill(tr("Rig %1"), rig + 1), symbols::route(rig)));
    }
    if (!scene.steep.empty()) {
        entries.push_back(lineEntry(tr("Over the limit"), symbols::steep()));
    }
    if (!scene.verySteep.empty()) {
        entries.push_back(lineEntry(tr("by 1° or more"), symbols::verySteep()));
    }
    const Constraints none;
    const Constraints& constraints = scene.ground ? scene.ground->constraints : none;
    if (!constraints.existingRoads.empty()) {
        entries.push_back(lineEntry(tr("Existing road"), symbols::existingRoad()));
    }
    if (!constraints.watercourses.empty()) {
        entries.push_back(lineEntry(tr("Watercourse"), symbols::watercourse()));
    }
    if (!constraints.noGo.empty()) {
        entries.push_back({tr("No-go area"), [](QPainter& painter, const QRectF& box) {
                               painter.setPen(symbols::noGoEdge());
                               painter.setBrush(symbols::noGo());
                               painter.drawRect(box);
                           }});
    }
    if (scene.backdrop && !scene.backdrop->image.isNull()) {
        entries.push_back(
            {fill(tr("%1 to %2 m"), figure(scene.backdrop->lowest), figure(scene.backdrop->highest)),
             [](QPainter& painter, const QRectF& box) {
                 QLinearGradient ramp(box.topLeft(), box.topRight());
                 for (const double share : {0.0, 0.25, 0.5, 0.75, 1.0}) {
                     ramp.setColorAt(share, Backdrop::tint(share));
                 }
                 painter.setPen(QColor(0, 0, 0, 70));
                 painter.setBrush(ramp);
                 painter.drawRect(box);
             }});
    }
    return entries;
}

/// In a strip along the bottom, where it hides the least, right of `left`.
void paintLegend(QPainter& painter, const MapScene& scene, const Viewport& view, double left)
{
    constexpr double rowHeight = 18;
    constexpr double symbolWidth = 22;
    const std::vector<LegendEntry> entries = entriesOf(scene);
    const double room = view.size.width() - left - 2 * margin - 12;
    std::vector<QRectF> boxes;
    QRectF all;
    for (QPointF next; const LegendEntry& entry : entries) {
        const double width = symbolWidth + 14 + painter.fontMetrics().horizontalAdvance(entry.text);
        next = next.x() > 0 && next.x() + width > room ? QPointF(0, next.y() + rowHeight) : next;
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
double paintScaleBar(QPainter& painter, const Viewport& view)
{
    const double most = 120 * view.metresPerPixel;
    const double power = std::pow(10, std::floor(std::log10(most)));
    double metres = power;
    for (const double step : {2, 5}) {
        metres = step * power <= most ? step * power : metres;
    }
    const QRectF card(margin, view.size.height() - margin - 28, metres / view.metresPerPixel + 16, 28);
    paintCard(painter, card);
    const QRectF bar = card.adjusted(8, 16, -8, -6);
    painter.setPen(QPen(ink, 1.5));
    painter.drawPolyline(QPolygonF({bar.topLeft(), bar.bottomLeft(), bar.bottomRight(), bar.topRight()}));
    painter.drawText(card.adjusted(0, 0, 0, -7), Qt::AlignCenter,
                     metres < 1000 ? fill(tr("%1 m"), metres) : fill(tr("%1 km"), metres / 1000));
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

void paintMapFurniture(QPainter& painter, const MapScene& scene, const Viewport& view)
{
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    QFont font = painter.font();
    font.setPixelSize(11);
    painter.setFont(font);
    paintNorthArrow(painter);
    paintLegend(painter, scene, view, paintScaleBar(painter, view));
    painter.restore();
}

} // namespace rigroute
