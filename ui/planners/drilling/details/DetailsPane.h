#pragma once

#include "map/MapView.h"
#include "planners/drilling/details/DetailTab.h"
#include "planners/drilling/map/HoleActions.h"

#include <QTabWidget>

namespace rigroute::drilling {

/// The tabs under the map.
class DetailsPane : public QTabWidget {
    Q_OBJECT

public:
    DetailsPane(DrillDocument& document, DrillRunner& runner, MapView& map, HoleActions& holes);
};

DetailTab* holesTab(DrillDocument& document, HoleActions& holes);
DetailTab* scheduleTab(DrillDocument& document, DrillRunner& runner);
DetailTab* profileTab(DrillDocument& document, MapView& map);
DetailTab* earthworksTab(DrillDocument& document);
DetailTab* costsTab(DrillDocument& document);
DetailTab* forecastTab(DrillDocument& document);
DetailTab* whatFitsTab(DrillDocument& document, DrillRunner& runner);
DetailTab* scenariosTab(DrillDocument& document);
DetailTab* changesTab(DrillDocument& document);

/// Asks for a name, and keeps the current project and its result under it.
void keepAsScenario(DrillDocument& document, QWidget* parent);

} // namespace rigroute::drilling
