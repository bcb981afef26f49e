#include "report/ReportFiles.h"

#include "files/Files.h"

#include <QBuffer>
#include <QPainter>

namespace rigroute {

PictureSource paintedPicture(QSize size, double scale, std::function<void(QPainter&, QSizeF)> paint)
{
    return [size, scale, paint = std::move(paint)] {
        QImage image(size * scale, QImage::Format_RGB32);
        image.setDevicePixelRatio(scale);
        image.fill(Qt::white);
        QPainter painter(&image);
        paint(painter, size);
        return image;
    };
}

PictureSource takenPicture(QImage image)
{
    return [image = std::move(image)] { return image; };
}

FileWriter pngWriter(PictureSource picture, const Project& project)
{
    return
        [picture = std::move(picture), inputs = project.inputFiles()](const QString& path, const Job& job) {
            requireApart(path, inputs);
            const QImage image = picture();
            job.throwIfStopped();
            QBuffer buffer;
            if (!image.save(&buffer, "PNG")) {
                throw Failure(fill(tr("%1 was not saved, since this computer cannot draw the picture."),
                                   fileName(path)));
            }
            job.throwIfStopped();
            writeFile(path, buffer.data());
        };
}

} // namespace rigroute
