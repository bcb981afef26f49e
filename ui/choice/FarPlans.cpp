#include "choice/FarPlans.h"

#include "widgets/Appearance.h"
#include "widgets/Formatting.h"
#include "widgets/Layouts.h"

#include <QPainter>

namespace rigroute {
namespace {

/// Clockwise.
enum Side { Above, Right, Below, Left };

/// That beyond which it lies furthest, for the size of the range.
std::optional<Side> sideOf(QPointF plan, const QRectF& range)
{
    const std::array beyond{
        (plan.y() - range.bottom()) / range.height(), (plan.x() - range.right()) / range.width(),
        (range.top() - plan.y()) / range.height(), (range.left() - plan.x()) / range.width()};
    const auto* const most = std::ranges::max_element(beyond);
    return *most > 0 ? std::optional(static_cast<Side>(most - beyond.begin())) : std::nullopt;
}

/// To about a hundredth of the axis.
QString valueText(double value, double span)
{
    return figure(value, std::max(0, 1 - static_cast<int>(std::floor(std::log10(span)))));
}

} // namespace

FarPlans::FarPlans(ParetoChart& chart)
    : QWidget(&chart),
      m_chart(chart),
      m_all(pushButton(tr("Show all"), this, [this] { Q_EMIT allWanted(true); })),
      m_bulk(pushButton(tr("Hide far plans"), this, [this] { Q_EMIT allWanted(false); }))
{
    setName(*this, tr("Far plans"));
    setAttribute(Qt::WA_TransparentForMouseEvents);
    QFont small = font();
    small.setPointSizeF(small.pointSizeF() * 0.9);
    setFont(small);
    for (QPushButton* button : {m_all, m_bulk}) {
        // This widget's own children would let the mouse through too.
        button->setParent(&chart);
        button->setFont(small);
        button->resize(fontMetrics().horizontalAdvance(button->text()) + 20, fontMetrics().height() + 8);
        button->hide();
    }
    connect(&chart, &ParetoChart::viewChanged, this, &FarPlans::refresh);
}

void FarPlans::setPlans(QList<QPointF> plans, std::optional<QPointF> chosen, bool isSquashed)
{
    m_plans = std::move(plans);
    m_chosen = chosen;
    m_isSquashed = isSquashed;
    refresh();
}

QStringList FarPlans::noteLines() const
{
    const QRectF range = m_chart.shownRange();
    std::map<Side, QPolygonF> outside;
    for (const QPointF plan : m_plans) {
        if (const std::optional<Side> side = sideOf(plan, range); side && !m_chart.isZoomed()) {
            outside[*side].append(plan);
        }
    }
    const QStringList where{tr("above"), tr("to the right"), tr("below"), tr("to the left")};
    QStringList lines;
    for (const auto& [side, plans] : outside) {
        const QRectF box = plans.boundingRect();
        const std::array furthest{box.bottom(), box.right(), box.top(), box.left()};
        const QString value = valueText(furthest[side], side % 2 == 0 ? range.height() : range.width());
        lines.append(plans.size() == 1
                         ? fill(tr("1 plan %1, at %2"), where[side], value)
                         : fill(tr("%1 plans %2, as far as %3"), plans.size(), where[side], value));
    }
    if (const std::optional<Side> side = m_chosen ? sideOf(*m_chosen, range) : std::nullopt;
        side && !lines.isEmpty()) {
        lines.append(fill(tr("The chosen plan is %1"), where[*side]));
    }
    return lines;
}

void FarPlans::refresh()
{
    setGeometry(m_chart.rect());
    const QString note = noteLines().join('\n');
    setAccessibleDescription(note);
    m_note.setSize(note.isEmpty() ? QSize(0, 0) : fontMetrics().size(0, note) + QSize(8, 2));
    m_note.moveTopRight(m_chart.plotArea().topRight() + QPoint(-10, 6));
    // A front of three objectives may have plans in the corner.
    const QRectF range = m_chart.shownRange();
    const QRect taken = m_note | QRect(m_note.bottomRight() + QPoint(-m_bulk->width(), 2), m_bulk->size());
    for (int drop = 0; drop < m_chart.plotArea().height() / 2; drop += 20) {
        if (std::ranges::none_of(m_plans, [&](QPointF plan) {
                return range.contains(plan) && taken.translated(0, drop).contains(m_chart.positionOf(plan));
            })) {
            m_note.translate(0, drop);
            break;
        }
    }
    // A chart that is only drawn for a report has no use for buttons.
    const bool isOffered = !m_chart.isZoomed() && !m_chart.testAttribute(Qt::WA_DontShowOnScreen);
    m_all->setVisible(isOffered && !note.isEmpty());
    m_bulk->setVisible(isOffered && note.isEmpty() && m_isSquashed);
    for (QPushButton* button : {m_all, m_bulk}) {
        button->move(m_note.right() - button->width(), m_note.bottom() + 2);
    }
    // The chart below is painted again wherever this widget is.
    QRegion marked(m_note);
    for (const QPointF plan : note.isEmpty() ? QList<QPointF>() : m_plans) {
        if (sideOf(plan, range)) {
            marked += QRect(-10, -10, 21, 21).translated(arrowAt(plan, range));
        }
    }
    update(std::exchange(m_marked, marked) + marked);
}

QPoint FarPlans::arrowAt(QPointF plan, const QRectF& range) const
{
    return m_chart.positionOf({std::clamp(plan.x(), range.left(), range.right()),
                               std::clamp(plan.y(), range.top(), range.bottom())});
}

void FarPlans::paintEvent(QPaintEvent* /*event*/)
{
    if (accessibleDescription().isEmpty()) {
        return;
    }
    QPainter painter(this);
    QColor paper = palette().color(QPalette::Base);
    paper.setAlpha(215);
    painter.fillRect(m_note, paper);
    painter.setPen(palette().color(QPalette::Text));
    painter.drawText(m_note.adjusted(0, 0, -2, 0), Qt::AlignRight | Qt::AlignVCenter,
                     accessibleDescription());

    const QRectF range = m_chart.shownRange();
    const auto pointTo = [&](QPointF plan, const QColor& colour, double size) {
        if (const std::optional<Side> side = sideOf(plan, range)) {
            painter.save();
            painter.translate(arrowAt(plan, range));
            painter.rotate(90 * *side);
            painter.setBrush(colour);
            painter.drawPolygon(QPolygonF({{0, -size}, {size, size * 0.8}, {-size, size * 0.8}}));
            painter.restore();
        }
    };
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(palette().base(), 1));
    for (const QPointF plan : m_plans) {
        pointTo(plan, palette().color(QPalette::Text), 5);
    }
    if (m_chosen) {
        pointTo(*m_chosen, chosenColour, 8);
    }
}

} // namespace rigroute
