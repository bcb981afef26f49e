#pragma once

#include "planners/drilling/document/DrillRunner.h"

#include <QAction>

namespace rigroute::drilling {

/// What can be done to the selected holes, from any menu or button.
class HoleActions : public QObject {
    Q_OBJECT

public:
    /// Dialogs open over `window`, which owns the actions.
    HoleActions(DrillDocument& document, DrillRunner& runner, QWidget* window);

    QAction* markDone;
    QAction* cancel;
    QAction* markPlanned;
    QAction* moveInPlan;
    QAction* remove;

    QList<QAction*> all() const { return {markDone, cancel, markPlanned, moveInPlan, remove}; }

private:
    /// Those that the table still has.
    QStringList selected() const;
    void setStatus(const QString& text, Status status);
    void askWhereToMove();
    void refresh();

    DrillDocument& m_document;
    DrillRunner& m_runner;
    QWidget* m_window;
};

} // namespace rigroute::drilling
