#pragma once

#include "Document.h"
#include "FigureTable.h"
#include "ParetoChart.h"

class QLabel;
class QPushButton;

namespace rigroute {

/// The totals of a site tour or of monitoring rounds, how the search got there, and the stops that are
/// selected.
class FieldPlanPanel : public QWidget {
    Q_OBJECT

public:
    explicit FieldPlanPanel(Document& document);

Q_SIGNALS:
    void exportWanted();

private:
    void refresh();
    void listStops();
    QString lengthText(Millimetres length) const;
    QString standing(const FieldPlan& plan) const;

    Document& m_document;
    QLabel* m_totals;
    QLabel* m_note;
    ParetoChart* m_chart;
    FigureTable* m_violations;
    FigureTable* m_stops;
    QPushButton* m_export;
};

} // namespace rigroute
