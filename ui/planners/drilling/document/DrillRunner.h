#pragma once

#include "document/Document.h"
#include "document/Runner.h"
#include "planners/drilling/document/DrillDocument.h"
#include "planners/drilling/planning/FleetSizes.h"
#include "tables/Sheet.h"

#include <mutex>

namespace rigroute::drilling {

/// The runs of a drill campaign. It keeps the roads from run to run.
class DrillRunner : public Runner {
    Q_OBJECT

public:
    explicit DrillRunner(DrillDocument& document);
    ~DrillRunner() override;

    /// If holes of the chosen plan have been marked done, the rest is planned from there.
    void run() override;
    /// If holes of the chosen plan have been marked done, keeps it as the earlier plan.
    void recordProgress();
    /// Searches as soon as the files are read, with the earlier plan as the project has it.
    void runOnceRead();
    bool canPlanAgain() const
    {
        return m_document.view() && m_document.inputs()->collars && !isRunning() && !m_document.isReading();
    }
    /// Searches on from the document's front.
    void keepSearching() { search(true); }
    bool canKeepSearching() const { return canEditPlan() && !m_document.result()->isProven; }

    /// Moves a hole of the chosen plan to a rig's route, where `place` holes come before it, and finds its
    /// new roads.
    void moveInPlan(const QString& holeId, int rig, int place);
    bool canEditPlan() const;
    /// Designs again what a change of the project's steering bears on, and keeps the chosen plan's routes.
    /// `text` names the change in the Edit menu.
    void steer(const QString& text, const Steering& steering);

    /// The study of NSGA-II's operators, and the result that its merged front would be.
    void study();

    /// Plans with direct roads and with a shared network.
    void compareLayouts();
    void compareFleetSizes(CountRange rigs, CountRange dozers);

    /// Looks for the roads from a hole to the others, beside any run. An empty id gives that up.
    void findRoadsFrom(const QString& holeId);

    void abandon() override;

Q_SIGNALS:
    void studied(const rigroute::drilling::Study& study,
                 const std::shared_ptr<const rigroute::drilling::Result>& merged);

    void compared(const std::vector<rigroute::drilling::NamedScenario>& byLayout);
    void sized(const std::vector<rigroute::drilling::FleetSize>& sizes);
    void foundRoads(const QString& holeId, const std::vector<rigroute::Line>& lines);
    /// What a change of the steering costs, or why it was not made.
    void steered(const QString& message, bool isMade);

private:
    /// What a run needs, copied so that the document can change meanwhile.
    struct Snapshot {
        DrillProject project;
        std::shared_ptr<const Inputs> inputs;
        bool isStale;
        std::map<RoadLayout, Roads> roads;

        DrillPlanner planner(const Job& job) const;
        /// What making the planner spends its time on.
        QString firstStage() const;
    };
    using Work = std::function<std::function<void()>(Snapshot&, const Job&, const Worker::Post&)>;

    Snapshot snapshot() const
    {
        return {m_document.project(), m_document.inputs(), m_document.isStale(), m_roads};
    }
    void search(bool continues);

    void start(Work work);
    /// On the worker's thread. `next` names the stage that follows the roads.
    DrillPlanner prepare(const Snapshot& given, const QString& next, const Job& job,
                         const Worker::Post& post);

    std::function<void()> adopting(const QString& text, Result result, const DrillProject& project);

    DrillDocument& m_document;

    std::map<RoadLayout, Roads> m_roads;

    int m_continuations = 0;
    bool m_isWaitingToRun = false;
    std::mutex m_preferenceMutex;
    Preference m_preference; ///< The document's, for a search to choose the plan that it shows.
    Worker m_holeRoadsWorker;
};

} // namespace rigroute::drilling
