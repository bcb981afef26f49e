#pragma once

#include "choice/ChoiceChart.h"
#include "planners/drilling/choice/FrontAxes.h"
#include "planners/drilling/document/DrillDocument.h"

namespace rigroute::drilling {

/// A campaign's front, over the fronts of any scenarios that are overlaid.
class FrontChart : public ChoiceChart {
    Q_OBJECT

public:
    explicit FrontChart(DrillDocument& document);

    /// The most even plans, or the earliest.
    void zoomToCorner();
    QString describe(int plan) const override;

private:
    FrontAxes scale() const;
    void refresh();

    DrillDocument& m_document;
};

/// The colour of a scenario's front, by its place in the list.
QColor scenarioColour(int index);

} // namespace rigroute::drilling
