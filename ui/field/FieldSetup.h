#pragma once

#include "Document.h"

class QWidget;

namespace rigroute {

/// The settings of a site tour, or of monitoring rounds, for the set-up panel.
QWidget* tourStep(Document& document);
QWidget* roundsStep(Document& document);

} // namespace rigroute
