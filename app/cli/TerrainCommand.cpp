#include "base/Limits.h"
#include "cli/ProjectFlags.h"
#include "files/Files.h"
#include "gis/export/GeoTiff.h"
#include "inputs/Inputs.h"
#include "planners/Planners.h"

#include <QDir>
#include <QJsonArray>

namespace rigroute {
namespace {

Grid gridOver(const Dem& dem, const MapFrame& frame, std::optional<double> cellSize)
{
    const Box extent = dem.extent(frame);
    const Grid grid = Grid::covering(extent, cellSize.value_or(dem.resolution(frame)), dem.anchor(frame));
    if (!(extent.width() * extent.height() / std::pow(grid.cellSize, 2) <= limits::surfaceCells)) {
        throw InputError(fill(tr("%1 spans %2 by %3 m, which at cells of %4 m passes the limit of %5 million "
                                 "cells. Use larger cells (--cell), or clip the file."),
                              dem.name(), plainNumber(extent.width(), 0), plainNumber(extent.height(), 0),
                              grid.cellSize, limits::surfaceCells / 1'000'000));
    }
    return grid;
}

void addLayers(const Dem& dem, Report& report)
{
    QJsonArray json;
    QList<QStringList> rows;
    for (const auto& [name, contents, objection] : dem.layers()) {
        json.append(QJsonObject{{"name", name}, {"contents", contents}, {"used", objection.isEmpty()}});
        rows.append({name, contents, objection.isEmpty() ? tr("yes") : fill(tr("no: %1"), objection)});
    }
    report.json.insert("layers", json);
    if (!rows.isEmpty()) {
        report.text += tabulate({tr("Layer"), tr("Holds"), tr("Ground")}, rows) + '\n';
    }
}

class TerrainCommand : public Command {
public:
    void declare(Flags& flags) override
    {
        flags.texts("files", "FILE", "Surfaces, contours, points or rasters",
                    [this](const QStringList& paths) { m_paths = paths; });
        flags.text("--out", "FILE.tif", "Where to write the grid",
                   [this](const QString& path) { m_outPath = path; });
        m_flags.declare(flags, Group::Terrain, "Terrain");
    }

    Report run() override
    {
        const ProjectFile file = m_flags.load();
        TerrainSource source = as<MapProject>(*file.project).terrain;
        source.paths += m_paths;
        if (source.paths.isEmpty() || m_outPath.isEmpty()) {
            throw InputError(
                tr("Name the files and the grid: rigroute-cli terrain FILE... --cell 2 --out FILE.tif."));
        }
        requireApart(m_outPath, source.paths);
        const Job job = m_flags.job(tr("Gridding"));
        const Dem dem(source, job.part(0, 0.8));
        const MapFrame frame = MapFrame::trueToScale(dem.crs(), dem.centre());
        const Grid grid = gridOver(dem, frame, source.cellSize);
        Report report{.warnings = dem.warnings() + dem.doubtsAboutSystems()};
        const Terrain terrain = dem.read(frame, grid, Dem::Care::Exact, job.part(0.8, 1), &report.warnings);

        double lowest = infinity;
        double highest = -infinity;
        qint64 known = 0;
        for (const float height : terrain.heights()) {
            lowest = std::fmin(lowest, height);
            highest = std::fmax(highest, height);
            known += std::isnan(height) ? 0 : 1;
        }
        if (known == 0) {
            throw InputError(
                fill(tr("%1 has no heights that ground could have. Check their unit (--height-unit)."),
                     dem.name()));
        }
        writeTerrain(m_outPath, terrain, frame);

        const double hectares = static_cast<double>(known) * grid.cellSize * grid.cellSize / 1e4;
        report.json = {{"file", m_outPath},
                       {"crs", frame.crs().isLocal() ? QJsonValue() : frame.crs().code()},
                       {"cell_m", roundToMillimetre(grid.cellSize)},
                       {"columns", grid.columns},
                       {"rows", grid.rows},
                       {"ground_ha", roundToMillimetre(hectares)},
                       {"lowest_m", roundToMillimetre(lowest)},
                       {"highest_m", roundToMillimetre(highest)}};
        addLayers(dem, report);
        report.text += fill(
            tr("%1\nThe ground covers %2 ha, at %3 to %4 m.\n%5 by %6 cells of %7 m were written to %8.\n"),
            describeDem(dem, frame), plainNumber(hectares, 2), plainNumber(lowest, 2),
            plainNumber(highest, 2), grid.columns, grid.rows, grid.cellSize,
            QDir::toNativeSeparators(m_outPath));
        return report;
    }

private:
    QStringList m_paths;
    QString m_outPath;
    /// It reads terrain by the same settings as a project does.
    ProjectFlags m_flags{std::move(blankProjects().front())};
};

} // namespace

std::unique_ptr<Command> terrainCommand()
{
    return std::make_unique<TerrainCommand>();
}

} // namespace rigroute
