#pragma once

#include "Document.h"
#include "FleetSizes.h"
#include "Sheet.h"

#include <mutex>

namespace rigroute {

class FieldPlanner;

/// Runs the planner for a document, one run at a time. It keeps the roads from run to run, and abandons a run
/// whose inputs change under it.
class Runner : public QObject {
    Q_OBJECT

public:
    explicit Runner(Document& document);

    /// If holes of the chosen plan have been marked done, the rest is planned from there.
    void run();
    /// Searches as soon as the files are read, with the earlier plan as the project has it.
    void runOnceRead();
    bool canPlanAgain() const
    {
        return m_document.view() && m_document.survey()->collars && !isRunning() && !m_document.isReading();
    }
    /// Searches on from the document's front.
    void keepSearching() { search(true); }
    bool canKeepSearching() const { return canEditPlan() && !m_document.result()->isProven; }

    /// Moves a hole of the chosen plan to a rig's route, where `place` holes come before it, and finds its
    /// new roads.
    void moveInPlan(const QString& holeId, int rig, int place);
    bool canEditPlan() const;

    /// The paper's study, and the result that its merged front would be.
    void study();
    /// That, or what another planner has in its place.
    void compareMethods();
    /// Plans with direct roads and with a shared network.
    void compareLayouts();
    void compareFleetSizes(int least, int most);

    /// Looks for the roads from a hole to the others, beside any run. An empty id gives that up.
    void findRoadsFrom(const QString& holeId);

    /// A search keeps its front so far.
    void stop() { m_worker.stop(); }
    void abandon();

    bool isRunning() const { return m_worker.isBusy(); }
    const QString& stage() const { return m_stage; }
    /// Why the last run failed, until an input changes.
    const QString& failure() const { return m_failure; }

Q_SIGNALS:
    void stateChanged();
    void progressed(double share);
    void studied(const rigroute::Study& study, const std::shared_ptr<const rigroute::Result>& merged);
    void tabulated(const rigroute::Sheet& methods);
    void compared(const std::vector<rigroute::NamedScenario>& byLayout);
    void sized(const std::vector<rigroute::FleetSize>& sizes);
    void foundRoads(const QString& holeId, const std::vector<rigroute::Line>& lines);

private:
    /// What a run needs, copied so that the document can change meanwhile.
    struct Brief {
        Project project;
        std::shared_ptr<const Survey> survey;
        std::shared_ptr<const Result> earlier;
        std::map<RoadLayout, Roads> roads;
        Roads fieldRoads;

        Planner planner(const Job& job) const;
    };
    using Work = std::function<std::function<void()>(Brief&, const Job&, const Worker::Post&)>;

    Brief brief() const
    {
        return {m_document.project(), m_document.survey(), m_document.file().result, m_roads, m_fieldRoads};
    }
    void carryOn();
    void search(bool continues);
    void searchFindings();
    void start(Work work);
    /// On the worker's thread. `next` names the stage that follows the roads.
    Planner prepare(const Brief& brief, const QString& next, const Job& job, const Worker::Post& post);
    FieldPlanner prepareField(const Brief& brief, const QString& next, const Job& job,
                              const Worker::Post& post);
    std::function<void()> adopting(const QString& text, Result result, const Project& project);
    void setStage(const QString& stage);

    Document& m_document;
    QByteArray m_runningKey;
    std::map<RoadLayout, Roads> m_roads;
    Roads m_fieldRoads;
    QString m_stage;
    QString m_failure;
    int m_continuations = 0;
    bool m_isWaitingToRun = false;
    std::mutex m_preferenceMutex;
    Preference m_preference; ///< The document's, for a search to choose the plan that it shows.
    Worker m_spokeWorker;
    Worker m_worker;
};

} // namespace rigroute
