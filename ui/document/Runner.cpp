#include "document/Runner.h"

namespace rigroute {

Runner::Runner(Document& document) : m_document(document)
{
    connect(&m_worker, &Worker::progressed, this, &Runner::progressed);
    connect(&m_worker, &Worker::failed, this, [this](const QString& message) { m_failure = message; });
    connect(&m_worker, &Worker::busyChanged, this, [this] {
        m_document.endLive();
        Q_EMIT stateChanged();
    });
    connect(&document, &Document::statusChanged, this, [this] {
        if (m_document.key() != m_runningKey) {
            m_failure.clear();
            m_worker.abandon();
            Q_EMIT stateChanged();
        }
    });
}

void Runner::start(const QString& stage, Worker::Work work)
{
    if (canStart()) {
        m_runningKey = m_document.key();
        m_failure.clear();
        m_stage = stage;
        m_worker.start(std::move(work));
    }
}

void Runner::setStage(const QString& stage)
{
    m_stage = stage;
    Q_EMIT progressed(0);
    Q_EMIT stateChanged();
}

void Runner::tabulate(const std::function<Sheet(const Job&)>& compare, const QString& note)
{
    start(tr("Comparing methods"), [=, this](const Job& job, const Worker::Post&) {
        return [this, note, methods = compare(job)] { Q_EMIT tabulated(methods, note); };
    });
}

} // namespace rigroute
