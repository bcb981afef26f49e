#pragma once

#include "DetailTab.h"
#include "HoleActions.h"
#include "MapView.h"

#include <QTabWidget>

namespace rigroute {

/// The tabs under the map.
class DetailsPane : public QTabWidget {
    Q_OBJECT

public:
    DetailsPane(Document& document, Runner& runner, MapView& map, HoleActions& holes);
};

DetailTab* holesTab(Document& document, HoleActions& holes);
DetailTab* scheduleTab(Document& document, Runner& runner);
DetailTab* profileTab(Document& document, MapView& map);
DetailTab* costsTab(Document& document);
DetailTab* scenariosTab(Document& document);
DetailTab* changesTab(Document& document);

/// Asks for a name, and keeps the current project and its result under it.
void keepAsScenario(Document& document, QWidget* parent);

} // namespace rigroute
