#pragma once

#include "document/MapDocument.h"
#include "planners/drilling/document/PlanView.h"

namespace rigroute::drilling {

class PlanViews;

/// An open drill campaign, with the front that is on show and its chosen plan.
class DrillDocument : public MapDocument {
    Q_OBJECT

public:
    DrillDocument(ProjectFile file, QString path);

    const DrillProject& project() const override { return as<DrillProject>(*snapshot()); }
    const std::vector<NamedScenario>& scenarios() const { return project().scenarios; }
    /// Makes another project's settings and result the current ones. The scenarios and the units stay.
    void open(const QString& text, const DrillProject& other);

    /// The front of the run in progress, else of the last run. May be null.
    const std::shared_ptr<const Result>& result() const { return m_result; }
    /// Both are null if no plan is chosen.
    const std::shared_ptr<const PlanView>& view() const { return m_view; }
    const Plan* chosenPlan() const { return m_view ? &m_view->plan() : nullptr; }
    /// Only while there is a result.
    PlanEvaluator& plans();

    /// Shows a front that is still growing.
    void showLive(std::shared_ptr<const Result> result, RankedFront ranked,
                  std::shared_ptr<const PlanView> view);
    /// An edited plan becomes the chosen one. `views` may have the result's roads drawn already.
    void adopt(const QString& text, const std::shared_ptr<const Result>& result,
               std::shared_ptr<PlanViews> views = {});
    /// Takes the steering, the result and the picked plan of a project as one change.
    void adoptSteering(const QString& text, const DrillProject& steered, std::shared_ptr<PlanViews> views);

Q_SIGNALS:
    void scenariosChanged();

private:
    PlanViews& views();
    /// Adds the dates that the chosen plan misses to the warnings.
    Readiness checkProject() const override;
    RankedFront showStored() override;
    bool hasOtherFigures(const Project& before) const override;

    std::shared_ptr<const Result> m_result;
    std::weak_ptr<const Result> m_stored;
    std::shared_ptr<const Result> m_completed; ///< That one, with a terrain if it lacked its own.
    std::shared_ptr<const PlanView> m_view;
    std::shared_ptr<PlanViews> m_plans;
};

} // namespace rigroute::drilling
