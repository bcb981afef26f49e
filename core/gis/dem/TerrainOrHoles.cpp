#include "base/Limits.h"
#include "files/Files.h"
#include "gis/dem/GroundShapes.h"
#include "gis/dem/RasterFile.h"
#include "gis/dem/VectorSurface.h"
#include "surfaces/formats/Formats.h"
#include "tables/HeaderWords.h"

#include <QDir>

// holdsTerrain(). A file's size says little: an export of collars may have hundreds of columns.

namespace rigroute {
namespace {

using namespace surfaces;

/// More than a campaign's holes have, with their toes and targets.
constexpr std::int64_t manyVertices = std::int64_t{4} * limits::holes;

/// For the name of a layer or a column.
bool namesHoles(const QString& name)
{
    return says(wordsOf(name), "(drill|bore)?holes?(id|no|name)?|bhid|dhid|collars?|eoh|sondajes?|sondeos?|"
                               "pozos?|taladros?|barrenos?|furos?|sondage[ms]?|forages?|скв\\w*");
}

/// Soundings have a depth too, but nothing beside their x and y.
bool areColumnsOfHoles(const QStringList& names)
{
    const auto namesDepth = [](const QString& name) {
        return says(wordsOf(name), "(max|total)?depth|profundidade?|profondeur|глубина");
    };
    return std::ranges::any_of(names, namesHoles) ||
           (names.size() > 3 && std::ranges::any_of(names, namesDepth));
}

/// Whether a line goes down more steeply than any road or crest, as a hole's trace does.
bool isSteep(const Polyline& line)
{
    return 3 * std::abs(line.front().z - line.back().z) > distance(line.front().plan(), line.back().plan());
}

/// Counts what speaks for terrain.
class GroundSigns {
public:
    /// Points and short lines count for nothing where they are called holes.
    void add(const Shapes& shapes, bool isCalledHoles)
    {
        m_hasFaces = m_hasFaces || !shapes.mesh.faces.empty();
        m_vertices += isCalledHoles ? 0 : std::ssize(shapes.points);
        for (const Polyline& line : shapes.lines) {
            m_contours += line.size() > 3 && line[0].z == line[1].z ? 1 : 0;
            m_vertices += isCalledHoles || isSteep(line) ? 0 : std::ssize(line);
        }
    }

    bool suffice() const { return m_hasFaces || m_contours > 1 || m_vertices > manyVertices; }

private:
    bool m_hasFaces = false;
    std::int64_t m_contours = 0;
    std::int64_t m_vertices = 0;
};

bool textHoldsTerrain(const QString& path)
{
    const PointTextHead head = PointTextHead::of(path);
    return head.lines > manyVertices && !areColumnsOfHoles(head.columnNames);
}

/// GDAL takes seconds to open a large GeoJSON or KML file. One that has no point, and whose first names are
/// not those of holes, need not be opened.
bool isLongTextOfLines(const QString& path)
{
    if (QFileInfo(path).size() < 5 * limits::megabyte || !QDir::match("*.geojson *.kml", fileName(path))) {
        return false;
    }
    const QByteArray bytes = readFile(path, limits::vectorTextBytes);
    return !bytes.contains("Point") &&
           std::ranges::none_of(QString::fromUtf8(bytes.left(4096)).split('"'), namesHoles);
}

bool layersHoldTerrain(const QString& path)
{
    if (isLongTextOfLines(path)) {
        return true;
    }
    const std::vector<LayerSample> layers = sampleLayers(path, manyVertices);
    GroundSigns signs;
    bool mayHoldHoles = false;
    std::int64_t lineVertices = 0;
    for (const LayerSample& layer : layers) {
        const bool isCalledHoles = areColumnsOfHoles(layer.names);
        if (layer.hasHeights) {
            signs.add(layer.shapes, isCalledHoles);
        }
        mayHoldHoles = mayHoldHoles || isCalledHoles || !layer.shapes.points.empty();
        lineVertices += layer.shapes.lineVertexCount();
    }
    // A map of nothing but lines is terrain even if its heights are not found: its reader then asks for them.
    return signs.suffice() || (!mayHoldHoles && lineVertices > manyVertices);
}

/// A small ring, such as the circle that marks a collar.
bool isMark(const Polyline& line)
{
    constexpr double widest = 15;
    const auto isNear = [&](const Vertex& vertex) {
        return distance(vertex.plan(), line.front().plan()) < widest;
    };
    return distance(line.front().plan(), line.back().plan()) < 0.001 && std::ranges::all_of(line, isNear);
}

bool drawingHoldsTerrain(const QString& path)
{
    // Holes are not read from a larger drawing.
    if (QFileInfo(path).size() > limits::vectorTextBytes) {
        return true;
    }
    QStringList warnings;
    GroundShapes ground = GroundShapes::read(path, {{path}}, warnings, {});
    ground.project();
    std::erase_if(ground.shapes.lines, isMark);
    GroundSigns signs;
    signs.add(ground.shapes, std::ranges::all_of(ground.uses, [](const LayerUse& use) {
                  return !use.objection.isEmpty() || namesHoles(use.name);
              }));
    return signs.suffice();
}

} // namespace

bool holdsTerrain(const QString& path)
{
    try {
        if (QStringList warnings; rasterTile(path, {{path}}, warnings)) {
            return true;
        }
        if (hasSurfaceSuffix(path)) {
            return drawingHoldsTerrain(path);
        }
        return isVectorFile(path) ? layersHoldTerrain(path) : isText(path) && textHoldsTerrain(path);
    } catch (const InputError&) {
        return false;
    }
}

} // namespace rigroute
