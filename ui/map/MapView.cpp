#include "MapView.h"

#include "Look.h"
#include "MapPainter.h"

#include <QApplication>
#include <QMouseEvent>
#include <QPainter>
#include <QToolButton>
#include <QToolTip>
#include <QVBoxLayout>

namespace rigroute {
namespace {

constexpr double zoomStep = 1.4;

} // namespace

MapView::MapView() : m_buttons(new QWidget(this))
{
    setObjectName("map");
    setAccessibleName(tr("Map"));
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    setMinimumSize(320, 240);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);

    auto* column = new QVBoxLayout(m_buttons);
    column->setSpacing(2);
    const auto add = [&](const QString& text, const QString& tip, const std::function<void()>& act) {
        auto* button = new QToolButton;
        button->setText(text);
        button->setToolTip(tip);
        button->setAccessibleName(tip);
        button->setFixedSize(30, 28);
        button->setCursor(Qt::ArrowCursor);
        connect(button, &QToolButton::clicked, this, act);
        column->addWidget(button);
    };
    add("+", tr("Zoom in"), [this] { zoomBy(zoomStep); });
    add("−", tr("Zoom out"), [this] { zoomBy(1 / zoomStep); });
    add(tr("All"), tr("Show all holes"), [this] { zoomToAll(); });
    m_buttons->adjustSize();
    m_buttons->hide();
}

void MapView::setScene(MapScene scene)
{
    const Box extent = scene.extent();
    // The view widens for a road that swings out, but does not narrow again while a slider moves.
    m_whole = extent == m_scene.extent() ? m_whole : extent;
    m_scene = std::move(scene);
    for (const std::vector<Line>& legs : m_scene.legs) {
        for (const Line& leg : legs) {
            std::ranges::for_each(leg, [this](Point point) { m_whole.add(point); });
        }
    }
    const Box seen = Box::around(std::array{m_view.toMap({}), m_view.toMap(m_view.rect().bottomRight())});
    m_buttons->setVisible(!extent.isEmpty());
    if (m_followsScene || extent.grown(extent.width()).clippedTo(seen).isEmpty()) {
        zoomToAll();
    }
    update();
}

void MapView::setHint(const QString& hint)
{
    m_hint = hint;
    update();
}

void MapView::zoomBy(double factor)
{
    m_view.zoom(factor, m_view.rect().center());
    moved();
}

void MapView::zoomToAll()
{
    if (!m_whole.isEmpty()) {
        m_view.fit(m_whole);
    }
    m_followsScene = true;
    update();
}

void MapView::centreOn(Point place)
{
    m_view.centre = place;
    moved();
}

void MapView::pan(QPointF pixels)
{
    centreOn(m_view.toMap(m_view.rect().center() - pixels));
}

void MapView::moved()
{
    m_followsScene = false;
    update();
}

const MapScene::Hole* MapView::holeAt(QPointF screen) const
{
    const auto gap = [place = m_view.toMap(screen)](const MapScene::Hole& hole) {
        return distance(hole.at, place);
    };
    const auto nearest = std::ranges::min_element(m_scene.holes, {}, gap);
    return nearest != m_scene.holes.end() && gap(*nearest) < 9 * m_view.metresPerPixel ? &*nearest : nullptr;
}

bool MapView::event(QEvent* event)
{
    if (event->type() != QEvent::ToolTip) {
        return QWidget::event(event);
    }
    const auto* help = static_cast<QHelpEvent*>(event);
    QString text;
    if (const MapScene::Hole* hole = holeAt(help->pos())) {
        const QString order = hole->rig == MapScene::noRig
                                  ? QString()
                                  : '\n' + fill(tr("Hole %1 of rig %2"), hole->sequence, hole->rig + 1);
        text = tipText(hole->id + '\n' + hole->details + order);
    }
    QToolTip::showText(help->globalPos(), text, this);
    return true;
}

void MapView::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    paintMap(painter, m_scene, m_view);
    if (m_scene.extent().isEmpty()) {
        painter.setPen(QColor(90, 95, 100));
        painter.drawText(rect().adjusted(40, 0, -40, 0), Qt::AlignCenter | Qt::TextWordWrap, m_hint);
        return;
    }
    paintMapFurniture(painter, m_scene, m_view);
    if (!m_hint.isEmpty()) {
        const QRect text = painter.boundingRect(rect().adjusted(64, 16, -64, 0),
                                                Qt::AlignHCenter | Qt::TextWordWrap, m_hint);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(Qt::NoPen);
        painter.setBrush(QColor(25, 30, 36, 215));
        painter.drawRoundedRect(text.adjusted(-12, -6, 12, 6), 6, 6);
        painter.setPen(Qt::white);
        painter.drawText(text, Qt::AlignCenter | Qt::TextWordWrap, m_hint);
    }
}

void MapView::resizeEvent(QResizeEvent* /*event*/)
{
    m_view.size = size();
    m_buttons->move(width() - m_buttons->width(), 0);
    if (m_followsScene) {
        zoomToAll();
    }
}

void MapView::wheelEvent(QWheelEvent* event)
{
    m_view.zoom(std::pow(zoomStep, event->angleDelta().y() / 120.0), event->position());
    moved();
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
    m_lastMouse = event->position();
    m_isDragging = false;
}

void MapView::mouseMoveEvent(QMouseEvent* event)
{
    const QPointF step = event->position() - m_lastMouse;
    if (event->buttons() != Qt::NoButton &&
        (m_isDragging || step.manhattanLength() >= QApplication::startDragDistance())) {
        m_isDragging = true;
        m_lastMouse = event->position();
        pan(step);
    }
    if (!m_scene.extent().isEmpty()) {
        Q_EMIT hovered(m_view.toMap(event->position()));
    }
}

void MapView::mouseReleaseEvent(QMouseEvent* event)
{
    if (event->button() == Qt::LeftButton && !m_isDragging && !m_scene.extent().isEmpty()) {
        const MapScene::Hole* hole = holeAt(event->position());
        Q_EMIT clicked(m_view.toMap(event->position()), hole ? QString(hole->id) : QString());
    }
}

} // namespace rigroute
