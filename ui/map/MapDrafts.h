#pragma once

#include "map/MapScene.h"
#include "map/Viewport.h"

#include <QFont>
#include <QImage>
#include <QThreadPool>

#include <future>

namespace rigroute {

/// Paints the quick pictures that a slow map shows while it follows a hand. It keeps the picture of the
/// ground for as long as only what lies on it changes.
class MapDrafts {
public:
    MapDrafts() { m_thread.setMaxThreadCount(1); }

    /// Starts to paint on another thread, while the window paints its other parts. Until finish() returns,
    /// the scene must not change, and the picture must not be used.
    void start(QImage& picture, const MapScene& scene, const Viewport& view, const QFont& font);
    /// Waits for that, if it is under way.
    void finish();
    /// The same on this thread.
    void paint(QImage& picture, const MapScene& scene, const Viewport& view, const QFont& font);

private:
    /// All that the ground's picture depends on.
    struct Subject {
        std::shared_ptr<const Basemap> basemap;
        std::shared_ptr<const Overlays> overlays;
        std::shared_ptr<const Ground> ground;
        MapLayers layers;
        Point centre;
        double metresPerPixel = 0;
        QSize pixels;
        QSizeF size;

        bool operator==(const Subject&) const = default;
    };

    void fillWithBackdrop(QImage& picture, const MapScene& scene, const Viewport& view);

    Subject m_subject;
    QImage m_backdrop; ///< Null until the same is asked for twice, since a pan would only pay for the copy.
    std::future<void> m_painting;
    QThreadPool m_thread; ///< It comes last, since it waits for its work as it is destroyed.
};

} // namespace rigroute
