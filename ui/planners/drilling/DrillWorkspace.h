#pragma once

#include "planners/drilling/document/DrillRunner.h"
#include "workspace/MapWorkspace.h"
#include "workspace/PlannerEntry.h"

namespace rigroute {
class ViewTabs;
}

namespace rigroute::drilling {

class CampaignMap;
class DetailsPane;
class HoleActions;
class MapTools;

/// The panels of a drill campaign: its set-up, the map over the details, and the choice.
class DrillWorkspace : public MapWorkspace {
    Q_OBJECT

public:
    DrillWorkspace(const ProjectFile& file, const QString& path);
    ~DrillWorkspace() override { deletePanels(); }

    DrillDocument& document() override { return m_document; }
    DrillRunner& runner() override { return m_runner; }
    MapPanel& map() const override;

    void addFileItems(QMenu& menu) override;
    void addEditItems(QMenu& menu) override;
    void addViewItems(QMenu& menu) override;
    void addPlanItems(QMenu& menu) override;
    void addAdvancedItems(QMenu& menu) override;
    QWidget* makeCornerWidget() override;
    void back() override;
    void saveLayout() const override;

private:
    Exporter exporter() override;
    void zoomBy(double factor) override;
    void zoomToAll() override;
    QWidget* makeRigsStep();
    QPushButton* makeKeepSearching();
    void saveReport();
    void resetLayout();

    DrillDocument m_document;
    DrillRunner m_runner{m_document};
    CampaignMap* m_map;
    ViewTabs* m_views;
    HoleActions* m_holes;
    MapTools* m_tools;
    DetailsPane* m_details;
    QSplitter* m_centre;
};

PlannerEntry entry();

} // namespace rigroute::drilling
