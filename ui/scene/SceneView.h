#pragma once

#include "document/Worker.h"
#include "scene/RenderThread.h"
#include "scene/drawing/Sight.h"

#include <QTimer>
#include <QWidget>

namespace rigroute {

/// Shows a map's scene in 3D, or says why it cannot. A left drag orbits, any other drag pans, and the wheel
/// zooms. Until the user moves it, it keeps the scene in view. It touches OpenGL only once it is on show.
class SceneView : public QWidget {
    Q_OBJECT

public:
    SceneView();

    void setScene(MapScene scene);
    const std::shared_ptr<const Relief>& relief() const { return m_relief; }
    const Camera& camera() const { return m_camera; }
    void setCamera(const Camera& camera);
    /// From the next picture on.
    void setLegendShown(bool isShown) { m_hasLegend = isShown; }
    void setPointer(std::optional<Point> place);

    void zoomBy(double factor);
    void zoomToAll();
    void zoomTo(const Box& area);
    void exaggerate(double factor);

    /// The one on show.
    const RenderThread::Frame& frame() const { return m_frame; }
    /// Whether a better picture is still to come.
    bool isDrawing() const;
    /// Whether OpenGL was tried, and is not to be had.
    bool hasFailed() const { return !m_frame.failure.isEmpty(); }

Q_SIGNALS:
    void clicked(const rigroute::Selection& selection, Qt::KeyboardModifiers modifiers);
    void hovered(rigroute::Point place);
    void frameChanged();

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;

private:
    Sight sight() const { return {*m_relief, m_camera}; }
    QString whyBlank() const;
    void redraw();
    void requestFrame(bool isDraft);
    void takeFrame();
    void pivotOnGround();

    std::shared_ptr<const Relief> m_relief;
    std::shared_ptr<const Design> m_design; ///< Whose cut and fill is made, or being made.
    std::shared_ptr<const CutAndFill> m_works;
    Camera m_camera;
    bool m_followsScene = true;
    Box m_framed; ///< The extent of the scene when it was last brought into view.
    std::optional<Point> m_pointer;
    bool m_hasLegend = true;

    RenderThread::Frame m_frame;
    bool m_isSlow = true; ///< The last full picture took too long to follow a hand.
    QTimer m_rest;        ///< Runs while changes keep coming.

    QPointF m_mouse;
    bool m_isDragging = false;

    Worker m_worker;
    std::optional<RenderThread> m_renderer;
};

} // namespace rigroute
