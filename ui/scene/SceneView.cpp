#include "scene/SceneView.h"

#include "map/MapPainter.h"
#include "widgets/Appearance.h"
#include "widgets/Layouts.h"

#include <QApplication>
#include <QMouseEvent>
#include <QPainter>
#include <QToolTip>

namespace rigroute {
namespace {

/// Makes a point the target, as far from the eye as it is now.
void retarget(Camera& camera, const RoadPoint& point)
{
    camera.range = camera.eye().distanceToPoint(camera.toSpace(point));
    camera.target = point;
}

} // namespace

SceneView::SceneView() : m_relief(std::make_shared<Relief>(MapScene(), nullptr))
{
    setName(*this, tr("3D view"));
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    setContextMenuPolicy(Qt::PreventContextMenu);
    setMinimumSize(240, 200);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    setAttribute(Qt::WA_OpaquePaintEvent);

    m_rest.setSingleShot(true);
    m_rest.setInterval(200);
    connect(&m_rest, &QTimer::timeout, this, [this] { requestFrame(false); });
}

void SceneView::setScene(MapScene scene)
{
    m_relief = std::make_shared<Relief>(std::move(scene), m_works);
    if (const Box extent = m_relief->scene().extent();
        extent != m_framed || m_relief->scene().design != m_design) {
        m_framed = extent;
        if (m_followsScene || !m_relief->bounds().contains(m_camera.target.at)) {
            zoomToAll();
        }
    }
    if (const std::shared_ptr<const Design>& design = m_relief->scene().design;
        std::exchange(m_design, design) != design && design) {
        m_worker.start([this, design](const Job& job, const Worker::Post&) {
            return [this, works = std::make_shared<const CutAndFill>(design, job)] {
                m_works = works;
                setScene(m_relief->scene());
            };
        });
    }
    redraw();
}

void SceneView::setCamera(const Camera& camera)
{
    m_camera = camera;
    m_followsScene = false;
    redraw();
}

void SceneView::setPointer(std::optional<Point> place)
{
    m_pointer = place;
    update();
}

void SceneView::zoomBy(double factor)
{
    pivotOnGround();
    m_camera.zoom(factor, m_camera.target);
    setCamera(m_camera);
}

void SceneView::zoomToAll()
{
    setCamera(showingAll(m_camera, *m_relief));
    m_followsScene = true;
}

void SceneView::zoomTo(const Box& area)
{
    setCamera(showing(facing(m_camera, *m_relief, area), *m_relief, area));
}

void SceneView::exaggerate(double factor)
{
    pivotOnGround();
    m_camera.exaggeration = factor;
    m_followsScene ? zoomToAll() : redraw();
}

bool SceneView::isDrawing() const
{
    const Renderer::Request& shown = m_frame.request;
    return !hasFailed() &&
           (m_worker.isBusy() || shown.isDraft || shown.relief != m_relief || shown.camera != m_camera);
}

void SceneView::redraw()
{
    requestFrame(m_isSlow);
    if (m_isSlow) {
        m_rest.start();
    }
}

void SceneView::requestFrame(bool isDraft)
{
    if (!isVisible()) {
        return;
    }
    if (!m_renderer) {
        connect(&m_renderer.emplace(), &RenderThread::drawn, this, &SceneView::takeFrame,
                Qt::QueuedConnection);
    }
    m_renderer->request({m_relief, m_camera, isDraft ? 1 : devicePixelRatio(), isDraft, m_hasLegend});
}

void SceneView::takeFrame()
{
    constexpr double mostSeconds = 0.025;
    m_frame = m_renderer->frame();
    if (!m_frame.request.isDraft) {
        m_isSlow = m_frame.seconds > mostSeconds;
    }
    setAccessibleDescription(hasFailed() ? whyBlank() : QString());
    update();
    Q_EMIT frameChanged();
}

/// Moves the target along the line of sight, which leaves the picture as it is.
void SceneView::pivotOnGround()
{
    if (const std::optional<RoadPoint> ground = sight().groundAt(QRectF(rect()).center())) {
        retarget(m_camera, *ground);
    }
}

bool SceneView::event(QEvent* event)
{
    if (event->type() != QEvent::ToolTip) {
        return QWidget::event(event);
    }
    const auto* help = static_cast<QHelpEvent*>(event);
    QString text;
    if (const MapScene::Hole* hole = sight().holeAt(help->pos())) {
        text = tipText(hole->id + '\n' + hole->details);
    } else if (const std::optional<RoadPoint> ground = sight().groundAt(help->pos())) {
        if (const double change = m_relief->changeAt(ground->at); std::abs(change) >= 0.05) {
            text = fill(change < 0 ? tr("%1 of cut") : tr("%1 of fill"),
                        m_relief->scene().units.depth(std::abs(change), 1));
        }
    }
    QToolTip::showText(help->globalPos(), hasFailed() ? QString() : text, this);
    return true;
}

QString SceneView::whyBlank() const
{
    if (hasFailed()) {
        return fill(tr("The 3D view cannot be drawn. %1\n\nInstall or update the graphics driver; Mesa's "
                       "software driver is enough. The map, the sections and all the rest work without it."),
                    m_frame.failure);
    }
    return m_relief->bounds().isEmpty() ? tr("The ground and the holes appear here in 3D.") : tr("Drawing…");
}

void SceneView::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    if (m_frame.image.isNull() || m_relief->bounds().isEmpty()) {
        painter.fillRect(rect(), palette().alternateBase());
        painter.setPen(palette().color(hasFailed() ? QPalette::Text : QPalette::PlaceholderText));
        painter.drawText(rect().adjusted(40, 0, -40, 0), Qt::AlignCenter | Qt::TextWordWrap, whyBlank());
        return;
    }
    painter.drawImage(rect(), m_frame.image);
    if (const Renderer::Request& shown = m_frame.request; m_pointer) {
        if (const std::optional<QPointF> pixel = shown.camera.toScreen(shown.relief->onGround(*m_pointer))) {
            painter.setRenderHint(QPainter::Antialiasing);
            painter.setPen(QPen(Qt::black, 2));
            painter.setBrush(selectionColour);
            painter.drawEllipse(*pixel, 6, 6);
        }
    }
}

void SceneView::resizeEvent(QResizeEvent* /*event*/)
{
    m_camera.size = size();
    m_followsScene ? zoomToAll() : redraw();
}

void SceneView::showEvent(QShowEvent* /*event*/)
{
    redraw();
}

void SceneView::wheelEvent(QWheelEvent* event)
{
    pivotOnGround();
    const RoadPoint anchor =
        sight().groundAt(event->position()).value_or(m_camera.alongRay(event->position(), m_camera.range));
    m_camera.zoom(std::pow(1.25, event->angleDelta().y() / 120.0), anchor);
    setCamera(m_camera);
}

void SceneView::keyPressEvent(QKeyEvent* event)
{
    static const std::map<int, QPointF> arrows{
        {Qt::Key_Left, {-1, 0}}, {Qt::Key_Right, {1, 0}}, {Qt::Key_Up, {0, -1}}, {Qt::Key_Down, {0, 1}}};
    // A bearing and a plunge.
    static const std::map<int, std::pair<double, double>> looks{{Qt::Key_N, {0, 0}},   {Qt::Key_E, {90, 0}},
                                                                {Qt::Key_S, {180, 0}}, {Qt::Key_W, {-90, 0}},
                                                                {Qt::Key_D, {0, 90}},  {Qt::Key_U, {0, -90}}};
    if (event->key() == Qt::Key_Home) {
        m_camera = {.exaggeration = m_camera.exaggeration, .size = m_camera.size};
        zoomToAll();
        return;
    }
    if (const auto arrow = arrows.find(event->key()); arrow != arrows.end()) {
        event->modifiers().testFlag(Qt::ShiftModifier) ? m_camera.pan(arrow->second * -60)
                                                       : m_camera.orbit(arrow->second * 20);
    } else if (const auto look = looks.find(event->key()); look != looks.end()) {
        std::tie(m_camera.bearing, m_camera.plunge) = look->second;
    } else {
        QWidget::keyPressEvent(event);
        return;
    }
    setCamera(m_camera);
}

void SceneView::mousePressEvent(QMouseEvent* event)
{
    m_mouse = event->position();
    m_isDragging = m_isDragging && event->buttons() != event->button();
}

void SceneView::mouseMoveEvent(QMouseEvent* event)
{
    const QPointF drag = event->position() - m_mouse;
    if (event->buttons() == Qt::NoButton) {
        if (const std::optional<RoadPoint> ground = sight().groundAt(event->position())) {
            Q_EMIT hovered(ground->at);
        }
    } else if (m_isDragging || drag.manhattanLength() >= QApplication::startDragDistance()) {
        if (!std::exchange(m_isDragging, true)) {
            pivotOnGround();
        }
        m_mouse = event->position();
        const bool orbits =
            event->buttons() == Qt::LeftButton && !event->modifiers().testFlag(Qt::ShiftModifier);
        orbits ? m_camera.orbit(drag) : m_camera.pan(drag);
        setCamera(m_camera);
    }
}

void SceneView::mouseReleaseEvent(QMouseEvent* event)
{
    if (!m_isDragging && event->button() == Qt::LeftButton && !m_frame.image.isNull()) {
        Q_EMIT clicked(sight().selectionAt(event->position()), event->modifiers());
    }
}

void SceneView::mouseDoubleClickEvent(QMouseEvent* event)
{
    m_mouse = event->position();
    // The release that follows is no click: the ground has moved from under it.
    m_isDragging = true;
    if (const std::optional<RoadPoint> ground = sight().groundAt(event->position())) {
        retarget(m_camera, *ground);
        m_camera.zoom(2, *ground);
        setCamera(m_camera);
    }
}

} // namespace rigroute
