#pragma once

#include "map/MapPanel.h"
#include "planners/drilling/document/DrillRunner.h"

namespace rigroute::drilling {

/// The map of a drill campaign, with its chosen plan and the roads from a selected hole.
class CampaignMap : public MapPanel {
    Q_OBJECT

public:
    CampaignMap(DrillDocument& document, DrillRunner& runner);

private:
    void addPlan(MapScene& scene) override;
    QString ownHint() const override;
    void refreshHoleRoads(const MapLayers& layers);

    DrillDocument& m_document;
    DrillRunner& m_runner;
    std::pair<QString, QByteArray> m_holeRoadsOf; ///< The hole, and the key of the campaign.
    std::vector<Line> m_holeRoads;
};

/// Makes a scene of the document's ground and holes ready to show its result.
void prepareForResult(MapScene& scene, const DrillDocument& document);
/// Shows the holes that a result was found for, in place of the document's.
void takeHolesFrom(MapScene& scene, const Result& result);
/// With a day, the plan as it stands on that evening. A rig that is selected should be so already.
void showPlan(MapScene& scene, const PlanView& plan, QDate day = {});

} // namespace rigroute::drilling
