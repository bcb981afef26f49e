#include "window/Placement.h"

#include <QGuiApplication>
#include <QScreen>
#include <QSettings>

namespace rigroute {
namespace {

const QString geometryKey = QStringLiteral("windowGeometry");
/// In which no panel is cramped.
constexpr QSize comfortable(1600, 900);

} // namespace

QRect roomOn(const QRect& screen, const QRect& available)
{
    // A frame's size is not known until the window is on show, and Wayland never tells of a task bar.
    constexpr QMargins frame(8, 38, 8, 8);
    constexpr QMargins taskBar(0, 0, 0, 48);
    return (available == screen ? screen - taskBar : available) - frame;
}

QRect firstPlaceIn(const QRect& room)
{
    QSize size = (room.size() * 0.9).expandedTo(comfortable).boundedTo(room.size());
    size.setWidth(std::min(size.width(), std::max(comfortable.width(), 2 * size.height())));
    return {room.topLeft() + QPoint(room.width() - size.width(), room.height() - size.height()) / 2, size};
}

QRect fittedInto(const QRect& room, QRect wanted)
{
    wanted.setSize(wanted.size().boundedTo(room.size()));
    wanted.moveTo(std::clamp(wanted.x(), room.x(), room.x() + room.width() - wanted.width()),
                  std::clamp(wanted.y(), room.y(), room.y() + room.height() - wanted.height()));
    return wanted;
}

void showFitted(QWidget& window)
{
    const bool isKnown = window.restoreGeometry(QSettings().value(geometryKey).toByteArray());
    const bool wasMaximised = window.isMaximized() || window.isFullScreen();
    const QRect wanted = wasMaximised ? window.normalGeometry() : window.geometry();
    const QScreen* holder = isKnown ? QGuiApplication::screenAt(wanted.center()) : nullptr;
    const QScreen& screen = *(holder ? holder : window.screen());
    const QRect room = roomOn(screen.geometry(), screen.availableGeometry());
    const QRect place = isKnown && wanted.isValid() ? fittedInto(room, wanted) : firstPlaceIn(room);

    window.setWindowState(Qt::WindowNoState);
    window.setGeometry(place);
    if (wasMaximised || place == room) {
        window.showMaximized();
    } else {
        window.show();
    }
}

void rememberPlacement(const QWidget& window)
{
    QSettings().setValue(geometryKey, window.saveGeometry());
}

} // namespace rigroute
