#pragma once

#include "tables/Sheet.h"

class QWidget;

namespace rigroute {

/// A sheet's cells, in the user's locale.
QList<QStringList> shownRows(const Sheet& sheet);

/// Shows how a planner's methods compare, over a note on how to read that.
void showMethods(const Sheet& sheet, const QString& note, QWidget* parent);

} // namespace rigroute
