#pragma once

#include "ChoiceFrame.h"
#include "HaulChart.h"

namespace rigroute {

/// The front of shift haulage, and a slider and a limit for each of its three objectives.
class HaulChoice : public ChoiceFrame {
    Q_OBJECT

public:
    explicit HaulChoice(Document& document);

private:
    HaulChoice(Document& document, HaulChart* chart);

    void addObjective(QGridLayout& grid, int objective);
    static void addAxes(QGridLayout& grid, HaulChart* chart);
    void refresh();
};

} // namespace rigroute
