#pragma once

#include "planners/haulage/HaulDocument.h"
#include "workspace/PlannerEntry.h"

namespace rigroute::haulage {

/// The panels of shift haulage: the mine's tables over the chosen plan, and the choice.
class HaulWorkspace : public Workspace {
    Q_OBJECT

public:
    HaulWorkspace(const ProjectFile& file, const QString& path);
    ~HaulWorkspace() override { deletePanels(); }

    HaulDocument& document() override { return m_document; }
    HaulRunner& runner() override { return m_runner; }

    void addAdvancedItems(QMenu& menu) override;
    void useFiles(const DroppedFiles& files) override;

private:
    Exporter exporter() override;
    QWidget* makeTables();
    /// Replaces the mine's tables with those of a workbook or an AMPL file.
    void importMine(const QString& path);
    void saveWorkbook();
    void showPlan();

    HaulDocument m_document;
    HaulRunner m_runner{m_document};
    QSplitter* m_plan;
};

PlannerEntry entry();

} // namespace rigroute::haulage
