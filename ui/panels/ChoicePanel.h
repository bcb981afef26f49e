#pragma once

#include "Controls.h"
#include "ParetoChart.h"
#include "WeightBand.h"

#include <QLabel>

namespace rigroute {

/// The front, and the sliders and limits that choose a plan from it.
class ChoicePanel : public QWidget {
    Q_OBJECT

public:
    explicit ChoicePanel(Document& document);

private:
    QWidget* makeWeights();
    QWidget* makeLimits();
    void setDistanceShare(double share);
    void zoomToCorner();
    void refresh();
    QString describe(int plan);

    Document& m_document;
    ParetoChart* m_chart;
    WeightBand* m_band;
    QLabel* m_note;
    std::vector<int> m_allowed; ///< The plan behind each point that can be picked.
};

/// A score as the charts show it: kilometres of distance, and metres of imbalance.
QPointF chartPoint(const Score& score);
ParetoChart* makeFrontChart();

} // namespace rigroute
