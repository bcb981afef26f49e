#pragma once

#include "document/Runner.h"
#include "planners/haulage/HaulPlanner.h"

namespace rigroute::haulage {

/// An open shift of haulage, with the front that is on show.
class HaulDocument : public Document {
    Q_OBJECT

public:
    HaulDocument(ProjectFile file, QString path);

    const HaulProject& project() const override { return as<HaulProject>(*snapshot()); }
    /// That of the run in progress, else of the last run. May be null.
    const HaulFront* front() const { return m_front.get(); }

private:
    friend class HaulRunner;

    void check(Readiness& readiness) const override;
    RankedFront showStored() override;

    std::shared_ptr<const HaulFront> m_front;
};

class HaulRunner : public Runner {
    Q_OBJECT

public:
    explicit HaulRunner(HaulDocument& document) : Runner(document), m_document(document) {}

    void run() override;
    void compareMethods();

private:
    HaulDocument& m_document;
};

} // namespace rigroute::haulage
