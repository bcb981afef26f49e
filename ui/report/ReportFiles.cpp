#include "report/ReportFiles.h"

#include "files/Files.h"

#include <QBuffer>

namespace rigroute {

void savePng(const QImage& image, const QString& path, const Project& project)
{
    QBuffer buffer;
    image.save(&buffer, "PNG");
    requireApart(path, project.inputFiles());
    writeFile(path, buffer.data());
}

} // namespace rigroute
