#pragma once

#include "report/ReportFiles.h"
#include "workspace/Workspace.h"

namespace rigroute {

class MapProject;
struct Inputs;

struct Sample {
    QString folder; ///< In sample_projects. Its project has the same name.
    QString title;
    QString description;
};

/// All that the window knows of a planner.
struct PlannerEntry {
    QString title;
    QString description;
    std::vector<Sample> samples;
    std::function<std::shared_ptr<Project>()> create;
    /// `path` is empty for a project that has no file yet.
    std::function<Workspace*(const ProjectFile& file, const QString& path)> open;

    // A planner may leave out the rest.

    /// Whether a file that is dropped on the welcome page is plainly for this planner.
    std::function<bool(const QString& path)> claims;
    /// Writes reports with no window, planning first if the project has no result that holds. The project's
    /// file is not changed. Returns the warnings. Throws InputError and Failure.
    std::function<QStringList(const ProjectFile& file, const QString& path, const ReportPaths& reports)>
        print;
    /// The item of "Send the holes to", and the project that it makes of another's holes.
    QString sendLabel;
    std::function<std::shared_ptr<Project>(const MapProject&, const Inputs&)> ofHoles;
};

template <class OwnWorkspace>
Workspace* openAs(const ProjectFile& file, const QString& path)
{
    return new OwnWorkspace(file, path);
}

} // namespace rigroute
