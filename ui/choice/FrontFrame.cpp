#include "choice/FrontFrame.h"

#include <algorithm>
#include <cmath>

namespace rigroute {
namespace {

/// The largest of the values that are not far above the rest.
double topOfBulk(std::vector<double> values)
{
    std::ranges::sort(values);
    const std::size_t count = values.size();
    const std::size_t mostLeftOut = count < 4 ? 0 : std::max<std::size_t>(1, count / 5);
    double top = values.back();
    double best = 0;
    for (std::size_t leftOut = 1; leftOut <= mostLeftOut; ++leftOut) {
        const double next = values[count - 1 - leftOut];
        const double gain =
            next > values.front() ? (values.back() - values.front()) / (next - values.front()) : 1;
        // Leaving out a tenth of the plans must at least double the scale, and a fifth must quadruple it.
        const double worth =
            std::log2(gain) - std::min(2.0, 10 * static_cast<double>(leftOut) / static_cast<double>(count));
        if (gain >= 2 && worth > best) {
            best = worth;
            top = next;
        }
    }
    return top;
}

QRectF around(const QPolygonF& points, double margin)
{
    const QRectF box = points.boundingRect();
    const auto pad = [margin](double span, double value) {
        return span > 0 ? margin * span : std::max(1.0, margin * std::abs(value));
    };
    const QPointF padding(pad(box.width(), box.x()), pad(box.height(), box.y()));
    return {box.topLeft() - padding, box.bottomRight() + padding};
}

constexpr double usualMargin = 0.05;

/// Whether a range holds `share` of the points, and they fill `fullness` of it each way.
bool suits(const QRectF& range, QPolygonF points, double share, double fullness)
{
    const auto count = static_cast<double>(points.size());
    points.removeIf([&](QPointF point) { return !range.contains(point); });
    const QRectF filled = around(points, usualMargin);
    return static_cast<double>(points.size()) >= share * count &&
           filled.width() >= fullness * range.width() && filled.height() >= fullness * range.height();
}

} // namespace

QPolygonF bulkOf(const QPolygonF& plans)
{
    QPolygonF bulk = plans;
    for (const QPointF way : {QPointF(1, 0), QPointF(0, 1), QPointF(-1, 0), QPointF(0, -1)}) {
        std::vector<double> values;
        for (const QPointF plan : plans) {
            values.push_back(QPointF::dotProduct(plan, way));
        }
        const double top = values.empty() ? 0 : topOfBulk(values);
        bulk.removeIf([&](QPointF plan) { return QPointF::dotProduct(plan, way) > top; });
    }
    return bulk.size() * 2 > plans.size() ? bulk : plans;
}

void FrontFrame::follow(Front front, std::optional<QPointF> chosen)
{
    if (front == m_front) {
        return;
    }
    m_front = std::move(front);
    m_all = m_front.plans + m_front.edited;
    m_bulk = bulkOf(m_front.plans) + m_front.edited;
    for (const QPolygonF& other : m_front.overlaid) {
        m_all += other;
        m_bulk += bulkOf(other);
    }
    QPolygonF points = wanted();
    if (chosen) {
        points.append(*chosen);
    }
    if (points.isEmpty()) {
        m_range.reset();
        return;
    }
    // A front that grows gets room to do so, and may stray out of it a little.
    const bool isGrowing = m_front.isGrowing;
    const bool stays = m_range && (!chosen || m_range->contains(*chosen)) &&
                       suits(*m_range, points, isGrowing && !m_showsAll ? 0.8 : 1, isGrowing ? 0.3 : 0.6);
    if (!stays) {
        m_range = around(points, isGrowing ? 3 * usualMargin : usualMargin);
    }
}

void FrontFrame::showAll(bool showsAll)
{
    m_showsAll = showsAll;
    if (m_range) {
        m_range = around(wanted(), usualMargin);
    }
}

bool FrontFrame::isSquashed() const
{
    return m_range && m_bulk.size() < m_all.size() && suits(*m_range, m_all, 1, 0) &&
           !suits(*m_range, m_bulk, 1, 0.6);
}

} // namespace rigroute
