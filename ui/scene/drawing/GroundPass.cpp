#include "scene/drawing/Passes.h"

namespace rigroute {
namespace {

constexpr const char* vertexShader = R"(
    attribute highp vec3 place;
    uniform highp mat4 toClip;
    uniform highp float side;
    varying mediump vec2 texel;
    void main() {
        texel = vec2(place.x, side - place.y) / side;
        gl_Position = toClip * vec4(place, 1.0);
    })";

// The underside is darker.
constexpr const char* fragmentShader = R"(
    uniform sampler2D picture;
    varying mediump vec2 texel;
    void main() {
        gl_FragColor = vec4(texture2D(picture, texel).rgb * (gl_FrontFacing ? 1.0 : 0.7), 1.0);
    })";

} // namespace

GroundPass::GroundPass()
{
    compile(m_program, vertexShader, fragmentShader);
}

void GroundPass::draw(QOpenGLFunctions& gl, const std::shared_ptr<const Relief>& relief, const Camera& camera,
                      const QMatrix4x4& projection, double tilePixels)
{
    if (const std::shared_ptr<const Relief> before = std::exchange(m_relief, relief);
        before && before != relief) {
        for (const Box& area : changedAreas(*before, *relief)) {
            std::erase_if(m_tiles,
                          [&](const auto& each) { return !each.first.box().clippedTo(area).isEmpty(); });
        }
    }
    const std::vector<Tile> tiles = tilesInView(*relief, camera, tilePixels);
    store(tiles);

    ++m_picture;
    m_program.bind();
    m_program.enableAttributeArray("place");
    for (const Tile& tile : tiles) {
        Stored& stored = m_tiles.at(tile);
        stored.lastDrawn = m_picture;
        stored.texture.bind();
        stored.vertices.bind();
        stored.indices.bind();
        m_program.setAttributeBuffer("place", GL_FLOAT, 0, 3);
        m_program.setUniformValue("toClip", projection * toEye(camera, tile.box().low));
        m_program.setUniformValue("side", static_cast<float>(tile.side()));
        gl.glDrawElements(GL_TRIANGLES, stored.indexCount, GL_UNSIGNED_SHORT, nullptr);
    }
    m_program.disableAttributeArray("place");
    forgetUnused();
}

void GroundPass::store(std::vector<Tile> tiles)
{
    std::erase_if(tiles, [this](const Tile& tile) { return m_tiles.contains(tile); });
    std::vector<std::pair<TileMesh, QImage>> made(tiles.size());
    Job().forEach(static_cast<int>(tiles.size()), [&](int index, int) {
        made[index] = {meshOf(tiles[index], *m_relief), pictureOf(tiles[index], *m_relief)};
    });
    for (std::size_t index = 0; index < tiles.size(); ++index) {
        const auto& [mesh, picture] = made[index];
        Stored& stored = m_tiles[tiles[index]];
        stored.texture.setData(picture, QOpenGLTexture::DontGenerateMipMaps);
        stored.texture.setMinMagFilters(QOpenGLTexture::Linear, QOpenGLTexture::Linear);
        stored.texture.setWrapMode(QOpenGLTexture::ClampToEdge);
        upload(stored.vertices, mesh.vertices);
        upload(stored.indices, mesh.indices);
        stored.indexCount = static_cast<int>(mesh.indices.size());
    }
}

void GroundPass::forgetUnused()
{
    constexpr std::size_t mostTiles = 500; // About 140 MB.
    while (m_tiles.size() > mostTiles) {
        const auto oldest =
            std::ranges::min_element(m_tiles, {}, [](const auto& each) { return each.second.lastDrawn; });
        if (oldest->second.lastDrawn == m_picture) {
            return;
        }
        m_tiles.erase(oldest);
    }
}

} // namespace rigroute
