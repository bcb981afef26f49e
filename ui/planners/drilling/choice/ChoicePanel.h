#pragma once

#include "choice/ChoiceFrame.h"
#include "controls/Controls.h"
#include "planners/drilling/choice/FrontChart.h"
#include "planners/drilling/choice/WeightBand.h"

#include <QLabel>

namespace rigroute::drilling {

/// The front, and the sliders and limits that choose a plan from it.
class ChoicePanel : public ChoiceFrame {
    Q_OBJECT

public:
    explicit ChoicePanel(DrillDocument& document);

    FrontChart& chart() const { return *m_chart; }

private:
    ChoicePanel(DrillDocument& document, FrontChart* chart, QPushButton* corner);

    void addWeights(QGridLayout& grid);
    void addObjective(QGridLayout& grid, std::size_t objective);
    QCheckBox* addCriterion(QGridLayout& grid, const Criterion& criterion);
    void addLimits(QGridLayout& grid);
    void setDistanceShare(double share);
    void refresh();
    void showBound();
    QString note() const;

    DrillDocument& m_document;
    FrontChart* m_chart;
    WeightBand* m_band;
    QLabel* m_bound;

    /// What the band was last worked out for. It does not depend on the two main weights.
    std::pair<std::weak_ptr<const Result>, Choice> m_banded;
    std::vector<WinningRange> m_ranges;
    std::pair<std::weak_ptr<const Result>, Units> m_bounded; ///< What the bound's note was written for.
};

} // namespace rigroute::drilling
