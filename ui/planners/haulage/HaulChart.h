#pragma once

#include "choice/ChoiceChart.h"
#include "planners/haulage/HaulDocument.h"

namespace rigroute::haulage {

/// What the three objectives of shift haulage are called.
QStringList haulObjectiveNames();

/// The front of shift haulage, with any two objectives on the axes and the trucks as colour.
class HaulChart : public ChoiceChart {
    Q_OBJECT

public:
    explicit HaulChart(HaulDocument& document);

    void showObjectives(int across, int up);
    QString describe(int plan) const override;

private:
    void refresh();

    HaulDocument& m_document;
    int m_across = byProduction;
    int m_up = byQuality;
};

} // namespace rigroute::haulage
