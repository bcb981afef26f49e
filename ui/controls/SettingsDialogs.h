#pragma once

#include "document/MapDocument.h"
#include "settings/Setting.h"
#include "widgets/FormDialog.h"

namespace rigroute {

// Settings that most users never change. Each change takes effect at once, and can be undone.

/// Adds a row for each setting of a group that belongs in a dialog.
void addSettings(FormDialog& dialog, Document& document, Group group);

void showTerrainSettings(MapDocument& document, QWidget* parent);
void showRoadSettings(MapDocument& document, QWidget* parent);
void showExportSettings(MapDocument& document, QWidget* parent);
void showSearchSettings(Document& document, QWidget* parent);

} // namespace rigroute
