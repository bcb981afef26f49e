#pragma once

#include "document/MapDocument.h"
#include "document/Runner.h"
#include "planners/field/FieldProject.h"

namespace rigroute::field {

/// An open site tour, or open monitoring rounds.
class FieldDocument : public MapDocument {
    Q_OBJECT

public:
    FieldDocument(ProjectFile file, QString path)
        : MapDocument(std::move(file), std::move(path)), m_plan(as<FieldProject>(*snapshot()).plan)
    {
    }

    const FieldProject& project() const override { return as<FieldProject>(*snapshot()); }
    /// That of the run in progress, else of the last run. May be null.
    const FieldPlan* plan() const { return m_plan.get(); }
    bool hasPlan() const override { return m_plan != nullptr; }

private:
    friend class FieldRunner;

    RankedFront showStored() override
    {
        m_plan = project().plan;
        return {};
    }

    std::shared_ptr<const FieldPlan> m_plan;
};

/// Its runs. The roads are kept from one to the next.
class FieldRunner : public Runner {
    Q_OBJECT

public:
    explicit FieldRunner(FieldDocument& document) : Runner(document), m_document(document) {}

    void run() override;
    const Roads& roads() const { return m_roads; }

private:
    FieldDocument& m_document;
    Roads m_roads;
};

} // namespace rigroute::field
