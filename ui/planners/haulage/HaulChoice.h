#pragma once

#include "choice/ChoiceFrame.h"
#include "planners/haulage/HaulChart.h"

namespace rigroute::haulage {

/// The front of shift haulage, and a slider and a limit for each of its three objectives.
class HaulChoice : public ChoiceFrame {
    Q_OBJECT

public:
    explicit HaulChoice(HaulDocument& document);

private:
    HaulChoice(HaulDocument& document, HaulChart* chart);

    void addObjective(QGridLayout& grid, int objective);
    static void addAxes(QGridLayout& grid, HaulChart* chart);
    void refresh();

    HaulDocument& m_document;
};

} // namespace rigroute::haulage
