#pragma once

#include "Sheet.h"

class QWidget;

namespace rigroute {

/// A sheet's cells, in the planner's locale.
QList<QStringList> shownRows(const Sheet& sheet);

/// Shows how the methods of a site tour or of shift haulage compare.
void showMethods(const Sheet& sheet, QWidget* parent);

} // namespace rigroute
