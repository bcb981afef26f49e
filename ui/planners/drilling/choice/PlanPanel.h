#pragma once

#include "document/Document.h"
#include "planners/drilling/document/DrillDocument.h"
#include "widgets/FigureTable.h"

class QLabel;
class QPushButton;

namespace rigroute::drilling {

/// The chosen plan in figures, and its export.
class PlanPanel : public QWidget {
    Q_OBJECT

public:
    explicit PlanPanel(DrillDocument& document);

Q_SIGNALS:
    void exportWanted();
    void reportWanted();

private:
    QLayout* makeHeadlines();
    void refresh();
    void followSelection();

    DrillDocument& m_document;
    std::vector<QLabel*> m_values;
    FigureTable* m_rigs;
    QPushButton* m_export;
    QPushButton* m_report;
};

/// A row for each rig of a plan.
QStringList rigHeaders(Units units);
QList<QStringList> rigRows(const PlanView& plan, Units units);

} // namespace rigroute::drilling
