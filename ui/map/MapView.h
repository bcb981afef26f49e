#pragma once

#include "map/MapScene.h"
#include "map/Viewport.h"

#include <QTimer>
#include <QWidget>

class QToolButton;

namespace rigroute {

class MapDrafts;

/// One of the small buttons in the corner of a map. The tip is its name too.
QToolButton* mapButton(const QString& text, const QString& tip, QObject* receiver,
                       const std::function<void()>& act);

/// Shows a scene, with wheel zoom and drag pan. Until the user moves it, it keeps the scene in view.
class MapView : public QWidget {
    Q_OBJECT

public:
    /// What a drag with the left button does. The other buttons always pan.
    enum class Drag { Pan, Carry, Frame, Reshape };

    MapView();

    void setScene(MapScene scene);
    const MapScene& scene() const { return m_scene; }
    const Viewport& viewport() const { return m_view; }
    /// It stands in the middle while there is nothing to show, and is else left to a HintBar.
    void setHint(const QString& hint);
    /// `rule` is given the id of the hole on which the drag starts, if any.
    void setDragRule(std::function<Drag(const QString&)> rule) { m_dragRule = std::move(rule); }
    /// `preview` gives the lines that show a reshaping drag from one place to another while it lasts.
    void setDragPreview(std::function<std::vector<Line>(Point, Point)> preview)
    {
        m_dragPreview = std::move(preview);
    }
    /// Drops a drag that is under way. False if there is none.
    bool cancelDrag();
    /// An outline that is being drawn. It is closed through the mouse.
    void setSketch(Line corners);
    void setPointer(std::optional<Point> place);

    /// Where the mouse was last pressed.
    Point grip() const { return m_view.toMap(m_pressed); }
    /// Whether a click on one place hits a marker on the other.
    bool isNear(Point a, Point b) const { return distance(a, b) < 9 * m_view.metresPerPixel; }
    /// Empty if there is no hole there.
    QString holeAt(Point place) const;
    /// The route and the leg that pass there, if any.
    Selection legAt(Point place) const;

    void zoomBy(double factor);
    void zoomToAll();
    void zoomTo(const Box& area);
    void centreOn(Point place);

Q_SIGNALS:
    /// `holeId` is empty unless a hole was hit.
    void clicked(rigroute::Point place, const QString& holeId, Qt::KeyboardModifiers modifiers);
    void doubleClicked();
    void dragged(rigroute::Point from, rigroute::Point to);
    void hovered(rigroute::Point place);
    void sceneChanged();
    void hintChanged(const QString& hint);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;

private:
    const MapScene::Hole* nearestHole(Point place) const;
    void refreshPicture();
    void paintGesture(QPainter& painter) const;
    void pan(QPointF pixels);
    void redraw(bool followsScene);
    /// The same, without asking to be painted.
    void outdate(bool followsScene);

    MapScene m_scene;
    Box m_extent;
    Box m_whole; ///< The scene's extent, and every road that it has shown.
    Viewport m_view;
    QImage m_picture;
    std::shared_ptr<MapDrafts>
        m_drafts;             ///< It may be using the scene and the picture, so it comes after them.
    bool m_isOutdated = true; ///< The scene or the view has changed since the picture was made.
    bool m_isSlow = false;    ///< The last full picture took too long to follow a hand.
    QTimer m_rest;            ///< Runs while changes keep coming.
    QWidget* m_buttons;
    QString m_hint;
    bool m_followsScene = true;

    std::function<Drag(const QString&)> m_dragRule;
    std::function<std::vector<Line>(Point, Point)> m_dragPreview;
    std::optional<Drag> m_drag;
    bool m_isPressed = false;
    QPointF m_pressed;
    QPointF m_mouse;
    Line m_sketch;
    std::optional<Point> m_pointer;
};

} // namespace rigroute
