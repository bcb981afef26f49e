#pragma once

#include "ChoiceFrame.h"

namespace rigroute {

/// The front of shift haulage, with two objectives on the axes and the trucks as colour, and three sliders.
class HaulChoice : public ChoiceFrame {
    Q_OBJECT

public:
    explicit HaulChoice(Document& document, ParetoChart* chart = new ParetoChart);

private:
    void addObjective(QGridLayout& grid, int objective);
    QComboBox* makeAxis(const QString& name, int objective);
    void pick(int plan);
    void refresh();

    ParetoChart* m_chart;
    QComboBox* m_across;
    QComboBox* m_up;
};

} // namespace rigroute
