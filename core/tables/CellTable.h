#pragma once

#include "Cells.h"
#include "Table.h"

namespace rigroute {

/// So that a table of the project is read as a file's is. `name` stands where a file's would in messages.
Table tableOf(const Cells& cells, const QString& name);

/// With every digit that matters. Empty for none.
QString cellOf(std::optional<double> number);
bool isNumberCell(const QString& cell);

} // namespace rigroute
