#pragma once

#include "Document.h"

// Settings that most planners never change. Each change takes effect at once, and can be undone.

namespace rigroute {

void showTerrainSettings(Document& document, QWidget* parent);
void showRoadSettings(Document& document, QWidget* parent);
void showExportSettings(Document& document, QWidget* parent);
void showSearchSettings(Document& document, QWidget* parent);

} // namespace rigroute
