#pragma once

#include "MapScene.h"
#include "Viewport.h"

#include <QWidget>

namespace rigroute {

/// Shows a scene, with wheel zoom and drag pan. Until the planner moves it, it keeps the scene in view.
class MapView : public QWidget {
    Q_OBJECT

public:
    MapView();

    void setScene(MapScene scene);
    const MapScene& scene() const { return m_scene; }
    const Viewport& viewport() const { return m_view; }
    /// A line over the map, or in its middle while there is nothing to show.
    void setHint(const QString& hint);

    void zoomBy(double factor);
    void zoomToAll();
    void centreOn(Point place);

Q_SIGNALS:
    /// `holeId` is empty unless a hole was hit.
    void clicked(rigroute::Point place, const QString& holeId);
    void hovered(rigroute::Point place);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    const MapScene::Hole* holeAt(QPointF screen) const;
    void pan(QPointF pixels);
    void moved();

    MapScene m_scene;
    Box m_whole; ///< The scene's extent, and every road that it has shown.
    Viewport m_view;
    QWidget* m_buttons;
    QString m_hint;
    bool m_followsScene = true;
    bool m_isDragging = false;
    QPointF m_lastMouse;
};

} // namespace rigroute
