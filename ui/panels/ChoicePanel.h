#pragma once

#include "Controls.h"
#include "FrontChart.h"
#include "WeightBand.h"

#include <QLabel>

class QGridLayout;
class QSlider;

namespace rigroute {

/// The front, and the sliders and limits that choose a plan from it.
class ChoicePanel : public QWidget {
    Q_OBJECT

public:
    explicit ChoicePanel(Document& document);

    FrontChart& chart() const { return *m_chart; }

private:
    struct WeightRow {
        QLabel* name;
        QSlider* slider;
        QLabel* value;
    };

    static WeightRow addWeightRow(QGridLayout& grid, int line);
    QWidget* makeWeights();
    void addObjective(QGridLayout& grid, std::size_t objective);
    QCheckBox* addCriterion(QGridLayout& grid, Criterion criterion);
    QWidget* makeLimits();
    QWidget* makeLimit(std::size_t objective, QLabel& label);
    void setDistanceShare(double share);
    void refresh();
    QString note() const;

    Document& m_document;
    FrontChart* m_chart;
    WeightBand* m_band;
    QLabel* m_note;
    /// What the band was last worked out for. It does not depend on the two main weights.
    std::pair<std::weak_ptr<const Result>, Choice> m_banded;
    std::vector<WinningRange> m_ranges;
};

} // namespace rigroute
