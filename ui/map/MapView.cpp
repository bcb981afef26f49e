#include "map/MapView.h"

#include "map/MapDrafts.h"
#include "map/MapPainter.h"
#include "map/ScreenLine.h"
#include "map/SteeringPainter.h"
#include "widgets/Appearance.h"
#include "widgets/Layouts.h"

#include <QApplication>
#include <QElapsedTimer>
#include <QMouseEvent>
#include <QPainter>
#include <QToolButton>
#include <QToolTip>
#include <QVBoxLayout>

namespace rigroute {
namespace {

constexpr double zoomStep = 1.4;

constexpr int mostMilliseconds = 25; // For a picture that is to follow a hand.

void paintPicture(QImage& image, const MapScene& scene, const Viewport& view, const QFont& font)
{
    QPainter painter(&image);
    painter.setFont(font);
    paintMap(painter, scene, view);
    paintMapFurniture(painter, scene, view);
}

/// Paints what a map shows now, off the window's thread. `show` is also told whether that was slow.
Worker::Work fullPicture(const MapView& map, const std::function<void(const QImage&, bool)>& show)
{
    Viewport view = map.viewport();
    view.isDraft = false;
    return [show, view, scene = map.scene(), font = map.font(),
            ratio = map.devicePixelRatio()](const Job&, const Worker::Post&) {
        QImage image(view.size.toSize() * ratio, QImage::Format_RGB32);
        image.setDevicePixelRatio(ratio);
        QElapsedTimer clock;
        clock.start();
        paintPicture(image, scene, view, font);
        return [show, image, wasSlow = clock.elapsed() > mostMilliseconds] { show(image, wasSlow); };
    };
}

} // namespace

QToolButton* mapButton(const QString& text, const QString& tip, QObject* receiver,
                       const std::function<void()>& act)
{
    auto* button = new QToolButton;
    button->setText(text);
    button->setToolTip(tip);
    setName(*button, tip);
    button->setFixedSize(std::max(30, button->fontMetrics().horizontalAdvance("Stop") + 10), 28);
    button->setCursor(Qt::ArrowCursor);
    QObject::connect(button, &QToolButton::clicked, receiver, act);
    return button;
}

MapView::MapView() : m_drafts(std::make_shared<MapDrafts>()), m_buttons(new QWidget(this))
{
    setObjectName("map");
    setAccessibleName(tr("Map"));
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    setMinimumSize(320, 200);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    setAttribute(Qt::WA_OpaquePaintEvent);

    m_rest.setSingleShot(true);
    m_rest.setInterval(250);
    auto* sharpener = new Worker;
    sharpener->setParent(this);
    connect(&m_rest, &QTimer::timeout, sharpener, [this, sharpener] {
        if (!m_view.isDraft) {
            return;
        }
        sharpener->start(fullPicture(*this, [this](const QImage& image, bool wasSlow) {
            // A change since then has a draft of its own.
            if (!m_rest.isActive()) {
                m_drafts->finish();
                m_picture = image;
                m_isSlow = wasSlow;
                m_isOutdated = m_view.isDraft = false;
                update();
            }
        }));
    });

    auto* column = new QVBoxLayout(m_buttons);
    column->setSpacing(2);
    const auto add = [&](const QString& text, const QString& tip, const std::function<void()>& act) {
        column->addWidget(mapButton(text, tip, this, act));
    };
    add("+", tr("Zoom in"), [this] { zoomBy(zoomStep); });
    add("−", tr("Zoom out"), [this] { zoomBy(1 / zoomStep); });
    add(tr("All"), tr("Show all holes"), [this] { zoomToAll(); });
    m_buttons->adjustSize();
    m_buttons->hide();
}

void MapView::setScene(MapScene scene)
{
    // A large design is slow from its first picture on, and so is a very large campaign.
    constexpr std::size_t manyHoles = 100;
    constexpr std::size_t veryManyHoles = 1000;
    m_isSlow = m_isSlow || scene.holes.size() > veryManyHoles ||
               (scene.design && scene.design != m_scene.design && scene.holes.size() > manyHoles);
    m_drafts->finish();
    m_scene = std::move(scene);
    // The view widens for a road that swings out, but does not narrow again while a slider moves.
    const Box whole = m_scene.extentWithRoads();
    m_whole = std::exchange(m_extent, m_scene.extent()) == m_extent
                  ? Box::around(std::array{m_whole.low, m_whole.high, whole.low, whole.high})
                  : whole;
    const Box seen = Box::around(std::array{m_view.toMap({}), m_view.toMap(m_view.rect().bottomRight())});
    m_buttons->setVisible(!m_extent.isEmpty());
    outdate(m_followsScene || m_extent.grown(std::max(m_extent.width(), 5000.0)).clippedTo(seen).isEmpty());
    if (m_view.isDraft && isVisible() && m_picture.size() == size() * devicePixelRatio()) {
        // The map takes its turn after the other panels, by when its picture is ready.
        m_drafts->start(m_picture, m_scene, m_view, font());
        m_isOutdated = false;
        QTimer::singleShot(0, this, qOverload<>(&QWidget::update));
    } else {
        update();
    }
    Q_EMIT sceneChanged();
}

void MapView::redraw(bool followsScene)
{
    outdate(followsScene);
    update();
}

void MapView::outdate(bool followsScene)
{
    m_followsScene = followsScene;
    if (followsScene && !m_whole.isEmpty()) {
        m_view.fit(m_whole);
    }
    m_view.isDraft = m_isSlow;
    m_isOutdated = true;
    m_rest.start();
}

void MapView::setHint(const QString& hint)
{
    if (std::exchange(m_hint, hint) != hint) {
        update();
    }
    Q_EMIT hintChanged(m_extent.isEmpty() ? QString() : hint);
}

bool MapView::cancelDrag()
{
    m_isPressed = false;
    update();
    return std::exchange(m_drag, std::nullopt).has_value();
}

void MapView::setSketch(Line corners)
{
    m_sketch = std::move(corners);
    update();
}

void MapView::setPointer(std::optional<Point> place)
{
    if (std::exchange(m_pointer, place) != place) {
        update();
    }
}

void MapView::zoomBy(double factor)
{
    m_view.zoom(factor, m_view.rect().center());
    redraw(false);
}

void MapView::zoomToAll()
{
    redraw(true);
}

void MapView::zoomTo(const Box& area)
{
    m_view.fit(area);
    redraw(false);
}

void MapView::centreOn(Point place)
{
    m_view.centre = place;
    redraw(false);
}

void MapView::pan(QPointF pixels)
{
    centreOn(m_view.toMap(m_view.rect().center() - pixels));
}

const MapScene::Hole* MapView::nearestHole(Point place) const
{
    const auto gap = [place](const MapScene::Hole& hole) { return distance(hole.at, place); };
    const auto nearest = std::ranges::min_element(m_scene.holes, {}, gap);
    return nearest != m_scene.holes.end() && isNear(nearest->at, place) ? &*nearest : nullptr;
}

QString MapView::holeAt(Point place) const
{
    const MapScene::Hole* hole = nearestHole(place);
    return hole ? hole->id : QString();
}

Selection MapView::legAt(Point place) const
{
    return m_scene.legNear(place, 6 * m_view.metresPerPixel);
}

void MapView::refreshPicture()
{
    if (m_picture.size() != size() * devicePixelRatio()) {
        m_picture = QImage(size() * devicePixelRatio(), QImage::Format_RGB32);
    }
    m_picture.setDevicePixelRatio(devicePixelRatio());
    QElapsedTimer clock;
    clock.start();
    if (m_view.isDraft) {
        m_drafts->paint(m_picture, m_scene, m_view, font());
    } else {
        paintPicture(m_picture, m_scene, m_view, font());
    }
    m_isSlow = m_view.isDraft || clock.elapsed() > mostMilliseconds;
    m_isOutdated = false;
}

bool MapView::event(QEvent* event)
{
    if (event->type() != QEvent::ToolTip) {
        return QWidget::event(event);
    }
    const auto* help = static_cast<QHelpEvent*>(event);
    QString text;
    if (const MapScene::Hole* hole = nearestHole(m_view.toMap(help->pos()))) {
        const QString order = hole->sequence == 0 ? QString()
                                                  : '\n' + fill(tr("Stop %1 of %2"), hole->sequence,
                                                                m_scene.routeNames.value(hole->route));
        text = tipText(hole->id + '\n' + hole->details + order);
    }
    QToolTip::showText(help->globalPos(), text, this);
    return true;
}

void MapView::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    if (m_extent.isEmpty()) {
        painter.fillRect(rect(), palette().alternateBase());
        painter.setPen(palette().color(QPalette::PlaceholderText));
        painter.drawText(rect().adjusted(40, 0, -40, 0), Qt::AlignCenter | Qt::TextWordWrap, m_hint);
        return;
    }
    m_drafts->finish();
    if (m_isOutdated || m_picture.devicePixelRatio() != devicePixelRatio()) {
        refreshPicture();
    }
    painter.drawImage(0, 0, m_picture);
    painter.setRenderHint(QPainter::Antialiasing);
    paintGesture(painter);
}

void MapView::paintGesture(QPainter& painter) const
{
    painter.setPen(QPen(Qt::black, 1.5, Qt::DashLine));
    painter.setBrush(QColor(255, 255, 255, 70));
    if (m_drag == Drag::Frame) {
        painter.drawRect(QRectF(m_pressed, m_mouse));
    } else if (m_drag == Drag::Carry) {
        painter.drawLine(m_pressed, m_mouse);
        painter.drawEllipse(m_mouse, 9, 9);
    } else if (m_drag == Drag::Reshape && m_dragPreview) {
        for (const Line& line : m_dragPreview(grip(), m_view.toMap(m_mouse))) {
            const QPolygonF points = screenLine(line, m_view);
            for (const QPen& pen : {QPen(Qt::white, 4), QPen(Qt::black, 2, Qt::DashLine)}) {
                painter.setPen(pen);
                painter.drawPolyline(points);
            }
        }
        symbols::drawWaypoint(painter, m_mouse);
    }
    if (!m_sketch.empty()) {
        QPolygonF outline{m_mouse};
        std::ranges::transform(m_sketch, std::back_inserter(outline),
                               [this](Point corner) { return m_view.toScreen(corner); });
        painter.setPen(symbols::noGoEdge());
        painter.setBrush(symbols::noGo());
        painter.drawPolygon(outline);
    }
    if (m_pointer) {
        painter.setPen(QPen(Qt::black, 2));
        painter.setBrush(selectionColour);
        painter.drawEllipse(m_view.toScreen(*m_pointer), 6, 6);
    }
}

void MapView::resizeEvent(QResizeEvent* /*event*/)
{
    m_view.size = size();
    m_buttons->move(width() - m_buttons->width(), 0);
    redraw(m_followsScene);
}

void MapView::wheelEvent(QWheelEvent* event)
{
    m_view.zoom(std::pow(zoomStep, event->angleDelta().y() / 120.0), event->position());
    redraw(false);
}

void MapView::keyPressEvent(QKeyEvent* event)
{
    static const std::map<int, QPointF> arrows{
        {Qt::Key_Left, {60, 0}}, {Qt::Key_Right, {-60, 0}}, {Qt::Key_Up, {0, 60}}, {Qt::Key_Down, {0, -60}}};
    if (arrows.contains(event->key())) {
        pan(arrows.at(event->key()));
    } else {
        QWidget::keyPressEvent(event);
    }
}

void MapView::mousePressEvent(QMouseEvent* event)
{
    m_pressed = m_mouse = event->position();
    m_isPressed = event->button() != Qt::RightButton;
    m_drag.reset();
}

void MapView::mouseMoveEvent(QMouseEvent* event)
{
    if (m_isPressed && !m_drag &&
        (event->position() - m_pressed).manhattanLength() >= QApplication::startDragDistance()) {
        m_drag = m_dragRule && event->buttons() == Qt::LeftButton ? m_dragRule(holeAt(grip())) : Drag::Pan;
        m_mouse = m_pressed;
    }
    const QPointF step = event->position() - std::exchange(m_mouse, event->position());
    if (m_drag == Drag::Pan) {
        pan(step);
    } else if (m_drag || !m_sketch.empty()) {
        update();
    }
    if (!m_extent.isEmpty()) {
        Q_EMIT hovered(m_view.toMap(m_mouse));
    }
}

void MapView::mouseReleaseEvent(QMouseEvent* event)
{
    const std::optional<Drag> drag = std::exchange(m_drag, std::nullopt);
    const Point place = m_view.toMap(event->position());
    update();
    if (!std::exchange(m_isPressed, false) || event->button() != Qt::LeftButton || m_extent.isEmpty()) {
        return;
    }
    if (!drag) {
        Q_EMIT clicked(place, holeAt(place), event->modifiers());
    } else if (drag != Drag::Pan) {
        Q_EMIT dragged(grip(), place);
    }
}

void MapView::mouseDoubleClickEvent(QMouseEvent* /*event*/)
{
    Q_EMIT doubleClicked();
}

} // namespace rigroute
