#include "gis/dem/SurfaceTiles.h"

#include "base/Collect.h"
#include "base/Limits.h"
#include "files/Files.h"
#include "gis/dem/GroundShapes.h"
#include "gis/dem/JoinedFiles.h"
#include "surfaces/Gridding.h"
#include "surfaces/PointLattice.h"
#include "surfaces/formats/Formats.h"

#include <QDir>

#include <mutex>

namespace rigroute {
namespace {

using namespace surfaces;

/// In metres: about as fine as the shapes are, and fine enough to show a small surface.
double naturalCell(const Shapes& shapes, double metresPerUnit)
{
    const Box box = shapes.box();
    const double side = std::sqrt(box.width() * box.height()) * metresPerUnit;
    const double wanted = std::min(std::max(1.0, 1.25 * shapes.meanSpacing() * metresPerUnit), side / 200);
    // A mesh has sharp edges however few its vertices are.
    for (const double cell : {shapes.mesh.faces.empty() ? 10.0 : 5.0, 5.0, 2.5, 1.0}) {
        if (cell <= wanted) {
            return cell;
        }
    }
    return 0.5;
}

DemTile tileOf(const GroundShapes& ground, Terrain values, Point firstCentre, Point step)
{
    DemTile tile{.path = ground.path,
                 .crs = ground.crs,
                 .columns = values.grid().columns,
                 .rows = values.grid().rows,
                 .declaredHeightUnit = ground.metresPerHeight,
                 .values = std::make_shared<Terrain>(std::move(values))};
    tile.place({firstCentre.x - step.x / 2, step.x, 0, firstCentre.y - step.y / 2, 0, step.y});
    return tile;
}

DemTile griddedTile(GroundShapes ground, std::optional<double> cellMetres, const Job& job)
{
    const double unit = ground.crs.metresPerUnit();
    const Box box = ground.shapes.box();
    const auto gridOf = [&](double cell) {
        return Grid::covering(box.grown(cell / 2), cell, {cell / 2, cell / 2});
    };
    // A regional map is not gridded finely throughout for the sake of one site, unless the user asks.
    const std::int64_t mostCells = cellMetres ? limits::surfaceCells : limits::gridCells;
    Grid grid = gridOf(cellMetres.value_or(naturalCell(ground.shapes, unit)) / unit);
    while (grid.cellCount() > mostCells) {
        grid = gridOf(2 * grid.cellSize);
    }
    // Lidar has gaps of tens of metres under trees, which are bridged. A lake leaves a wider one.
    const double widestGap = std::max(100 / unit, 30 * ground.shapes.meanSpacing());
    Terrain values = gridded(std::move(ground.shapes), grid, widestGap, fileName(ground.path), job);
    if (std::ranges::all_of(values.heights(), [](float height) { return std::isnan(height); })) {
        throw InputError(
            fill(tr("The shapes of %1 cover no cell of %2 m. Check for a stray point far from the "
                    "rest, or use smaller cells (--cell)."),
                 fileName(ground.path), grid.cellSize * unit));
    }
    DemTile tile = tileOf(ground, std::move(values), grid.origin, {grid.cellSize, grid.cellSize});
    tile.isSurface = true;
    return tile;
}

void requireNamedLayers(const TerrainSource& source, const std::vector<LayerUse>& layers)
{
    for (const QString& wanted : layerNamesOf(source)) {
        if (std::ranges::none_of(layers,
                                 [&](const LayerUse& use) { return isLayerNamed(use.name, wanted); })) {
            throw InputError(fill(tr("The terrain has no layer \"%1\". Choose among %2 (--layers)."), wanted,
                                  listOf(collect<QStringList>(layers, &LayerUse::name), 30)));
        }
    }
}

SurfaceTiles readAndGrid(const QStringList& paths, const TerrainSource& source, const Job& job)
{
    SurfaceTiles all;
    const auto corners = collect<QStringList>(paths, stringFileOf);
    std::vector<LayerUse> everyLayer;
    std::vector<GroundShapes> files;
    for (const QString& path : paths) {
        if (std::ranges::any_of(corners, std::bind_front(isSameFile, path))) {
            continue;
        }
        GroundShapes file = GroundShapes::read(path, source, all.warnings, job);
        everyLayer.insert(everyLayer.end(), file.uses.begin(), file.uses.end());
        if (file.uses.size() > 1) {
            all.layers.insert(all.layers.end(), file.uses.begin(), file.uses.end());
        }
        const bool isPoints = file.shapes.vertexCount() == std::ssize(file.shapes.points);
        if (std::optional<PointLattice> lattice =
                isPoints ? PointLattice::of(file.shapes.points) : std::nullopt) {
            all.tiles.push_back(tileOf(file, std::move(lattice->heights), lattice->first, lattice->step));
        } else {
            files.push_back(std::move(file));
        }
    }
    std::erase_if(everyLayer, [](const LayerUse& use) { return use.name.isEmpty(); });
    if (!everyLayer.empty()) {
        requireNamedLayers(source, everyLayer);
    }
    std::ranges::for_each(files, &GroundShapes::project);
    joinFiles(files, all.warnings, job);
    for (GroundShapes& file : files) {
        all.tiles.push_back(griddedTile(std::move(file), source.cellSize, job));
    }
    return all;
}

/// Changes when one of the files does, or a sidecar of one.
QString stampOf(const QStringList& paths)
{
    QStringList parts;
    for (const QString& path : paths) {
        const QFileInfo file(path);
        QFileInfoList related = file.dir().entryInfoList({file.completeBaseName() + ".*"}, QDir::Files);
        for (const QFileInfo& each : related << file << QFileInfo(stringFileOf(path))) {
            parts.append(fill("%1 %2 %3", each.absoluteFilePath(), each.size(),
                              each.lastModified().toMSecsSinceEpoch()));
        }
    }
    return parts.join('\n');
}

} // namespace

std::shared_ptr<const SurfaceTiles> SurfaceTiles::of(const QStringList& paths, const TerrainSource& source,
                                                     const Job& job)
{
    static std::mutex mutex;
    static std::pair<TerrainSource, QString> lastKey;
    static std::weak_ptr<const SurfaceTiles> last;
    const std::pair key{source, stampOf(paths)};
    if (const std::scoped_lock lock(mutex); key == lastKey) {
        if (std::shared_ptr<const SurfaceTiles> held = last.lock()) {
            return held;
        }
    }
    auto made = std::make_shared<const SurfaceTiles>(readAndGrid(paths, source, job));
    const std::scoped_lock lock(mutex);
    lastKey = key;
    last = made;
    return made;
}

} // namespace rigroute
