#include "scene/drawing/Passes.h"

namespace rigroute {

void compile(QOpenGLShaderProgram& program, const char* vertexShader, const char* fragmentShader)
{
    // Some drivers draw nothing unless attribute 0 is in use.
    program.create();
    program.bindAttributeLocation("place", 0);
    if (!program.addShaderFromSourceCode(QOpenGLShader::Vertex, vertexShader) ||
        !program.addShaderFromSourceCode(QOpenGLShader::Fragment, fragmentShader) || !program.link()) {
        throw Failure(fill(tr("The graphics driver refused a shader: %1"), program.log().simplified()));
    }
}

QMatrix4x4 toEye(const Camera& camera, Point origin)
{
    QMatrix4x4 matrix = camera.view();
    matrix.translate(camera.toSpace({origin, 0}));
    matrix.scale(1, 1, static_cast<float>(camera.exaggeration));
    return matrix;
}

} // namespace rigroute
