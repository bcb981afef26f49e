#pragma once

#include <QColor>
#include <QIcon>
#include <QLabel>

// How figures, colours and messages look, in every part of the window.

namespace rigroute {

inline const QColor accentColour{0x0b, 0x66, 0xa8};
inline const QColor chosenColour{0xe6, 0x7e, 0x00};
inline const QColor troubleColour{0xc6, 0x1a, 0x1a};

/// Colours that stay apart for colour-blind eyes (Okabe and Ito's, then Paul Tol's).
QColor rigColour(int rig);
QIcon swatch(const QColor& colour);

/// With the planner's own separators.
QString figure(double value, int decimals = 0);
/// "26.39 km" or "740 m".
QString lengthText(double metres);
/// In metres, with a decimal only where it tells plans apart.
QString imbalanceText(double metres);

/// A message without its hints at command-line flags.
QString forWindow(QString message);

/// A label that wraps, and that never takes its text for markup.
QLabel* plainLabel(const QString& text = {});
/// The same, in a quieter colour.
QLabel* noteLabel(const QString& text = {});
QLabel* headingLabel(const QString& text, double scale = 1.05);
/// Text for a tooltip, which would otherwise guess whether it is markup.
QString tipText(const QString& text);

QIcon applicationIcon();
void applyLook();

} // namespace rigroute
