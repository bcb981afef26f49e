#pragma once

#include "Runner.h"

#include <QWidget>

namespace rigroute {

/// Run and Keep searching, or while a run lasts, its progress and Stop.
class RunBar : public QWidget {
    Q_OBJECT

public:
    RunBar(Document& document, Runner& runner);
};

} // namespace rigroute
