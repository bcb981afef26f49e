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

private:
    void refresh();

    Document& m_document;
    std::vector<QLabel*> m_values;
    FigureTable* m_rigs;
    QPushButton* m_export;
};

/// What a plan's headline figures are called, and their values in the same order.
QStringList headlineNames();
QStringList headlineValues(const Plan& plan, const PlanFigures& figures);

} // namespace rigroute
