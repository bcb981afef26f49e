#pragma once

#include "document/Runner.h"

#include <QPushButton>
#include <QWidget>

namespace rigroute {

/// Run, or while a run lasts, its progress and Stop.
class RunBar : public QWidget {
    Q_OBJECT

public:
    /// `extra` stands beside Run. It may be null.
    RunBar(Document& document, Runner& runner, QPushButton* extra = nullptr);
};

} // namespace rigroute
