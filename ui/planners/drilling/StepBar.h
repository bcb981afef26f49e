#pragma once

#include "planners/drilling/document/DrillRunner.h"

#include <QLabel>

namespace rigroute::drilling {

/// The steps from the files to an export, with those that are done ticked and the next one marked.
class StepBar : public QWidget {
    Q_OBJECT

public:
    enum class Step { Terrain, Holes, Rigs, Run, Choose, Export, None };

    StepBar(DrillDocument& document, DrillRunner& runner);

    Step next() const;
    /// The plan that is chosen now has been exported.
    void noteExport();

private:
    void refresh();

    DrillDocument& m_document;
    DrillRunner& m_runner;
    std::vector<QLabel*> m_labels;
    Choice m_choiceAtRun;
    std::weak_ptr<const Result> m_run;
    std::weak_ptr<const PlanView> m_exported;
};

} // namespace rigroute::drilling
