#pragma once

#include "scene/drawing/Strokes.h"
#include "scene/drawing/Tile.h"

#include <QOpenGLBuffer>
#include <QOpenGLFunctions>
#include <QOpenGLShaderProgram>
#include <QOpenGLTexture>

// The two steps in which a Renderer draws. Each keeps what it has sent to OpenGL for the next picture, and
// needs the renderer's context to be current.

namespace rigroute {

/// Throws Failure.
void compile(QOpenGLShaderProgram& program, const char* vertexShader, const char* fragmentShader);
/// To the eye's space, from metres east and north of `origin` and true heights.
QMatrix4x4 toEye(const Camera& camera, Point origin);

template <class Item>
void upload(QOpenGLBuffer& buffer, const std::vector<Item>& items)
{
    buffer.create();
    buffer.bind();
    buffer.allocate(items.data(), static_cast<int>(items.size() * sizeof(Item)));
}

class GroundPass {
public:
    GroundPass();
    void draw(QOpenGLFunctions& gl, const std::shared_ptr<const Relief>& relief, const Camera& camera,
              const QMatrix4x4& projection, double tilePixels);

private:
    struct Stored {
        QOpenGLTexture texture{QOpenGLTexture::Target2D};
        QOpenGLBuffer vertices;
        QOpenGLBuffer indices{QOpenGLBuffer::IndexBuffer};
        int indexCount = 0;
        int lastDrawn = 0;
    };

    void store(std::vector<Tile> tiles);
    void forgetUnused();

    QOpenGLShaderProgram m_program;
    std::shared_ptr<const Relief> m_relief;
    std::map<Tile, Stored> m_tiles;
    int m_picture = 0;
};

class StrokePass {
public:
    StrokePass();
    void draw(QOpenGLFunctions& gl, const std::shared_ptr<const Relief>& relief, const Camera& camera,
              const QMatrix4x4& projection);

private:
    void store();

    QOpenGLShaderProgram m_program;
    std::shared_ptr<const Relief> m_relief;
    std::vector<Stroke> m_strokes;
    std::vector<int> m_starts; ///< Each stroke's first vertex, and then the number of all.
    QOpenGLBuffer m_vertices;
};

} // namespace rigroute
