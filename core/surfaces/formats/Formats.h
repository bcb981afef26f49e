#pragma once

#include "base/Job.h"
#include "surfaces/SurfaceFile.h"

namespace rigroute::surfaces {

/// Whether the file's name is that of a mesh, a drawing, strings or a point cloud.
bool hasSurfaceSuffix(const QString& path);

/// Whether the file starts as a text does.
bool isText(const QString& path);

/// Reads a file with a surface's suffix. One of any other name is read as a text of points. Throws
/// InputError.
SurfaceFile readSurfaceFile(const QString& path, const Job& job);

/// What the first megabytes of a text of points show.
struct PointTextHead {
    QStringList columnNames;
    std::int64_t lines = 0;

    /// Throws InputError if there are no rows of x, y and a height.
    static PointTextHead of(const QString& path);
};

/// The string file that holds the corners of a Surpac DTM. Empty for any other file, or if there is none.
QString stringFileOf(const QString& path);

/// A file in the folder of `path` with its stem and this suffix, in any case. Empty if there is none.
QString fileBeside(const QString& path, const QString& suffix);

} // namespace rigroute::surfaces
