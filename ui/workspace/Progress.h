#pragma once

#include "base/Job.h"

#include <QString>

class QWidget;

namespace rigroute {

/// Runs `work` off the window's thread, and returns once it has ended. The event loop goes on meanwhile, so a
/// run may change the document, and `work` must hold copies of what it reads. The user's input is held back;
/// after a moment, a dialog shows `label`, the progress and Cancel.
///
/// Returns whether the work came to its end. If it throws anything but Cancelled, the user is told. If
/// `parent` is deleted or its window closed, the work is cancelled.
bool attemptInBackground(QWidget* parent, const QString& label, const std::function<void(const Job&)>& work);

} // namespace rigroute
