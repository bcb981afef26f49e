#pragma once

#include "Document.h"

namespace rigroute {

/// Writes the report on a document's chosen plan, whole or not at all. Throws Failure.
void writeReport(Document& document, const QString& path);

} // namespace rigroute
