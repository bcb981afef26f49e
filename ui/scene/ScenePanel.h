#pragma once

#include "map/MapPanel.h"
#include "scene/Flight.h"
#include "scene/SceneView.h"

#include <QElapsedTimer>

class QToolButton;

namespace rigroute {

/// The 3D view of a map: it shows the same scene, follows the same focus, and has its buttons.
class ScenePanel : public SceneView {
    Q_OBJECT

public:
    ScenePanel(MapPanel& map, Focus& focus);

    /// How to move about, or what it is doing.
    QString guide() const;
    bool isFlying() const { return m_flight.has_value(); }
    void land();

Q_SIGNALS:
    void guideChanged();

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void makeButtons();
    void refresh();
    void refreshButtons();
    void showArea(const Box& area);
    void select(const Selection& clicked, Qt::KeyboardModifiers modifiers);
    /// That of the selected rig or hole, or else the first that goes anywhere.
    std::optional<int> routeToFly() const;
    void takeOff();
    void flyOn();

    MapPanel& m_map;
    Focus& m_focus;
    std::optional<Box> m_wanted; ///< The area that was asked for while it was hidden.
    QWidget* m_buttons;
    QToolButton* m_fly = nullptr;
    std::optional<Flight> m_flight;
    QString m_flown;
    QTimer m_tick;
    QElapsedTimer m_clock;
};

} // namespace rigroute
