#pragma once

#include "document/Document.h"
#include "document/Worker.h"
#include "tables/Sheet.h"

namespace rigroute {

/// Runs a planner for a document, one run at a time. It abandons a run whose inputs change under it.
class Runner : public QObject {
    Q_OBJECT

public:
    virtual void run() = 0;
    /// A search keeps what it has found so far.
    void stop() { m_worker.stop(); }
    virtual void abandon() { m_worker.abandon(); }

    bool isRunning() const { return m_worker.isBusy(); }
    bool canStart() const { return m_document.canRun() && !isRunning(); }
    const QString& stage() const { return m_stage; }
    /// Why the last run failed, until an input changes.
    const QString& failure() const { return m_failure; }

    /// Makes a table of how the planner's methods compare, off the window's thread.
    void tabulate(const std::function<Sheet(const Job&)>& compare, const QString& note);

Q_SIGNALS:
    void stateChanged();
    void progressed(double share);
    void tabulated(const rigroute::Sheet& methods, const QString& note);

protected:
    explicit Runner(Document& document);

    /// Does nothing unless a run can start. `stage` names the work's first.
    void start(const QString& stage, Worker::Work work);
    void setStage(const QString& stage);
    /// A derived runner whose work uses its members calls this before they go.
    void join() { m_worker.join(); }

private:
    Document& m_document;
    QByteArray m_runningKey;
    QString m_stage;
    QString m_failure;
    Worker m_worker;
};

} // namespace rigroute
