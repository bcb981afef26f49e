#pragma once

#include <QWidget>

namespace rigroute {

/// Shows the window where it was last closed, moved and shrunk as far as it takes to fit today's screen. The
/// first time, it fills a small screen, and takes most of a large one.
void showFitted(QWidget& window);
void rememberPlacement(const QWidget& window);

/// Where the inside of a window may lie on a screen, so that its frame and a task bar fit too. `available` is
/// what the desktop says that it leaves free.
QRect roomOn(const QRect& screen, const QRect& available);
QRect firstPlaceIn(const QRect& room);
/// The nearest to `wanted` that lies in the room.
QRect fittedInto(const QRect& room, QRect wanted);

} // namespace rigroute
