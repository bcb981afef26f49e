#include "map/MapPainter.h"
#include "map/ScreenLine.h"
#include "scene/drawing/Tile.h"

#include <QPainter>

namespace rigroute {
namespace {

/// The ground alone. It is always shaded, since nothing else shows its shape.
void paintGround(QPainter& painter, const MapScene& scene, const Viewport& view)
{
    MapScene ground{.basemap = scene.basemap,
                    .overlays = scene.overlays,
                    .ground = scene.ground,
                    .closures = scene.closures,
                    .layers = scene.layers,
                    .units = scene.units};
    ground.layers.set(MapLayer::Hillshade, true);
    paintMap(painter, ground, view);
}

/// Cut and fill, lit by their own slopes, with a pixel on each of the points at which they are sampled.
QImage battersOf(const Relief& relief, Point northWest, double step, int points)
{
    const QColor cut = symbols::cut().color();
    const QColor fill = symbols::fill().color();
    // A change of this many metres has its full colour, and a smaller one fades into the ground.
    constexpr double fullChange = 0.35;

    QImage image(points, points, QImage::Format_ARGB32_Premultiplied);
    image.fill(Qt::transparent);
    for (int row = 0; row < points; ++row) {
        for (int column = 0; column < points; ++column) {
            const Point place = northWest + Point{column * step, -row * step};
            const double change = relief.changeAt(place);
            if (change == 0) {
                continue;
            }
            const auto slope = [&](Point axis) {
                const double rise = relief.heightAt(place + axis) - relief.heightAt(place - axis);
                return std::isnan(rise) ? 0 : rise / 2;
            };
            const double light = Basemap::lightOn({slope({1, 0}), slope({0, 1})});
            const auto lit = [light](int channel) { return std::min(255, qRound(channel * (light + 0.1))); };
            const QColor& colour = change < 0 ? cut : fill;
            const int opacity = qRound(235 * std::min(1.0, std::abs(change) / fullChange));
            image.setPixel(
                column, row,
                qPremultiply(qRgba(lit(colour.red()), lit(colour.green()), lit(colour.blue()), opacity)));
        }
    }
    return image;
}

void paintBeds(QPainter& painter, const CutAndFill& works, std::span<const int> pieces, const Viewport& view)
{
    const Design& design = *works.design();
    for (const int piece : pieces) {
        if (piece < std::ssize(design.roads)) {
            painter.setPen(QPen(symbols::bed(), design.rules.formation.roadWidth / view.metresPerPixel,
                                Qt::SolidLine, Qt::RoundCap, Qt::BevelJoin));
            painter.drawPolyline(
                screenLine(simplified(works.centreLineOf(piece), view.metresPerPixel / 4), view));
        } else {
            painter.setPen(Qt::NoPen);
            painter.setBrush(symbols::bed());
            painter.drawPolygon(screenLine(design.pads[piece - design.roads.size()].square.corners(), view));
        }
    }
}

std::vector<int> builtPiecesIn(const Box& box, const Relief& relief)
{
    std::vector<int> pieces;
    for (int piece = 0; relief.works() && piece < relief.works()->design()->pieceCount(); ++piece) {
        if (!relief.scene().unbuilt.contains(piece) &&
            !relief.works()->areaOf(piece).grown(1).clippedTo(box).isEmpty()) {
            pieces.push_back(piece);
        }
    }
    return pieces;
}

} // namespace

QImage pictureOf(const Tile& tile, const Relief& relief)
{
    const Box box = tile.box();
    QImage image(Tile::texels, Tile::texels, QImage::Format_RGB32);
    const Viewport view{box.centre(), tile.side() / Tile::texels, image.size()};
    QPainter painter(&image);
    paintGround(painter, relief.scene(), view);

    if (const std::vector<int> pieces = builtPiecesIn(box, relief); !pieces.empty()) {
        const double step = std::max(1.0, view.metresPerPixel);
        const Box covered = box.grown(step / 2);
        painter.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
        painter.drawImage(QRectF(view.toScreen(covered.low), view.toScreen(covered.high)).normalized(),
                          battersOf(relief, {box.low.x, box.high.y}, step, qRound(tile.side() / step) + 1));
        paintBeds(painter, *relief.works(), pieces, view);
    }
    return image;
}

} // namespace rigroute
