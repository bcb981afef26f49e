#include "planners/drilling/charts/SectionView.h"

#include "planners/drilling/DesignNotes.h"
#include "planners/drilling/charts/SectionDrawing.h"

namespace rigroute::drilling {
namespace {

constexpr double margin = 6;

/// One for each section: side by side, or one over the other.
std::vector<SectionDrawing> drawingsOf(const std::vector<CrossSection>& sections, const QRectF& room,
                                       Units units, bool isStacked)
{
    const auto count = static_cast<double>(sections.size());
    const QPointF stride = isStacked ? QPointF(0, (room.height() + margin) / count)
                                     : QPointF((room.width() + margin) / count, 0);
    QRectF box(room.topLeft(), room.bottomRight() - stride * (count - 1));
    std::vector<SectionDrawing> drawings;
    for (const CrossSection& section : sections) {
        drawings.emplace_back(section, box, units);
        box.translate(stride);
    }
    return drawings;
}

double commonScale(const std::vector<SectionDrawing>& drawings)
{
    return std::ranges::min_element(drawings, {}, &SectionDrawing::largestScale)->largestScale();
}

} // namespace

SectionView::SectionView()
{
    setObjectName("section");
    setAccessibleName(tr("Cross-section"));
    setMinimumSize(260, 150);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

bool SectionView::setResult(std::shared_ptr<const Result> result, Units units)
{
    const Design* before = m_result ? m_result->design() : nullptr;
    const Design* design = result ? result->design() : nullptr;
    if (design != before) {
        m_sections = design ? std::make_unique<Sections>(*design) : nullptr;
        clear();
    }
    m_result = std::move(result);
    m_units = units;
    return before && design != before;
}

void SectionView::showPiece(int piece, std::optional<Point> place)
{
    const Design& design = m_sections->design();
    if (piece >= design.pieceOfPad(0)) {
        showPad(piece - design.pieceOfPad(0), place);
        return;
    }
    const double station = m_sections->stationOf(piece, place.value_or(design.workOf(piece).deepestAt));
    showRoad(place ? m_sections->acrossRoadAt(piece, *place) : m_sections->acrossRoad(piece, station),
             station);
}

void SectionView::showRoad(int road, double station)
{
    showRoad(m_sections->acrossRoad(road, station), station);
}

void SectionView::showWay(Point place, Point heading)
{
    const std::optional<int> piece = m_sections->bedAt(place);
    if (!piece) {
        display(tr("Nothing is to be built here: the road or the pad exists."), {});
    } else if (*piece >= m_sections->design().pieceOfPad(0)) {
        showPiece(*piece, std::nullopt);
    } else {
        const double station = m_sections->stationOf(*piece, place);
        CrossSection section = m_sections->acrossRoad(*piece, station);
        if (dot(section.heading(), heading) < 0) {
            section.turnRound();
        }
        showRoad(std::move(section), station);
    }
}

void SectionView::clear()
{
    display({}, {});
}

void SectionView::showRoad(CrossSection section, double station)
{
    const QString title = fill(tr("%1 at %2, looking %3"), pieceLabel(m_sections->design(), section.piece),
                               m_units.depth(station), compassPoint(section.heading()));
    const QString level = fill(tr("Level %1"), m_units.depth(section.level, 1));
    display(title, {std::move(section)}, level);
}

void SectionView::showPad(int pad, std::optional<Point> place)
{
    const Design& design = m_sections->design();
    QStringList holes;
    for (std::size_t site = 0; site < design.sites.size(); ++site) {
        if (design.sites[site].pad == pad && design.sites[site].isCollar) {
            holes.append(m_result->sites[site].id);
        }
    }
    const Pad& own = design.pads[pad];
    const QString label = pieceLabel(design, design.pieceOfPad(pad));
    if (own.isBuilt) {
        display(fill(tr("%1 is already built."), label), {});
        return;
    }
    const QString level = m_units.depth(own.level, 1);
    const Quantities& earth = own.work.quantities;
    // A section that crosses the pad aslant has a wider bed than its side.
    const QString side =
        place ? fill(tr("%1 square, seen aslant. "), m_units.depth(2 * own.square.half)) : QString();
    auto [first, second] = m_sections->acrossPad(pad, place);
    display(holes.isEmpty() ? fill(tr("%1, for turning, at level %2"), label, level)
                            : fill(tr("%1 of %2, at level %3"), label, listOf(holes, 2), level),
            {std::move(first), std::move(second)},
            side + fill(tr("Cut %1, fill %2, on %3"), m_units.volume(earth.cut), m_units.volume(earth.fill),
                        m_units.area(earth.hectares())));
}

void SectionView::display(const QString& title, std::vector<CrossSection> sections, const QString& figures)
{
    m_title = title;
    m_figures = figures;
    m_shown = std::move(sections);
    QStringList lines{m_title, m_figures};
    for (const CrossSection& section : m_shown) {
        lines.append(SectionDrawing::describe(section, m_units));
    }
    setAccessibleDescription(lines.join('\n').trimmed());
    update();
}

double SectionView::paintHeading(QPainter& painter) const
{
    constexpr double lineHeight = 15;
    QFont plain = font();
    plain.setPixelSize(11);
    QFont bold = plain;
    bold.setBold(true);
    QRectF line(margin, 1, width() - 2 * margin, lineHeight);
    painter.setFont(bold);
    painter.drawText(line, Qt::AlignVCenter,
                     painter.fontMetrics().elidedText(m_title, Qt::ElideRight, qRound(line.width())));
    const double taken = painter.fontMetrics().horizontalAdvance(m_title) + 10;
    painter.setFont(plain);
    const bool fitsBeside = taken + painter.fontMetrics().horizontalAdvance(m_figures) <= line.width();
    line.translate(0, fitsBeside ? 0 : lineHeight - 1);
    painter.drawText(line, Qt::AlignVCenter | (fitsBeside ? Qt::AlignRight : Qt::AlignLeft), m_figures);
    return line.bottom();
}

void SectionView::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.fillRect(rect(), palette().base());
    painter.setPen(palette().color(m_shown.empty() ? QPalette::PlaceholderText : QPalette::Text));
    if (m_shown.empty()) {
        painter.drawText(rect(), Qt::AlignCenter | Qt::TextWordWrap, m_title);
        return;
    }
    const QRectF room = QRectF(rect()).adjusted(margin, paintHeading(painter) + 1, -margin, -1);
    QFont small = font();
    small.setPixelSize(10);
    painter.setFont(small);
    std::vector<SectionDrawing> beside = drawingsOf(m_shown, room, m_units, false);
    std::vector<SectionDrawing> stacked = drawingsOf(m_shown, room, m_units, true);
    std::vector<SectionDrawing>& drawings = commonScale(stacked) > commonScale(beside) ? stacked : beside;
    // Most of a road's sections then share one scale, and can be compared as the cursor moves.
    const double largest =
        m_shown.size() == 1 ? room.width() / (3.5 * m_shown.front().bed.width()) : infinity;
    const double scale = std::min(commonScale(drawings), largest);
    for (SectionDrawing& drawing : drawings) {
        drawing.paint(painter, palette(), scale);
    }
}

} // namespace rigroute::drilling
