#pragma once

#include "charts/ParetoChart.h"

class QPushButton;

namespace rigroute {

/// Lies over a chart, and tells of the plans that are out of view: with an arrow at the edge for each, and a
/// note in the top right corner, which a front leaves empty. Its accessible description is that note.
class FarPlans : public QWidget {
    Q_OBJECT

public:
    explicit FarPlans(ParetoChart& chart);

    /// If it is squashed, the chart shows far plans that it could leave out.
    void setPlans(QList<QPointF> plans, std::optional<QPointF> chosen, bool isSquashed);

Q_SIGNALS:
    void allWanted(bool isWanted);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void refresh();
    QStringList noteLines() const;
    QPoint arrowAt(QPointF plan, const QRectF& range) const;

    ParetoChart& m_chart;
    QPushButton* m_all;
    QPushButton* m_bulk;
    QList<QPointF> m_plans;
    std::optional<QPointF> m_chosen;
    bool m_isSquashed = false;
    QRect m_note;
    QRegion m_marked; ///< The note and the arrows.
};

} // namespace rigroute
