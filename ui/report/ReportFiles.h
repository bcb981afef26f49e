#pragma once

#include "gis/export/ExportSet.h"
#include "settings/Project.h"

#include <QImage>

namespace rigroute {

/// The files that `rigroute PROJECT --report` and its like ask for. Those not wanted are empty.
struct ReportPaths {
    QString report;
    QString map;
    QString front;
    QString schedule;
};

/// A picture of things as they were when it was made, on the window's thread. It holds copies of them, and is
/// called on any thread. The image is null if it cannot be drawn on this computer.
using PictureSource = std::function<QImage()>;

/// `paint` draws on white. The image has `scale` pixels for each of `size`.
PictureSource paintedPicture(QSize size, double scale, std::function<void(QPainter&, QSizeF)> paint);
/// For one that only a widget can draw.
PictureSource takenPicture(QImage image);

/// It writes the file whole or not at all, and never over an input of the project.
FileWriter pngWriter(PictureSource picture, const Project& project);

} // namespace rigroute
