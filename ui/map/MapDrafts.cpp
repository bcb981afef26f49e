#include "map/MapDrafts.h"

#include "map/MapPainter.h"

#include <QPainter>

namespace rigroute {

void MapDrafts::start(QImage& picture, const MapScene& scene, const Viewport& view, const QFont& font)
{
    finish();
    const auto task = std::make_shared<std::packaged_task<void()>>(
        [this, &picture, &scene, view, font] { paint(picture, scene, view, font); });
    m_painting = task->get_future();
    m_thread.start([task] { (*task)(); });
}

void MapDrafts::finish()
{
    if (m_painting.valid()) {
        m_painting.get();
    }
}

void MapDrafts::paint(QImage& picture, const MapScene& scene, const Viewport& view, const QFont& font)
{
    fillWithBackdrop(picture, scene, view);
    QPainter painter(&picture);
    painter.setFont(font);
    paintOverBackdrop(painter, scene, view);
    paintMapFurniture(painter, scene, view);
}

void MapDrafts::fillWithBackdrop(QImage& picture, const MapScene& scene, const Viewport& view)
{
    const Subject subject{scene.basemap, scene.overlays,      scene.ground,   scene.layers,
                          view.centre,   view.metresPerPixel, picture.size(), view.size};
    const bool isRepeated = std::exchange(m_subject, subject) == subject;
    if (isRepeated && !m_backdrop.isNull()) {
        std::copy_n(m_backdrop.constBits(), m_backdrop.sizeInBytes(), picture.bits());
        return;
    }
    {
        QPainter painter(&picture);
        paintBackdrop(painter, scene, view);
    }
    m_backdrop = isRepeated ? picture.copy() : QImage();
}

} // namespace rigroute
