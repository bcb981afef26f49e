#pragma once

#include "Document.h"
#include "Planning.h"

namespace rigroute {

/// Runs the planner for a document, one run at a time. It keeps the roads from run to run, and abandons a run
/// whose inputs change under it.
class Runner : public QObject {
    Q_OBJECT

public:
    explicit Runner(Document& document);

    void run() { search(false); }
    /// Searches on from the document's front.
    void keepSearching() { search(true); }
    bool canKeepSearching() const;
    /// The paper's study, and the result that its merged front would be.
    void study();
    /// Plans with direct roads and with a shared network.
    void compareLayouts();
    /// A search keeps its front so far.
    void stop() { m_worker.stop(); }
    void abandon() { m_worker.abandon(); }

    bool isRunning() const { return m_worker.isBusy(); }
    const QString& stage() const { return m_stage; }
    /// Why the last run failed, until an input changes.
    const QString& failure() const { return m_failure; }

    using Results = std::vector<std::shared_ptr<const Result>>;

Q_SIGNALS:
    void stateChanged();
    void progressed(double share);
    void studied(const rigroute::Study& study, const std::shared_ptr<const rigroute::Result>& merged);
    void compared(const rigroute::Runner::Results& byLayout);

private:
    /// What a run needs, copied so that the document can change meanwhile.
    struct Brief {
        Project project;
        std::shared_ptr<const Survey> survey;
        std::shared_ptr<const Result> earlier;
        std::map<RoadLayout, Roads> roads;
    };
    using Work = std::function<std::function<void()>(Brief&, const Job&, const Worker::Post&)>;

    void search(bool continues);
    void start(Work work);
    /// On the worker's thread. `next` names the stage that follows the roads.
    Planner prepare(const Brief& brief, const QString& next, const Job& job, const Worker::Post& post);
    void setStage(const QString& stage);

    Document& m_document;
    Project m_running;
    std::map<RoadLayout, Roads> m_roads;
    QString m_stage;
    QString m_failure;
    int m_continuations = 0;
    Worker m_worker;
};

} // namespace rigroute
