#pragma once

#include "window/ProjectActions.h"
#include "workspace/PlannerEntry.h"

#include <QWidget>

namespace rigroute {

/// The first thing that a user sees: a new project, an old one, or a sample.
class WelcomePage : public QWidget {
    Q_OBJECT

public:
    explicit WelcomePage(ProjectActions& actions);
};

/// The path of a file that comes with the program, such as "docs/guide.md".
QString installedFile(const QString& name);

/// Those that are installed beside the program.
std::vector<Sample> installedSamples();

QString pathOf(const Sample& sample);

} // namespace rigroute
