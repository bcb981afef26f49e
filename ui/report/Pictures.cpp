#include "Pictures.h"

#include "Files.h"
#include "FrontChart.h"
#include "GanttChart.h"
#include "Look.h"
#include "MapPainter.h"
#include "MapPanel.h"
#include "ProfileChart.h"

#include <QBuffer>
#include <QCoreApplication>
#include <QPainter>

namespace rigroute {
namespace {

constexpr double sharpness = 2.5;

QImage onPaper(QWidget& widget, QSize size)
{
    widget.setPalette(paletteOf(Theme::Light));
    widget.setAttribute(Qt::WA_DontShowOnScreen);
    widget.resize(size);
    widget.show();
    // A chart lays itself out through posted events.
    QCoreApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
    return pictureOf(widget, sharpness);
}

} // namespace

MapScene paperScene(const Document& document, int rig)
{
    MapScene scene = sceneForResult(document, MapScene::of(document));
    if (document.isStale()) {
        scene = document.result()->placement == document.survey()->placement()
                    ? scene
                    : MapScene{.units = scene.units};
        scene.takeHolesFrom(*document.result());
    }
    scene.selectedRig = rig;
    scene.showPlan(*document.view());
    return scene;
}

void paintWholeMap(QPainter& painter, const MapScene& scene, QSizeF size)
{
    Box area;
    for (const Line& leg : scene.selectedRig == Selection::noRig || scene.legs.empty()
                               ? std::vector<Line>()
                               : scene.legs[scene.selectedRig]) {
        std::ranges::for_each(leg, [&](Point point) { area.add(point); });
    }
    area = area.isEmpty() ? scene.extentWithRoads() : area;
    Viewport view{.size = size};
    view.fit(area.isEmpty() ? Box{{}, {}} : area);
    paintMap(painter, scene, view);
    paintMapFurniture(painter, scene, view);
}

QImage mapPicture(const Document& document, QSize size)
{
    QImage image(size * 2, QImage::Format_RGB32);
    image.setDevicePixelRatio(2);
    QPainter painter(&image);
    paintWholeMap(painter, paperScene(document), size);
    return image;
}

QImage frontPicture(Document& document, QSize size)
{
    FrontChart chart(document);
    return onPaper(chart, size);
}

QImage ganttPicture(const Document& document, int width)
{
    GanttChart chart;
    chart.setPlan(document.view(), document.units());
    return onPaper(chart,
                   {width, std::max(chart.minimumHeight(), std::min(400, chart.minimumHeight() * 3 / 2))});
}

QImage profilePicture(const Document& document, int rig, QSize size)
{
    ProfileChart chart;
    chart.setLegs(document.view().get(), document.view()->legsOf(rig), document.project());
    return onPaper(chart, size);
}

void savePng(const QImage& image, const QString& path, const Project& project)
{
    QBuffer buffer;
    image.save(&buffer, "PNG");
    requireApart(path, project.inputFiles());
    writeFile(path, buffer.data());
}

} // namespace rigroute
