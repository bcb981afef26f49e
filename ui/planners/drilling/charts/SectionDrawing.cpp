#include "planners/drilling/charts/SectionDrawing.h"

#include "gis/Colours.h"
#include "planners/drilling/charts/EarthworkInk.h"
#include "widgets/Appearance.h"

namespace rigroute::drilling {
namespace {

using Sample = CrossSection::Sample;

constexpr double lineHeight = 14;
/// A depth that would be written as 0.0 m.
constexpr double leastDepth = 0.05;

QString areaText(const QString& name, double squareMetres, Units units)
{
    const double area = units.inShort(units.inShort(squareMetres));
    return fill(tr("%1 %2 %3²"), name, figure(area, area < 100 ? 1 : 0), units.shortName());
}

QString bedText(const CrossSection& section, Units units)
{
    return fill(tr("Bed %1"), units.depth(section.bed.width(), 1));
}

QString overallText(const CrossSection& section, Units units)
{
    return fill(tr("Overall %1"), units.depth(section.works.width(), 1));
}

/// The marked place stands in for the deepest of its kind, so that there is one figure for each.
std::vector<Sample> depthsOf(const CrossSection& section)
{
    std::vector<Sample> depths;
    for (const std::optional<Sample>& sample : {section.marked, section.deepestCut, section.deepestFill}) {
        const auto isAlike = [&](const Sample& other) { return other.change() * sample->change() > 0; };
        if (sample && std::abs(sample->change()) >= leastDepth && std::ranges::none_of(depths, isAlike)) {
            depths.push_back(*sample);
        }
    }
    return depths;
}

} // namespace

QString compassPoint(Point direction)
{
    const QStringList names{tr("N"), tr("NE"), tr("E"), tr("SE"), tr("S"), tr("SW"), tr("W"), tr("NW")};
    return names[(std::lround(std::atan2(direction.x, direction.y) / (std::numbers::pi / 4)) + 8) % 8];
}

SectionDrawing::SectionDrawing(const CrossSection& section, const QRectF& box, Units units)
    : m_section(section), m_box(box), m_plot(box.adjusted(0, lineHeight, 0, -lineHeight - 16)), m_units(units)
{
    const double mark = section.marked ? section.marked->offset : 0;
    for (const Sample& sample : section.samples) {
        if (sample.offset >= std::min(section.works.from, mark) - 1 &&
            sample.offset <= std::max(section.works.to, mark) + 1) {
            m_wanted.add({sample.offset, sample.ground});
            m_wanted.add({sample.offset, sample.finished});
        }
    }
}

QString SectionDrawing::describe(const CrossSection& section, Units units)
{
    QStringList parts{bedText(section, units), overallText(section, units),
                      areaText(tr("Cut"), section.cutArea, units),
                      areaText(tr("Fill"), section.fillArea, units)};
    for (const Sample& sample : depthsOf(section)) {
        parts.append(fill(sample.change() < 0 ? tr("Cut %1 deep") : tr("Fill %1 deep"),
                          units.depth(std::abs(sample.change()), 1)));
    }
    return parts.join(". ") + '.';
}

double SectionDrawing::largestScale() const
{
    return std::max(1e-3, std::min(m_plot.width() / m_wanted.width(),
                                   (m_plot.height() - 8) / std::max(m_wanted.height(), 0.1)));
}

QPointF SectionDrawing::pointOf(double offset, double height) const
{
    return m_plot.center() + QPointF(offset - m_middle.x, m_middle.y - height) * m_scale;
}

void SectionDrawing::paint(QPainter& painter, const QPalette& palette, double scale)
{
    // The bed stays in the middle as far as it can, so that it does not wander as the cursor moves.
    m_scale = scale;
    const double slack = std::max(0.0, (m_plot.width() / scale - m_wanted.width()) / 2);
    m_middle = m_wanted.centre();
    m_middle.x = std::clamp(0.0, m_middle.x - slack, m_middle.x + slack);

    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    paintGround(painter, palette);
    paintWidth(painter, palette, m_section.bed, m_plot.top() - lineHeight / 2, bedText(m_section, m_units));
    paintWidth(painter, palette, m_section.works, m_plot.bottom() + lineHeight / 2,
               overallText(m_section, m_units));
    for (const Sample& sample : depthsOf(m_section)) {
        paintDepth(painter, palette, sample);
    }
    if (const std::optional<Sample>& mark = m_section.marked) {
        painter.setPen(QPen(Qt::black, 1));
        painter.setBrush(selectionColour);
        painter.drawEllipse(pointOf(mark->offset, mark->finished), 3, 3);
    }

    painter.setPen(palette.color(QPalette::PlaceholderText));
    painter.drawText(m_plot.adjusted(2, 0, -2, 0), Qt::AlignLeft | Qt::AlignBottom,
                     compassPoint(m_section.right * -1));
    painter.drawText(m_plot.adjusted(2, 0, -2, 0), Qt::AlignRight | Qt::AlignBottom,
                     compassPoint(m_section.right));
    painter.setPen(palette.color(QPalette::Text));
    const QString cut = areaText(tr("Cut"), m_section.cutArea, m_units);
    const QString filled = areaText(tr("Fill"), m_section.fillArea, m_units);
    const double width = painter.fontMetrics().horizontalAdvance(cut + filled) + 32;
    const double top = m_box.bottom() - 16;
    const double next = paintKey(painter, {m_box.center().x() - width / 2, top}, earthColour(-1), cut);
    paintKey(painter, {next, top}, earthColour(1), filled);
    painter.restore();
}

void SectionDrawing::paintGround(QPainter& painter, const QPalette& palette) const
{
    QPolygonF ground;
    QPolygonF finished;
    QPolygonF own;
    for (const Sample& sample : m_section.samples) {
        if (const QPointF point = pointOf(sample.offset, sample.ground);
            point.x() > m_plot.left() - 5 && point.x() < m_plot.right() + 5) {
            ground.append(point);
            finished.append(pointOf(sample.offset, sample.finished));
            own.append(sample.isOwn ? finished.last() : point);
        }
    }
    if (ground.isEmpty()) {
        return;
    }
    painter.save();
    painter.setClipRect(m_plot, Qt::IntersectClip);
    QColor earth = QColor::fromRgb(footprintRgb);
    earth.setAlpha(55);
    painter.setPen(Qt::NoPen);
    painter.setBrush(earth);
    painter.drawPolygon(QPolygonF(ground) << QPointF(ground.last().x(), m_plot.bottom())
                                          << QPointF(ground.first().x(), m_plot.bottom()));
    // Other roads and pads are paler, since the areas leave them out.
    shadeEarthworks(painter, ground, finished, 60);
    shadeEarthworks(painter, ground, own, 180);
    painter.setPen(groundPen(palette));
    painter.drawPolyline(ground);
    painter.setPen(QPen(palette.text(), 1));
    painter.drawPolyline(finished);
    painter.setPen(QPen(palette.text(), 2.5, Qt::SolidLine, Qt::FlatCap));
    painter.drawLine(pointOf(m_section.bed.from, m_section.level),
                     pointOf(m_section.bed.to, m_section.level));
    painter.restore();
}

/// A dimension line. Its text stands in it, or where it is too short beside it, or else clear of it.
void SectionDrawing::paintWidth(QPainter& painter, const QPalette& palette, CrossSection::Span span, double y,
                                const QString& text) const
{
    const double left = pointOf(span.from, 0).x();
    const double right = pointOf(span.to, 0).x();
    QRectF label(0, 0, painter.fontMetrics().horizontalAdvance(text) + 6, lineHeight - 3);
    label.moveCenter({(left + right) / 2, y});
    if (label.width() + 4 > right - left) {
        if (right + label.width() < m_box.right()) {
            label.moveLeft(right + 1);
        } else if (left - label.width() > m_box.left()) {
            label.moveRight(left - 1);
        } else {
            y += y < m_plot.top() ? 9 : -9;
        }
    }
    painter.setPen(QPen(palette.placeholderText(), 1));
    painter.drawLines(
        QList<QLineF>{{left, y, right, y}, {left, y - 3, left, y + 3}, {right, y - 3, right, y + 3}});
    painter.fillRect(label, palette.base());
    painter.setPen(palette.color(QPalette::Text));
    painter.drawText(label, Qt::AlignCenter | Qt::TextDontClip, text);
}

/// Its figure stands clear of the shading: over a cut, and under a fill.
void SectionDrawing::paintDepth(QPainter& painter, const QPalette& palette, const Sample& sample) const
{
    const QPointF ground = pointOf(sample.offset, sample.ground);
    painter.setPen(QPen(palette.text(), 1));
    painter.drawLine(ground, pointOf(sample.offset, sample.finished));

    const QString text = m_units.depth(std::abs(sample.change()), 1);
    QRectF label(0, 0, painter.fontMetrics().horizontalAdvance(text) + 4, 12);
    // The ground falls towards the bed from a cut, and rises towards it from a fill.
    const double inward = sample.offset > 0 ? -1 : 1;
    label.moveCenter(ground + QPointF(inward * label.width() / 3, sample.change() < 0 ? -9 : 9));
    label.moveTopLeft({std::max(m_plot.left(), std::min(label.left(), m_plot.right() - label.width())),
                       std::max(m_plot.top(), std::min(label.top(), m_plot.bottom() - label.height()))});
    QColor paper = palette.color(QPalette::Base);
    paper.setAlpha(190);
    painter.fillRect(label, paper);
    painter.drawText(label, Qt::AlignCenter, text);
}

} // namespace rigroute::drilling
