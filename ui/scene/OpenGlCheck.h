#pragma once

#include <QString>

namespace rigroute {

/// The flag on which the program calls checkOpenGl() and ends.
inline const QString openGlCheckFlag = QStringLiteral("check-opengl");

/// Draws a small picture in 3D. Throws Failure, which says why it cannot.
void checkOpenGl();

/// The same, in a second run of the program. Without a window, Qt ends the whole program if there is a
/// display whose OpenGL is missing or broken.
bool passesOpenGlCheck();

} // namespace rigroute
