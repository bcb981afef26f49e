#pragma once

#include "tables/Table.h"

namespace rigroute {

/// A small table that is kept in the project as the user typed it, so it may be half made. The first row
/// is the header. Numbers have a decimal point.
using Cells = QList<QStringList>;

/// So that a table of the project is read as a file's is. `name` stands where a file's would in messages.
Table tableOf(const Cells& cells, const QString& name);

/// With every digit that matters. Empty for none.
QString cellOf(std::optional<double> number);
bool isNumberCell(const QString& cell);

} // namespace rigroute
