#include "scene/drawing/Passes.h"

namespace rigroute {
namespace {

// OpenGL need not draw wide lines, so each line is a strip that turns to face the eye. It is also brought a
// little nearer along the line of sight, since the ground is drawn more coarsely than the line.
constexpr const char* vertexShader = R"(
    attribute highp vec3 place;
    attribute highp vec3 along;
    attribute highp float side;
    uniform highp mat4 toEye;
    uniform highp mat4 projection;
    uniform highp float halfWidth;
    uniform highp float lane;
    varying mediump float across;
    void main() {
        highp vec3 at = (toEye * vec4(place, 1.0)).xyz;
        highp vec3 aside = normalize(cross((toEye * vec4(along, 0.0)).xyz, at) + vec3(1e-9, 0.0, 0.0));
        at += abs(at.z) * (aside * side * halfWidth + vec3(lane, -0.8 * lane, 0.0));
        across = side;
        gl_Position = projection * vec4(0.98 * at, 1.0);
    })";

constexpr const char* fragmentShader = R"(
    uniform lowp vec4 colour;
    uniform lowp vec4 edge;
    uniform lowp float opacity;
    varying mediump float across;
    void main() {
        gl_FragColor = (abs(across) > 0.65 ? edge : colour) * vec4(1.0, 1.0, 1.0, opacity);
    })";

struct Vertex {
    QVector3D place;
    QVector3D along;
    float side;
};

/// The first and the last vertex are doubled, so that the strips of many lines can be drawn as one.
void addStrip(std::vector<Vertex>& vertices, const Road& line, Point origin)
{
    const int last = static_cast<int>(line.points.size()) - 1;
    const auto at = [&](int index) {
        const RoadPoint& point = line.points[std::clamp(index, 0, last)];
        return QVector3D(static_cast<float>(point.at.x - origin.x), static_cast<float>(point.at.y - origin.y),
                         static_cast<float>(point.z));
    };
    for (int index = 0; index <= last && last > 0; ++index) {
        const QVector3D along =
            (at(index) - at(index - 1)).normalized() + (at(index + 1) - at(index)).normalized();
        vertices.insert(vertices.end(), index == 0 ? 2 : 1, {at(index), along, -1});
        vertices.insert(vertices.end(), index == last ? 2 : 1, {at(index), along, 1});
    }
}

} // namespace

StrokePass::StrokePass()
{
    compile(m_program, vertexShader, fragmentShader);
}

void StrokePass::store()
{
    m_strokes = strokesOf(*m_relief);
    m_starts = {0};
    std::vector<Vertex> vertices;
    for (const Stroke& stroke : m_strokes) {
        for (const Road& line : stroke.lines) {
            addStrip(vertices, line, m_relief->bounds().centre());
        }
        m_starts.push_back(static_cast<int>(vertices.size()));
    }
    upload(m_vertices, vertices);
}

void StrokePass::draw(QOpenGLFunctions& gl, const std::shared_ptr<const Relief>& relief, const Camera& camera,
                      const QMatrix4x4& projection)
{
    if (std::exchange(m_relief, relief) != relief) {
        store();
    }
    m_program.bind();
    m_vertices.bind();
    const std::array attributes{std::tuple{"place", offsetof(Vertex, place), 3},
                                std::tuple{"along", offsetof(Vertex, along), 3},
                                std::tuple{"side", offsetof(Vertex, side), 1}};
    for (const auto& [name, offset, count] : attributes) {
        m_program.enableAttributeArray(name);
        m_program.setAttributeBuffer(name, GL_FLOAT, static_cast<int>(offset), count, sizeof(Vertex));
    }
    m_program.setUniformValue("toEye", toEye(camera, relief->bounds().centre()));
    m_program.setUniformValue("projection", projection);
    gl.glEnable(GL_BLEND);
    gl.glBlendFuncSeparate(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA, GL_ZERO, GL_ONE);
    gl.glDepthMask(GL_FALSE);

    for (std::size_t index = 0; index < m_strokes.size(); ++index) {
        const Stroke& stroke = m_strokes[index];
        m_program.setUniformValue("colour", stroke.colour);
        m_program.setUniformValue("edge", stroke.edge);
        m_program.setUniformValue("halfWidth", static_cast<float>(stroke.width / 2 / camera.focalLength()));
        m_program.setUniformValue("lane", static_cast<float>(stroke.lane / camera.focalLength()));
        const auto drawWhere = [&](GLenum depthTest, float opacity) {
            gl.glDepthFunc(depthTest);
            m_program.setUniformValue("opacity", opacity);
            gl.glDrawArrays(GL_TRIANGLE_STRIP, m_starts[index], m_starts[index + 1] - m_starts[index]);
        };
        if (stroke.underground == Stroke::Underground::Faint) {
            drawWhere(GL_GEQUAL, 0.6F);
        } else if (stroke.underground == Stroke::Underground::Fading) {
            drawWhere(GL_GEQUAL, std::clamp(static_cast<float>(camera.range) / 4000, 0.13F, 0.5F));
        }
        drawWhere(GL_LESS, 1);
    }

    gl.glDepthMask(GL_TRUE);
    gl.glDisable(GL_BLEND);
    for (const auto& [name, offset, count] : attributes) {
        m_program.disableAttributeArray(name);
    }
}

} // namespace rigroute
