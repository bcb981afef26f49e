#include "scene/ScenePanel.h"

#include <QActionGroup>
#include <QMenu>
#include <QToolButton>
#include <QVBoxLayout>

namespace rigroute {

ScenePanel::ScenePanel(MapPanel& map, Focus& focus) : m_map(map), m_focus(focus), m_buttons(new QWidget)
{
    makeButtons();
    connect(&map, &MapView::sceneChanged, this, &ScenePanel::refresh);
    connect(&focus, &Focus::pointed, this, &SceneView::setPointer);
    connect(&focus, &Focus::zoomWanted, this, &ScenePanel::showArea);
    connect(&focus, &Focus::revealWanted, this, [this] { showArea(m_map.scene().selectedArea()); });
    connect(this, &SceneView::hovered, &map, &MapPanel::reportPosition);
    connect(this, &SceneView::clicked, this, &ScenePanel::select);
    // Most frames differ only in their camera, on which no button depends.
    connect(this, &SceneView::frameChanged, this,
            [this, shown = std::pair(frame().request.relief, hasFailed())]() mutable {
                if (const std::pair now(frame().request.relief, hasFailed());
                    std::exchange(shown, now) != now) {
                    refreshButtons();
                }
            });
    m_tick.setInterval(16);
    connect(&m_tick, &QTimer::timeout, this, &ScenePanel::flyOn);
}

void ScenePanel::makeButtons()
{
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_buttons, 0, Qt::AlignTop | Qt::AlignRight);
    m_buttons->hide();
    auto* column = new QVBoxLayout(m_buttons);
    column->setSpacing(2);
    const auto add = [&](const QString& text, const QString& tip, const std::function<void()>& act) {
        QToolButton* button = mapButton(text, tip, this, act);
        column->addWidget(button);
        return button;
    };
    add("+", tr("Zoom in"), [this] { zoomBy(1.4); });
    add("−", tr("Zoom out"), [this] { zoomBy(1 / 1.4); });
    add(tr("All"), tr("Show all holes"), [this] {
        land();
        zoomToAll();
    });

    auto* menu = new QMenu(this);
    auto* factors = new QActionGroup(menu);
    QToolButton* heights = add("×1", tr("Vertical exaggeration"), [menu] { menu->popup(QCursor::pos()); });
    for (const double factor : {1.0, 1.5, 2.0, 3.0, 5.0, 10.0}) {
        const QString text = factor == 1 ? tr("True heights") : fill(tr("Heights × %1"), editText(factor));
        QAction* action = factors->addAction(menu->addAction(text, this, [this, heights, factor] {
            heights->setText("×" + editText(factor));
            exaggerate(factor);
        }));
        action->setCheckable(true);
        action->setChecked(factor == 1);
    }
    m_fly =
        add(tr("Fly"), tr("Fly along the selected rig's route"), [this] { isFlying() ? land() : takeOff(); });
}

QString ScenePanel::guide() const
{
    if (hasFailed()) {
        return tr("Choose Map to go back.");
    }
    return isFlying() ? fill(tr("Flying along the route of %1. Zoom out to go faster. Esc ends."), m_flown)
                      : tr("Drag to orbit, right-drag to pan, scroll to zoom, and click to select.");
}

void ScenePanel::refresh()
{
    if (isVisible()) {
        if (m_map.scene().legs != relief()->scene().legs) {
            land();
        }
        setScene(m_map.scene());
    }
}

void ScenePanel::refreshButtons()
{
    m_buttons->setVisible(!frame().image.isNull() && !relief()->bounds().isEmpty());
    m_fly->setText(isFlying() ? tr("Stop") : tr("Fly"));
    m_fly->setEnabled(routeToFly().has_value());
    Q_EMIT guideChanged();
}

void ScenePanel::showArea(const Box& area)
{
    if (area.isEmpty()) {
        return;
    }
    if (isVisible()) {
        land();
        zoomTo(area);
    } else {
        m_wanted = area;
    }
}

void ScenePanel::showEvent(QShowEvent* event)
{
    refresh();
    showArea(std::exchange(m_wanted, std::nullopt).value_or(Box()));
    SceneView::showEvent(event);
}

void ScenePanel::hideEvent(QHideEvent* /*event*/)
{
    land();
}

void ScenePanel::select(const Selection& clicked, Qt::KeyboardModifiers modifiers)
{
    if (!modifiers.testAnyFlags(Qt::ControlModifier | Qt::ShiftModifier)) {
        m_focus.select(clicked);
    } else if (!clicked.holes.isEmpty()) {
        m_focus.toggle(clicked.holes.first());
    }
}

std::optional<int> ScenePanel::routeToFly() const
{
    const MapScene& scene = relief()->scene();
    const auto hole = std::ranges::find_if(scene.holes, &MapScene::Hole::isSelected);
    const int selected = hole == scene.holes.end() ? scene.selectedRoute : hole->route;
    for (int route = 0; route < std::ssize(scene.legs); ++route) {
        if ((selected == MapScene::noRoute || selected == route) &&
            std::ranges::any_of(scene.legs[route],
                                [](const DrawnRoad& leg) { return lengthOf(leg.line()) > 1; })) {
            return route;
        }
    }
    return std::nullopt;
}

void ScenePanel::takeOff()
{
    const std::optional<int> route = routeToFly();
    if (!route) {
        return;
    }
    // From the selected leg on, if there is one.
    const std::vector<Line> legs = relief()->scene().legs[*route];
    const auto first = std::clamp<std::ptrdiff_t>(m_focus.selection().leg - 1, 0, std::ssize(legs) - 1);
    Camera moved = camera();
    m_flight.emplace(std::vector(legs.begin() + first, legs.end())).begin(moved, *relief());
    setCamera(moved);
    m_focus.select({.route = *route});
    m_flown = relief()->scene().routeNames.value(*route);
    m_clock.start();
    m_tick.start();
    refreshButtons();
}

void ScenePanel::flyOn()
{
    Camera moved = camera();
    m_flight->advance(std::min(0.2, static_cast<double>(m_clock.restart()) / 1000), moved, *relief());
    setCamera(moved);
    m_focus.pointAt(m_flight->place());
    if (m_flight->hasEnded()) {
        land();
    }
}

void ScenePanel::land()
{
    if (isFlying()) {
        m_flight.reset();
        m_tick.stop();
        m_focus.pointAt(std::nullopt);
        refreshButtons();
    }
}

} // namespace rigroute
