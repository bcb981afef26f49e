#pragma once

#include "ProjectActions.h"

#include <QWidget>

namespace rigroute {

/// The first thing that a planner sees: a new project, an old one, or a sample.
class WelcomePage : public QWidget {
    Q_OBJECT

public:
    explicit WelcomePage(ProjectActions& actions);
};

struct Sample {
    QString path;
    QString title;
    QString description;
};

/// The path of a file that comes with the program, such as "docs/guide.md".
QString installedFile(const QString& name);

/// Those that are installed beside the program.
std::vector<Sample> installedSamples();

struct OtherPlanner {
    ProjectKind kind;
    QString title;
    QString description;
};
std::vector<OtherPlanner> otherPlanners();

} // namespace rigroute
