#include "planners/drilling/charts/ProfileDrawing.h"

#include "gis/Colours.h"
#include "planners/drilling/charts/EarthworkInk.h"
#include "widgets/Appearance.h"

namespace rigroute::drilling {
namespace {

constexpr double labelWidth = 58;
const QColor gridColour(128, 128, 128, 60);

void labelLeft(QPainter& painter, double y, const QString& text)
{
    painter.drawText(QRectF(0, y - 8, labelWidth - 5, 16), Qt::AlignRight | Qt::AlignVCenter, text);
}

/// Names the two lines, at the top of `box`, where they leave the most room.
void paintLegend(QPainter& painter, const QPalette& palette, const QRectF& box, const QPolygonF& drawn)
{
    constexpr double sample = 18;
    const std::array<std::pair<QString, QPen>, 2> lines{
        {{tr("Ground"), groundPen(palette)}, {tr("Finished"), QPen(palette.text(), 1.3)}}};
    const double width = sample + painter.fontMetrics().horizontalAdvance(lines[1].first) + 8;
    std::pair best{-infinity, 0.0};
    for (const double share : {0.0, 0.25, 0.5, 0.75, 1.0}) {
        const double left = std::lerp(box.left() + 4, box.right() - width, share);
        double top = infinity;
        for (const QPointF point : drawn) {
            top = point.x() >= left && point.x() <= left + width ? std::min(top, point.y()) : top;
        }
        best = std::max(best, {top, left});
    }
    QColor backing = palette.color(QPalette::Base);
    backing.setAlpha(215);
    painter.fillRect(QRectF(best.second - 2, box.top() + 1, width, 25), backing);
    QPointF at(best.second, box.top() + 7);
    for (const auto& [name, pen] : lines) {
        painter.setPen(pen);
        painter.drawLine(at, at + QPointF(sample, 0));
        painter.setPen(palette.color(QPalette::Text));
        painter.drawText(at + QPointF(sample + 4, 3.5), name);
        at.ry() += 12;
    }
}

} // namespace

ProfileDrawing::ProfileDrawing(const PlanView& plan, std::span<const PlanView::Leg> legs,
                               const DrillProject& project, const Sections* sections)
    : m_isDesigned(plan.result->design() != nullptr),
      m_limit(plan.result->maxGrade),
      m_gradeUnit(project.gradeUnit),
      m_units(project.units)
{
    Road way;
    double chainage = 0;
    for (const PlanView::Leg& leg : legs) {
        if (m_stops.empty()) {
            m_colour = routeColour(leg.visit.rig);
            m_stops.emplace_back(0, plan.result->sites[leg.visit.from].id);
        }
        std::ranges::copy(leg.road.points, std::back_inserter(way.points));
        chainage += leg.road.length();
        m_stops.emplace_back(chainage, plan.siteOf(leg).id);
    }
    std::optional<Sections> own;
    if (m_isDesigned && !sections) {
        sections = &own.emplace(*plan.result->design());
    }
    m_line = LongSection::ofWay(way, m_limit, sections);
    setRange(0, infinity);
}

ProfileDrawing::ProfileDrawing(const Sections& sections, int road, const DrillProject& project)
    : m_line(LongSection::ofRoad(sections, road)),
      m_isDesigned(true),
      m_limit(sections.design().rules.maxGrade),
      m_gradeUnit(project.gradeUnit),
      m_units(project.units)
{
    setRange(0, infinity);
}

QString ProfileDrawing::reading(double chainage) const
{
    const Station station = m_line.at(chainage);
    QString text = fill(tr("At %1: height %2, grade %3"), m_units.length(station.chainage),
                        m_units.depth(station.point.z, m_isDesigned ? 1 : 0),
                        gradeText(Grade::fromRatio(station.grade), m_gradeUnit));
    if (const double depth = std::abs(station.change()); depth >= 0.05) {
        text += fill(station.change() < 0 ? tr(", cut %1") : tr(", fill %1"), m_units.depth(depth, 1));
    } else if (station.point.existing && depth == 0) {
        text += tr(", on existing road");
    }
    return text;
}

void ProfileDrawing::setRange(double from, double to)
{
    const double span = std::min(std::max(to - from, shortestRange), m_line.length());
    m_from = std::max(0.0, std::min(from, m_line.length() - span));
    m_to = m_from + span;
}

QRectF ProfileDrawing::plot() const
{
    return QRectF({}, m_size).adjusted(labelWidth, 17, -14, -17);
}

double ProfileDrawing::xOf(double chainage) const
{
    return labelWidth + plot().width() * (chainage - m_from) / (m_to - m_from);
}

double ProfileDrawing::chainageAt(double x) const
{
    return std::lerp(m_from, m_to, std::clamp((x - labelWidth) / plot().width(), 0.0, 1.0));
}

std::vector<LongSection::Station> ProfileDrawing::shownStations() const
{
    std::vector<Station> shown{m_line.at(m_from)};
    int lastPixel = -1;
    for (const Station& station : m_line.stations()) {
        if (station.chainage <= m_from || station.chainage >= m_to) {
            continue;
        }
        if (const int pixel = static_cast<int>(xOf(station.chainage));
            std::exchange(lastPixel, pixel) != pixel) {
            shown.push_back(station);
        }
        const bool isSteep = shown.back().isSteep || station.isSteep;
        if (std::abs(station.change()) > std::abs(shown.back().change())) {
            shown.back() = station;
        }
        shown.back().isSteep = isSteep;
    }
    shown.push_back(m_line.at(m_to));
    return shown;
}

void ProfileDrawing::paint(QPainter& painter, const QPalette& palette) const
{
    painter.fillRect(QRectF({}, m_size), palette.base());
    if (m_line.length() <= 0 || plot().isEmpty()) {
        return;
    }
    painter.save();
    QFont small = painter.font();
    small.setPixelSize(10);
    painter.setFont(small);
    painter.setPen(palette.color(QPalette::Text));
    paintAxis(painter);

    // A design keeps to its grade, so that strip is the one to go where there is no room for both.
    const bool hasGrades = !m_isDesigned || plot().height() >= 170;
    const double stripHeight = std::max(36.0, (m_isDesigned ? 0.2 : 0.3) * plot().height());
    QRectF rest = plot();
    const auto takeStrip = [&] {
        const QRectF strip(rest.left(), rest.bottom() - stripHeight, rest.width(), stripHeight);
        rest.setBottom(strip.top() - 6);
        return strip;
    };
    const std::vector<Station> shown = shownStations();
    if (hasGrades) {
        paintGrades(painter, takeStrip());
    }
    painter.setRenderHint(QPainter::Antialiasing);
    if (m_isDesigned) {
        paintDepths(painter, takeStrip(), shown);
    }
    paintHeights(painter, palette, rest, shown);
    painter.restore();
}

/// Distances below, and the names of the stops above, as far as they have room.
void ProfileDrawing::paintAxis(QPainter& painter) const
{
    const bool isLong = m_units.inLong(m_to - m_from) >= 3;
    const double unit = isLong ? m_units.metresPerLong() : m_units.metresPerShort();
    const double step = roundStep((m_to - m_from) / unit * 150 / plot().width());
    const auto boxFor = [&](double chainage, const QString& text, double top) {
        const double half = painter.fontMetrics().horizontalAdvance(text) / 2.0 + 3;
        return QRectF(std::min(xOf(chainage), m_size.width() - half) - half, top, 2 * half, 16);
    };
    for (auto tick = static_cast<int>(std::ceil(m_from / step / unit)); tick * step * unit <= m_to; ++tick) {
        const QString text =
            figure(tick * step, step < 1 ? 1 : 0) + ' ' + (isLong ? m_units.longName() : m_units.shortName());
        painter.drawText(boxFor(tick * step * unit, text, m_size.height() - 16), Qt::AlignCenter, text);
    }
    double taken = 0;
    for (const auto& [chainage, id] : m_stops) {
        if (const QRectF box = boxFor(chainage, id, 0);
            chainage >= m_from && chainage <= m_to + 0.01 && box.left() >= taken) {
            painter.fillRect(QRectF(xOf(chainage), 15, 1, plot().bottom() - 15), gridColour);
            painter.drawText(box, Qt::AlignCenter, id);
            taken = box.right();
        }
    }
}

void ProfileDrawing::paintHeights(QPainter& painter, const QPalette& palette, const QRectF& box,
                                  const std::vector<Station>& shown) const
{
    double lowest = infinity;
    double highest = -infinity;
    for (const Station& station : shown) {
        lowest = std::min({lowest, station.point.z, station.ground});
        highest = std::max({highest, station.point.z, station.ground});
    }
    const double range = std::max(m_isDesigned ? 5.0 : 10.0, highest - lowest) * 1.15;
    const double floor = (highest + lowest - range) / 2;
    const auto yOf = [&](double z) { return box.bottom() - box.height() * (z - floor) / range; };

    const double step =
        m_units.metresPerShort() * roundStep(m_units.inShort(range) * std::min(0.5, 45 / box.height()));
    for (auto level = static_cast<int>(std::ceil(floor / step)); level * step <= floor + range; ++level) {
        painter.fillRect(QRectF(box.left(), std::round(yOf(level * step)), box.width(), 1), gridColour);
        labelLeft(painter, yOf(level * step),
                  m_units.depth(level * step, m_units.inShort(step) < 0.9 ? 1 : 0));
    }

    QPolygonF line;
    QPolygonF ground;
    QList<QLineF> steep;
    for (const Station& station : shown) {
        const QPointF point(xOf(station.chainage), yOf(station.point.z));
        if (station.isSteep && !line.isEmpty()) {
            steep.append({line.last(), point});
        }
        line.append(point);
        ground.append({point.x(), yOf(station.ground)});
    }
    QColor tint = m_isDesigned ? QColor::fromRgb(footprintRgb) : m_colour;
    tint.setAlpha(55);
    painter.setPen(Qt::NoPen);
    painter.setBrush(tint);
    painter.drawPolygon(ground + QPolygonF({box.bottomRight(), box.bottomLeft()}));
    if (m_isDesigned) {
        shadeEarthworks(painter, ground, line);
        painter.setPen(groundPen(palette));
        painter.drawPolyline(ground);
    }
    // A rig's colour may be taken for that of cut or of fill.
    painter.setPen(m_isDesigned ? QPen(palette.text(), 1.3) : QPen(m_colour, 1.8));
    painter.drawPolyline(line);
    painter.setPen(QPen(troubleColour, 3));
    painter.drawLines(steep);
    if (m_isDesigned) {
        paintLegend(painter, palette, box, ground + line);
    }
}

/// The cut and the fill on the centre line, at a scale of their own: a hill's height would hide them.
void ProfileDrawing::paintDepths(QPainter& painter, const QRectF& box,
                                 const std::vector<Station>& shown) const
{
    double deepest = 1;
    for (const Station& station : shown) {
        deepest = std::max(deepest, m_units.inShort(std::abs(station.change())));
    }
    const double most = std::ceil(deepest) * m_units.metresPerShort();
    QPolygonF level;
    QPolygonF ground;
    for (const Station& station : shown) {
        level.append({xOf(station.chainage), box.center().y()});
        ground.append(level.last() + QPointF(0, box.height() / 2 * station.change() / most));
    }
    painter.fillRect(box, QColor(128, 128, 128, 22));
    painter.fillRect(QRectF(box.left(), box.center().y() - 0.5, box.width(), 1), gridColour);
    shadeEarthworks(painter, ground, level);
    labelLeft(painter, box.top() + 6, fill(tr("Cut %1"), m_units.depth(most)));
    labelLeft(painter, box.bottom() - 6, fill(tr("Fill %1"), m_units.depth(most)));
}

void ProfileDrawing::paintGrades(QPainter& painter, const QRectF& box) const
{
    const double most = 1.8 * m_limit.ratio();
    const auto yOf = [&](double grade) {
        return box.center().y() - box.height() / 2 * std::clamp(grade / most, -1.0, 1.0);
    };
    const std::vector<Station>& stations = m_line.stations();
    for (const bool isSteep : {false, true}) {
        for (std::size_t i = 1; i < stations.size(); ++i) {
            const double left = xOf(std::max(m_from, stations[i - 1].chainage));
            const double right = xOf(std::min(m_to, stations[i].chainage));
            if (stations[i].isSteep == isSteep && right > left) {
                painter.fillRect(
                    QRectF(left, yOf(0), std::max(1.0, right - left), yOf(stations[i].grade) - yOf(0))
                        .normalized(),
                    isSteep ? troubleColour : QColor(150, 155, 160));
            }
        }
    }
    const QPen ink = painter.pen();
    for (const double limit : {m_limit.ratio(), -m_limit.ratio()}) {
        painter.setPen(QPen(troubleColour, 1, Qt::DashLine));
        painter.drawLine(QLineF(box.left(), yOf(limit), box.right(), yOf(limit)));
        painter.setPen(ink);
        labelLeft(painter, yOf(limit), (limit > 0 ? "+" : "−") + gradeText(m_limit, m_gradeUnit));
    }
}

} // namespace rigroute::drilling
