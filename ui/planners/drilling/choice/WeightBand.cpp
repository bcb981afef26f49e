#include "planners/drilling/choice/WeightBand.h"

#include "base/Messages.h"
#include "widgets/Appearance.h"

#include <QHelpEvent>
#include <QPainter>
#include <QToolTip>

namespace rigroute::drilling {

WeightBand::WeightBand()
{
    setObjectName("weightBand");
    setAccessibleName(tr("The weights over which each plan wins"));
    setFixedHeight(10);
    setCursor(Qt::PointingHandCursor);
}

void WeightBand::setRanges(std::vector<WinningRange> ranges, std::optional<int> chosen,
                           std::function<QString(int)> describe)
{
    m_ranges = std::move(ranges);
    m_chosen = chosen;
    m_describe = std::move(describe);
    update();
}

QRectF WeightBand::segmentOf(const WinningRange& range) const
{
    // The slider's handle stops half its width short of each end.
    constexpr double inset = 7;
    const double span = width() - 2 * inset;
    return {inset + (range.from - 0.005) * span, 0, (range.to - range.from + 0.01) * span, 1.0 * height()};
}

const WinningRange* WeightBand::rangeAt(double x) const
{
    const auto found = std::ranges::find_if(
        m_ranges, [&](const WinningRange& range) { return segmentOf(range).contains(x, 1); });
    return found == m_ranges.end() ? nullptr : &*found;
}

bool WeightBand::event(QEvent* event)
{
    if (event->type() != QEvent::ToolTip) {
        return QWidget::event(event);
    }
    const auto* help = static_cast<QHelpEvent*>(event);
    if (const WinningRange* range = rangeAt(help->x())) {
        const QString when = fill(tr("Wins with %1% to %2% on %3:"), 100 * range->from, 100 * range->to,
                                  m_firstName.toLower());
        QToolTip::showText(help->globalPos(), tipText(when + '\n' + m_describe(range->option)), this);
    }
    return true;
}

void WeightBand::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    bool isDark = false;
    for (const WinningRange& range : m_ranges) {
        QColor colour = accentColour;
        colour.setAlpha(std::exchange(isDark, !isDark) ? 120 : 60);
        painter.fillRect(segmentOf(range), range.option == m_chosen ? chosenColour : colour);
    }
}

void WeightBand::mousePressEvent(QMouseEvent* event)
{
    if (const WinningRange* range = rangeAt(event->position().x())) {
        Q_EMIT weightPicked(std::round((range->from + range->to) * 50) / 100);
    }
}

} // namespace rigroute::drilling
