#include "surfaces/SurfaceFile.h"

#include "base/Limits.h"

namespace rigroute::surfaces {
namespace {

void requireAtMost(const QString& path, std::int64_t count, std::int64_t most, const QString& what)
{
    if (count > most) {
        throw InputError(fill(tr("%1 has more than %2 million %3, which is the limit. Clip it to the "
                                 "campaign's area, or thin it."),
                              fileName(path), most / 1'000'000, what));
    }
}

} // namespace

SurfaceLayer& SurfaceFile::layer(const QString& name)
{
    if (const auto known = m_layerNamed.constFind(name); known != m_layerNamed.cend()) {
        return layers[*known];
    }
    if (std::ssize(layers) >= limits::surfaceLayers) {
        throw InputError(fill(tr("%1 has more than %2 layers. Export only those of the ground."),
                              fileName(path), limits::surfaceLayers));
    }
    m_layerNamed.insert(name, static_cast<int>(layers.size()));
    return layers.emplace_back(SurfaceLayer{name});
}

void requirePointsAtMost(const QString& path, std::int64_t count)
{
    requireAtMost(path, count, limits::surfacePoints, tr("points"));
}

void requireTrianglesAtMost(const QString& path, std::int64_t count)
{
    requireAtMost(path, count, limits::surfaceTriangles, tr("triangles"));
}

void requireWithinLimits(const QString& path, const Shapes& shapes)
{
    requireTrianglesAtMost(path, std::ssize(shapes.mesh.faces));
    requirePointsAtMost(path, shapes.vertexCount());
    if (!shapes.lines.empty()) {
        requireAtMost(path, shapes.lineVertexCount() + std::ssize(shapes.points), limits::surfaceLineVertices,
                      tr("vertices in its lines and the points among them"));
    }
}

} // namespace rigroute::surfaces
