#pragma once

#include "planners/drilling/document/DrillDocument.h"
#include "report/ReportFiles.h"

namespace rigroute::drilling {

/// The size of the 3D view on its page.
QSize reportViewSize();

/// The report on the plan that a document has chosen now. It is written whole or not at all. It has the 3D
/// view if `view` is given and can be drawn.
FileWriter reportWriter(DrillDocument& document, PictureSource view = {});

} // namespace rigroute::drilling
