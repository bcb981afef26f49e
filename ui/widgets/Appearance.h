#pragma once

#include <QColor>
#include <QIcon>
#include <QLabel>

namespace rigroute {

// How colours, labels and messages look, in every part of the window.

inline const QColor accentColour{0x1a, 0x73, 0xb8};
inline const QColor chosenColour{0xe6, 0x7e, 0x00};
inline const QColor troubleColour{0xc6, 0x1a, 0x1a};
inline const QColor selectionColour{0xff, 0xe1, 0x19};

QColor routeColour(int route);
/// Black or white, whichever reads better on a colour.
QColor inkOn(const QColor& ground);
QIcon swatch(const QColor& colour);

/// A message without its hints at command-line flags.
QString forWindow(QString message);

/// A label that wraps, and that never takes its text for markup.
QLabel* plainLabel(const QString& text = {});
/// The same, in a quieter colour.
QLabel* noteLabel(const QString& text = {});
QLabel* headingLabel(const QString& text, double scale = 1.05);
/// Makes a label's text stand out as a warning, or puts it back.
void setAlarming(QLabel& label, bool isAlarming);
/// Text for a tooltip, which would otherwise guess whether it is markup.
QString tipText(const QString& text);

/// A widget as it is on show, with `scale` pixels for each of its own.
QImage pictureOf(QWidget& widget, double scale);

QIcon applicationIcon();

enum class Theme { System, Light, Dark };
QPalette paletteOf(Theme theme);
bool isDark(const QPalette& palette);
/// The one that the user last chose.
Theme currentTheme();
void chooseTheme(Theme theme);
void applyTheme();

} // namespace rigroute
