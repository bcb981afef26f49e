#pragma once

#include "charts/ParetoChart.h"
#include "document/Document.h"
#include "planners/field/FieldDocument.h"
#include "widgets/FigureTable.h"

class QLabel;
class QPushButton;

namespace rigroute::field {

/// The totals of a site tour or of monitoring rounds, how the search got there, and the stops that are
/// selected.
class FieldPlanPanel : public QWidget {
    Q_OBJECT

public:
    explicit FieldPlanPanel(FieldDocument& document);

Q_SIGNALS:
    void exportWanted();

private:
    void refresh();
    void listStops();
    QString lengthText(Millimetres length) const;
    QString standing(const FieldPlan& plan) const;

    FieldDocument& m_document;
    QLabel* m_totals;
    QLabel* m_note;
    ParetoChart* m_chart;
    FigureTable* m_violations;
    FigureTable* m_stops;
    QPushButton* m_export;
};

} // namespace rigroute::field
