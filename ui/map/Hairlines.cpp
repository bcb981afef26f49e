#include "map/Hairlines.h"

namespace rigroute {
namespace {

constexpr unsigned opaque = 256;

QRgb mixed(QRgb under, QRgb over, unsigned alpha)
{
    const auto mix = [&](QRgb channels) {
        return ((over & channels) * alpha + (under & channels) * (opaque - alpha)) / opaque & channels;
    };
    return 0xff000000U | mix(0xff00ffU) | mix(0x00ff00U);
}

/// Narrows the shares of a segment to those at which one coordinate is from 0 to `most` (Liang and Barsky).
void clip(double from, double change, double most, double& first, double& last)
{
    if (change != 0) {
        first = std::max(first, std::min(-from / change, (most - from) / change));
        last = std::min(last, std::max(-from / change, (most - from) / change));
    } else if (from < 0 || from > most) {
        last = -1;
    }
}

} // namespace

Hairlines::Hairlines(QImage& picture, const Viewport& view, const QColor& colour, double opacity)
    : m_pixels(reinterpret_cast<QRgb*>(picture.bits())),
      m_stride(picture.bytesPerLine() / static_cast<qsizetype>(sizeof(QRgb))),
      m_frame{{0, 0}, {picture.width() - 0.5, picture.height() - 0.5}},
      m_corner(view.toMap({})),
      m_pixelsPerMetre(picture.devicePixelRatio() / view.metresPerPixel),
      m_leastStep(4 * view.metresPerPixel),
      m_colour(colour.rgb()),
      m_alpha(static_cast<unsigned>(qRound(opaque * opacity * colour.alphaF())))
{
}

void Hairlines::draw(std::span<const Point> line)
{
    if (line.size() < 2 || m_frame.isEmpty()) {
        return;
    }
    const auto inPixels = [this](Point at) {
        return Point{at.x - m_corner.x, m_corner.y - at.y} * m_pixelsPerMetre;
    };
    Point last = line.front();
    for (const Point& vertex : line.subspan(1)) {
        if (std::abs(vertex.x - last.x) + std::abs(vertex.y - last.y) > m_leastStep ||
            &vertex == &line.back()) {
            drawSegment(inPixels(last), inPixels(vertex));
            last = vertex;
        }
    }
}

void Hairlines::drawSegment(Point from, Point to)
{
    if (!m_frame.contains(from) || !m_frame.contains(to)) {
        double first = 0;
        double last = 1;
        clip(from.x, to.x - from.x, m_frame.high.x, first, last);
        clip(from.y, to.y - from.y, m_frame.high.y, first, last);
        if (first > last || !(to - from).isFinite()) {
            return;
        }
        const auto at = [&](double share) {
            const Point place = between(from, to, share);
            return Point{std::clamp(place.x, 0.0, m_frame.high.x), std::clamp(place.y, 0.0, m_frame.high.y)};
        };
        std::tie(from, to) = std::pair(at(first), at(last));
    }
    const int steps = 1 + static_cast<int>(std::max(std::abs(to.x - from.x), std::abs(to.y - from.y)));
    const Point step = (to - from) * (1.0 / steps);
    for (int done = 0; done < steps; ++done) {
        const Point at = from + step * done;
        QRgb& pixel = m_pixels[static_cast<qsizetype>(at.y) * m_stride + static_cast<qsizetype>(at.x)];
        pixel = m_alpha == opaque ? m_colour : mixed(pixel, m_colour, m_alpha);
    }
}

} // namespace rigroute
