#pragma once

#include "FigureTable.h"
#include "Runner.h"

#include <QSplitter>

namespace rigroute {

/// The panels of shift haulage: the mine's tables over the chosen plan, and the choice.
class HaulWorkspace : public QSplitter {
    Q_OBJECT

public:
    HaulWorkspace(Document& document, Runner& runner);

Q_SIGNALS:
    void exportWanted();

private:
    QWidget* makeTables();
    void saveWorkbook();
    void showPlan();

    Document& m_document;
    QSplitter* m_plan;
};

/// Replaces the mine's tables with those of a workbook or an AMPL file, and tells the planner if it cannot.
void importMine(Document& document, const QString& path, QWidget* parent);

} // namespace rigroute
