#pragma once

#include "document/Document.h"
#include "planners/drilling/document/DrillDocument.h"

namespace rigroute::drilling {

/// Writes the report on a document's chosen plan, whole or not at all. Throws Failure.
void writeReport(DrillDocument& document, const QString& path);

} // namespace rigroute::drilling
