#pragma once

#include "ChoiceChart.h"

namespace rigroute {

/// What the three objectives of shift haulage are called.
QStringList haulObjectiveNames();

/// The front of shift haulage, with any two objectives on the axes and the trucks as colour.
class HaulChart : public ChoiceChart {
    Q_OBJECT

public:
    explicit HaulChart(Document& document);

    void showObjectives(int across, int up);
    QString describe(int plan) const override;

private:
    void refresh();

    int m_across = haulage::byProduction;
    int m_up = haulage::byQuality;
};

} // namespace rigroute
