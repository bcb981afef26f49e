#include "scene/OpenGlCheck.h"

#include "scene/drawing/Renderer.h"

#include <QProcess>

namespace rigroute {

void checkOpenGl()
{
    Renderer().draw({std::make_shared<Relief>(MapScene(), nullptr), {.size = {64, 64}}});
}

bool passesOpenGlCheck()
{
    QProcess check;
    check.start(QCoreApplication::applicationFilePath(), {"--" + openGlCheckFlag});
    return check.waitForFinished() && check.exitStatus() == QProcess::NormalExit && check.exitCode() == 0;
}

} // namespace rigroute
