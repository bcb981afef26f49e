#pragma once

#include "Document.h"
#include "FigureTable.h"

class QLabel;
class QPushButton;

namespace rigroute {

/// The chosen plan in figures, and its export.
class PlanPanel : public QWidget {
    Q_OBJECT

public:
    explicit PlanPanel(Document& document);

Q_SIGNALS:
    void exportWanted();
    void reportWanted();

private:
    QLayout* makeHeadlines();
    void refresh();
    void followSelection();

    Document& m_document;
    std::vector<QLabel*> m_values;
    FigureTable* m_rigs;
    QPushButton* m_export;
    QPushButton* m_report;
};

/// A row for each rig of a plan.
QStringList rigHeaders(Units units);
QList<QStringList> rigRows(const PlanView& plan, Units units);

} // namespace rigroute
