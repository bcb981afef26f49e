#pragma once

#include "planners/field/FieldDocument.h"
#include "workspace/MapWorkspace.h"

namespace rigroute::field {

/// What the workspaces of a site tour and of monitoring rounds have in common.
class FieldWorkspace : public MapWorkspace {
    Q_OBJECT

public:
    ~FieldWorkspace() override { deletePanels(); }

    FieldDocument& document() override { return m_document; }
    FieldRunner& runner() override { return m_runner; }
    MapPanel& map() const override { return *m_map; }

protected:
    FieldWorkspace(const ProjectFile& file, const QString& path);

    /// `step` has the planner's own settings. `underMap` may be null.
    void assemble(const QString& title, const QString& stepTitle, QWidget* step, QWidget* underMap);

private:
    Exporter exporter() override
    {
        return [project = m_document.snapshot(), plan = *m_document.plan()](const Job&) {
            return as<FieldProject>(*project).exportOf(plan);
        };
    }

    FieldDocument m_document;
    FieldRunner m_runner{m_document};
    MapPanel* m_map;
};

} // namespace rigroute::field
