#pragma once

#include "Document.h"
#include "ParetoChart.h"

namespace rigroute {

/// A document's front with its chosen plan, over the fronts of any scenarios that are overlaid. A click picks
/// a plan.
class FrontChart : public ParetoChart {
    Q_OBJECT

public:
    explicit FrontChart(Document& document);

    /// The most even plans, or the earliest.
    void zoomToCorner();
    QString describe(int plan) const;

private:
    FrontScale scale() const;
    void refresh();
    void pick(int plan);

    Document& m_document;
    std::vector<int> m_pickable; ///< The plan behind each point that can be picked.
};

/// The colour of a scenario's front, by its place in the list.
QColor scenarioColour(int index);

} // namespace rigroute
