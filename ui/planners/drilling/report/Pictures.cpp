#include "planners/drilling/report/Pictures.h"

#include "gis/SameMap.h"
#include "map/CoordinateGrid.h"
#include "map/MapPainter.h"
#include "planners/drilling/charts/GanttDrawing.h"
#include "planners/drilling/charts/ProfileDrawing.h"
#include "planners/drilling/choice/FrontChart.h"
#include "planners/drilling/map/CampaignMap.h"
#include "scene/ScenePicture.h"
#include "widgets/Appearance.h"

#include <QCoreApplication>
#include <QPainter>

namespace rigroute::drilling {
namespace {

constexpr double sharpness = 2.5;

PictureSource onPaper(QWidget& widget, QSize size)
{
    widget.setPalette(paletteOf(Theme::Light));
    widget.setAttribute(Qt::WA_DontShowOnScreen);
    widget.resize(size);
    widget.show();
    // A chart lays itself out through posted events.
    QCoreApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
    return takenPicture(pictureOf(widget, sharpness));
}

} // namespace

MapScene paperGround(const DrillDocument& document)
{
    MapScene scene = MapScene::of(document);
    prepareForResult(scene, document);
    if (document.isStale()) {
        if (!isSameMap(document.result()->georeference, document.inputs()->georeference())) {
            scene = {.units = scene.units};
        }
        takeHolesFrom(scene, *document.result());
    }
    return scene;
}

MapScene withPlan(MapScene ground, const PlanView& plan, int rig)
{
    ground.selectedRoute = rig;
    showPlan(ground, plan);
    return ground;
}

MapCoordinates coordinatesOf(const DrillProject& project, const Result& result)
{
    return MapCoordinates::of(project, result.georeference, result.sites.front().at);
}

void paintWholeMap(QPainter& painter, const MapScene& scene, const MapCoordinates& coordinates, QSizeF size)
{
    Box area;
    for (const Line& leg : scene.selectedRoute == MapScene::noRoute || scene.legs.empty()
                               ? std::vector<Line>()
                               : scene.legs[scene.selectedRoute]) {
        std::ranges::for_each(leg, [&](Point point) { area.add(point); });
    }
    if (area.isEmpty()) {
        area = scene.extentWithRoads();
    }
    Viewport view{.size = size.shrunkBy(CoordinateGrid::margins)};
    view.fit(area.isEmpty() ? Box{{}, {}} : area);
    const CoordinateGrid grid(coordinates, view);
    painter.save();
    painter.translate(CoordinateGrid::margins.left(), CoordinateGrid::margins.top());
    painter.save();
    painter.setClipRect(view.rect(), Qt::IntersectClip);
    paintMap(painter, scene, view);
    grid.paintLines(painter);
    paintMapFurniture(painter, scene, view);
    painter.restore();
    grid.paintLabels(painter);
    painter.restore();
}

PictureSource mapPicture(const DrillDocument& document, QSize size)
{
    return paintedPicture(size, 2,
                          [ground = paperGround(document), plan = document.view(),
                           project = document.project()](QPainter& painter, QSizeF room) {
                              paintWholeMap(painter, withPlan(ground, *plan),
                                            coordinatesOf(project, *plan->result), room);
                          });
}

PictureSource viewPicture(const DrillDocument& document, QSize size, Camera camera)
{
    if (document.result()->ground != GroundKind::Terrain) {
        return {};
    }
    camera.size = size;
    return scenePicture(withPlan(paperGround(document), *document.view()), camera, true);
}

PictureSource frontPicture(DrillDocument& document, QSize size)
{
    FrontChart chart(document);
    return onPaper(chart, size);
}

PictureSource ganttPicture(const DrillDocument& document, int width)
{
    return [plan = document.view(), width, palette = paletteOf(Theme::Light)] {
        GanttDrawing gantt(plan, QFont());
        const QSize size(width, std::max(gantt.leastHeight(), std::min(400, gantt.leastHeight() * 3 / 2)));
        gantt.resize(size);
        return paintedPicture(size, sharpness,
                              [&](QPainter& painter, QSizeF) { gantt.paint(painter, palette); })();
    };
}

PictureSource curvePicture(CurveChart::Curve curve, QSize size)
{
    CurveChart chart;
    chart.setCurve(std::move(curve));
    return onPaper(chart, size);
}

PictureSource profilePicture(const DrillDocument& document, int rig, QSize size)
{
    const auto paint = [plan = document.view(), project = document.snapshot(), rig,
                        palette = paletteOf(Theme::Light)](QPainter& painter, QSizeF room) {
        ProfileDrawing profile(*plan, plan->legsOf(rig), as<DrillProject>(*project));
        profile.resize(room);
        profile.paint(painter, palette);
    };
    return paintedPicture(size, sharpness, paint);
}

} // namespace rigroute::drilling
